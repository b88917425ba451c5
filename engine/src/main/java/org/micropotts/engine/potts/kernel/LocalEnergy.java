package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.energy.GeneralTerms;
import org.micropotts.engine.model.pattern.SampledPattern;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.tracing.Tracer;

/** The terms whose change depends on which site flips: fields, cached per site until time changes them, general terms, and the adhesion that a weaker ligand lacks. */
final class LocalEnergy {
    private final Energy energy;
    private final GeneralTerms general;
    private final Cell cell;
    private final LatticeEnergy measures;
    private final FlipBounds bounds;
    private final @Nullable UnevenTension uneven;
    private final Sites sites;
    private final LatticeCellView view;
    private final double siteArea;
    private final double[] fields;
    /** A cached field is valid if its entry here equals {@link #epoch}. */
    private final int[] epochs;

    private int epoch = 1;
    private double acceptedChange;

    LocalEnergy(Energy energy, Cell cell, LatticeEnergy measures, FlipBounds bounds) {
        this.measures = measures;
        this.bounds = bounds;
        uneven = mayBeUneven(energy) ? new UnevenTension(energy, cell) : null;
        this.energy = energy;
        this.cell = cell;
        general = energy.generalTerms();
        sites = cell.substrate().sites();
        view = new LatticeCellView(cell, measures, energy.clock());
        siteArea = sites.grid().spacing() * sites.grid().spacing();
        fields = new double[energy.hasFields() ? sites.count() : 0];
        epochs = new int[fields.length];
    }

    static boolean isNeededBy(Energy energy, Substrate substrate) {
        return energy.hasFields()
                || !energy.generalTerms().isEmpty()
                || mayBeUneven(energy)
                || !substrate.hasEvenLigand();
    }

    private static boolean mayBeUneven(Energy energy) {
        return energy.isUneven() || energy.contourTerms().readClock();
    }

    /** ΔH in nN·µm. */
    double change(int site, int gain) {
        double change = 0;
        if (fields.length > 0) {
            if (epochs[site] != epoch) {
                fields[site] = siteArea * energy.density(x(site), y(site), adhesive(site));
                epochs[site] = epoch;
            }
            change = gain * fields[site];
        }
        int lack = cell.substrate().lackAt(site);
        if (lack != 0) {
            change += (bounds.perSite(Substrate.FREE) - bounds.perSite(Substrate.ADHESIVE))
                    * gain
                    * lack
                    / SampledPattern.LIGAND_LEVELS;
        }
        return general.isEmpty() ? change : change + general.change(view, view.flipOf(site, gain));
    }

    /** What a flip costs beyond the lattice's own terms, given its {@link #change} less any work. They differ under uneven tensions. */
    double cost(int site, int label, int gain, double change) {
        if (uneven == null) {
            return change;
        }
        double own = gain * bounds.perSite(label);
        return uneven.scaled(site, gain, own + change) - own;
    }

    void flipped(int site, int gain, double change) {
        acceptedChange += change;
        measures.countLack(gain * cell.substrate().lackAt(site));
        if (uneven != null) {
            uneven.flipped(site);
        }
        if (!general.isEmpty()) {
            general.flipped(view, view.countedFlipOf(site, gain));
        }
    }

    /** Goes on with the sum of the part of the lattice that the cell has left. */
    void continueFrom(LocalEnergy earlier) {
        acceptedChange = earlier.acceptedChange;
    }

    void timePassed() {
        epoch++;
    }

    void remodel(Tracer tracer) {
        general.remodel(view);
        if (uneven != null) {
            uneven.follow(
                    tracer.outline(), energy.tensions(measures.area(), measures.perimeter(), measures.adhesiveArea()));
        }
    }

    /** The general terms that favour some flip of the present cell, but give no force. */
    List<String> forceless() {
        return general.forceless(
                view,
                () -> IntStream.range(0, cell.boundary().size())
                        .map(i -> Boundary.site(cell.boundary().entry(i)))
                        .filter(site -> cell.substrate().kind(site) != Substrate.WALL)
                        .mapToObj(site -> view.flipOf(site, cell.occupancy().occupied(site) ? -1 : 1)));
    }

    List<PointForce> forces() {
        return general.forces(view);
    }

    /** The sum of the accepted changes: it drifts while a field still moves the cell. */
    double acceptedChange() {
        return acceptedChange;
    }

    /** The energy of one term; 0 if it is of another kind. */
    double of(String name) {
        if (!energy.isField(name)) {
            return general.energy(name, view);
        }
        double sum = 0;
        for (int site : cell.occupancy().members()) {
            sum += energy.density(name, x(site), y(site), adhesive(site));
        }
        return sum * siteArea;
    }

    private double x(int site) {
        return sites.grid().x(sites.column(site));
    }

    private double y(int site) {
        return sites.grid().y(sites.row(site));
    }

    private boolean adhesive(int site) {
        return cell.substrate().kind(site) == Substrate.ADHESIVE;
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(acceptedChange);
        general.save(out);
        if (uneven != null) {
            uneven.save(out);
        }
    }

    void restore(DataInput in) throws IOException {
        acceptedChange = in.readDouble();
        general.restore(in);
        if (uneven != null) {
            uneven.restore(in);
        }
    }
}
