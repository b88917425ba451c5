package org.micropotts.engine.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.energy.GeneralTerms;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Sites;

/** The terms whose change depends on which site flips: fields, kept per site while time leaves them alone, and general terms. */
final class LocalEnergy {
    private final Energy energy;
    private final GeneralTerms general;
    private final Cell cell;
    private final Sites sites;
    private final LiveCell view;
    private final double siteArea;
    private final double[] fields;
    /** The epoch in which each site's field was found. */
    private final int[] epochs;

    private int epoch = 1;
    private double paid;

    LocalEnergy(Energy energy, Cell cell, LatticeEnergy measures) {
        this.energy = energy;
        this.cell = cell;
        general = energy.generalTerms();
        sites = cell.ground().sites();
        view = new LiveCell(cell, measures, energy.clock());
        siteArea = sites.grid().spacing() * sites.grid().spacing();
        fields = new double[energy.hasFields() ? sites.count() : 0];
        epochs = new int[fields.length];
    }

    static boolean isNeededBy(Energy energy) {
        return energy.hasFields() || !energy.generalTerms().isEmpty();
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
        return general.isEmpty() ? change : change + general.change(view, view.flipOf(site, gain));
    }

    void flipped(int site, int gain, double change) {
        paid += change;
        if (!general.isEmpty()) {
            view.count(site, gain);
            general.flipped(view, view.flipOf(site, gain));
        }
    }

    void timePassed() {
        epoch++;
    }

    void remodel() {
        general.remodel(view);
    }

    List<PointForce> forces() {
        return general.forces(view);
    }

    /** The sum of the accepted changes: it drifts while a field still moves the cell. */
    double paid() {
        return paid;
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
        return cell.ground().kind(site) == Ground.ADHESIVE;
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(paid);
        general.save(out);
    }

    void restore(DataInput in) throws IOException {
        paid = in.readDouble();
        general.restore(in);
    }
}
