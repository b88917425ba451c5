package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.energy.ContactLaw;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.recording.SiteShades;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.StartingShapes;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.potts.tracing.Stretch;
import org.micropotts.engine.potts.tracing.StretchMean;
import org.micropotts.engine.potts.tracing.Tracer;

/**
 * One cell of a run, with its terms and all that the lattice keeps for them. The {@link Dynamics} makes its flips, through its
 * {@link #proposal}, and calls {@link #retrace} before the first and every few sweeps.
 */
public final class LatticeCell {
    private static final int RETRACES_PER_ROUGHNESS = 4;

    private final PottsModel potts;
    private final int kind;
    private final Neighbourhood neighbours;
    private final Energy energy;
    private final Thermostat thermostat;
    private final ArcSmoothing smoothing;
    private final @Nullable ActiveWork active;

    // These belong to one part of the lattice, and are made anew when the cell moves to another.
    private Cell cell;
    private Tracer tracer;
    private LatticeEnergy exact;
    private FlipBounds bounds;
    private @Nullable LocalEnergy local;
    private FlipProposal proposal;

    private long retraces;
    private double recentPerimeter;

    private LatticeCell(PottsModel potts, int kind, Neighbourhood neighbours, Cell cell, long seed, long sweeps) {
        this.potts = potts;
        this.kind = kind;
        this.neighbours = neighbours;
        this.cell = cell;
        energy = potts.model().population().kinds().get(kind).terms().newEnergy();
        energy.clock().set(sweeps);
        tracer = newTracer();
        double spacing = potts.model().grid().spacing();
        double perimeter = outline().perimeter();
        double roughness = cell.area() == 0 ? 1 : cell.perimeter() * spacing / Perimeter.UNIT / perimeter;
        thermostat = new Thermostat(spacing, roughness, 0, neighbours.temperature(sweeps));
        smoothing = new ArcSmoothing(energy, spacing);
        exact = new LatticeEnergy(energy, cell, thermostat);
        bounds = new FlipBounds(
                exact, cell, thermostat, potts.model().population().isColony());
        local = LocalEnergy.isNeededBy(energy, cell.substrate()) ? new LocalEnergy(energy, cell, exact, bounds) : null;
        active = energy.activeTerms().isEmpty()
                ? null
                : new ActiveWork(energy, view(), potts.model().run().sweepDuration(), seed + sweeps, sweeps);
        proposal = new FlipProposal(cell, exact, bounds, local, active);
    }

    /**
     * A cell that begins at a sweep.
     *
     * @param kind its index in {@link Population#kinds}
     * @param seed for its active terms
     */
    public static LatticeCell of(
            PottsModel potts, int kind, Neighbourhood neighbours, Cell sites, long seed, long sweeps) {
        LatticeCell cell = new LatticeCell(potts, kind, neighbours, sites, seed, sweeps);
        if (!cell.isGone()) {
            cell.thermostat.shiftTension(cell.exact.lineTension());
        }
        return cell;
    }

    private Tracer newTracer() {
        Sites sites = cell.substrate().sites();
        return new Tracer(cell, site -> neighbours.isTaken(sites, site));
    }

    private LatticeCellView view() {
        return new LatticeCellView(cell, exact, energy.clock());
    }

    /** Goes on on another part of the lattice, which holds the cell. This makes a new {@link #cell} and {@link #proposal}. */
    public void moveTo(Sites sites) {
        cell = new Cell(potts.substrateOn(sites), StartingShapes.largestPiece(sites, cell.occupancy()));
        tracer = newTracer();
        exact = new LatticeEnergy(energy, cell, thermostat);
        bounds = new FlipBounds(
                exact, cell, thermostat, potts.model().population().isColony());
        if (local != null) {
            LocalEnergy left = local;
            local = new LocalEnergy(energy, cell, exact, bounds);
            local.continueFrom(left);
        }
        if (active != null) {
            active.follow(view());
        }
        proposal = new FlipProposal(cell, exact, bounds, local, active);
        retrace();
    }

    public FlipProposal proposal() {
        return proposal;
    }

    /** See {@link Dynamics#shiftArcs}. The seed is drawn only if there is something to shift. */
    public void shiftArcs(ArcShifts.Room room, LongSupplier seed) {
        List<int[]> chains = tracer.freeChains(room::isClear);
        if (!chains.isEmpty()) {
            new ArcShifts(cell, exact, potts.acceptance(), thermalEnergy(), room, seed.getAsLong()).shift(chains);
            retrace();
        }
    }

    public void beginSweep() {
        if (active != null && !isGone()) {
            active.beginSweep();
        }
    }

    /** Takes the number of sweeps that are now complete. */
    public void endSweep(long sweeps) {
        boolean timeMatters = energy.clock().wasRead() && !isGone();
        double tensionBefore = timeMatters ? exact.lineTension() : 0;
        energy.clock().set(sweeps);
        if (active != null && !isGone()) {
            active.advance(sweeps);
        }
        boolean cooled = thermostat.setTemperature(neighbours.temperature(sweeps));
        if (timeMatters) {
            thermostat.shiftTension(exact.lineTension() - tensionBefore);
            if (local != null) {
                local.timePassed();
            }
        }
        if (timeMatters || cooled) {
            bounds.refresh();
        }
    }

    /** Finds the arcs anew, and lets the slow means follow. */
    public void retrace() {
        tracer.trace();
        if (energy.hasArcTerms()) {
            labelArcs();
        }
        if (retraces++ % RETRACES_PER_ROUGHNESS == 0) {
            recentPerimeter = tracer.outline().perimeter();
            thermostat.followRoughness(exact.latticePerimeter() / recentPerimeter);
        }
        thermostat.followTension(exact.lineTension());
        if (local != null) {
            local.remodel(tracer);
        }
        bounds.refresh();
    }

    private List<Stretch> arcs() {
        return tracer.stretches().stream()
                .filter(stretch ->
                        stretch.span() >= Stretch.leastSpan(potts.model().grid()))
                .toList();
    }

    private void labelArcs() {
        cell.boundary().clearArcs();
        exact.clearArcs();
        List<Stretch> arcs = arcs();
        List<StretchMean> means = smoothing.follow(arcs, thermostat.thermalLength());
        for (int i = 0; i < arcs.size(); i++) {
            StretchMean mean = means.get(i);
            double pressure = smoothing.extraPressure(arcs.get(i), mean);
            tracer.label(arcs.get(i), exact.addArc(mean.span(), mean.cutOff(), pressure));
        }
    }

    /** See {@link Dynamics#resynchronise}. */
    void resynchronise() {
        if (!isGone()) {
            bounds.reset();
        }
    }

    /** Its index in {@link Population#kinds}. */
    public int kind() {
        return kind;
    }

    /** The energy of its junction with another cell. */
    public ContactLaw contactWith(LatticeCell other) {
        List<Population.Kind> kinds = potts.model().population().kinds();
        return new ContactLaw(
                energy,
                kinds.get(kind).type(),
                other.energy,
                kinds.get(other.kind).type());
    }

    public Cell cell() {
        return cell;
    }

    public boolean isGone() {
        return cell.area() == 0;
    }

    /** In µm². */
    public double area() {
        return exact.area();
    }

    /** In µm². */
    public double adhesiveArea() {
        return exact.adhesiveArea();
    }

    /** l in µm, as it was a few retraces ago at most. */
    public double recentPerimeter() {
        return recentPerimeter;
    }

    /** The present contours. Looking does not change the run. */
    public LatticeOutline outline() {
        tracer.trace();
        return tracer.outline();
    }

    /** The free stretches, straight after a retrace. */
    public List<Stretch> stretches() {
        return tracer.stretches();
    }

    /** The pull of the general terms. */
    public List<PointForce> forces() {
        return local == null || isGone() ? List.of() : local.forces();
    }

    /** The shades that active terms give the cell's sites, if they give any. */
    public Optional<SiteShades> shades(LatticeOutline outline) {
        return active == null || isGone()
                ? Optional.empty()
                : SiteShades.of(cell.occupancy(), outline.bounds(), active::shade);
    }

    /** The keys of the general terms that move the cell but give no force. */
    public List<String> forcelessTerms() {
        return local == null || isGone() ? List.of() : local.forceless();
    }

    /** The sum of ΔH of the fields and general terms over all flips so far, in nN·µm. */
    public double localWork() {
        return local == null ? 0 : local.acceptedChange();
    }

    /** The pull of each arc's λe on its two anchors, straight after a retrace. */
    public List<PointForce> elasticPulls() {
        return energy.hasArcTerms() ? smoothing.pulls(arcs()) : List.of();
    }

    /** See {@link Thermostat#lineTension}. */
    public double lineTension() {
        return thermostat.lineTension();
    }

    /** See {@link Thermostat#latticeTension}. */
    public double latticeTension() {
        return thermostat.latticeTension();
    }

    /** See {@link Thermostat#scale}. */
    public double thermalScale() {
        return thermostat.scale();
    }

    /** kT in nN·µm. */
    public double thermalEnergy() {
        return thermostat.thermalEnergy();
    }

    /** The run's own terms, at its present time. */
    public Energy energy() {
        return energy;
    }

    /** One term's energy in nN·µm, for the present {@link #outline} and its perimeter. */
    public double energyOf(String term, LatticeOutline outline, double perimeter) {
        return isGone() ? 0 : exact.ofTerm(term, outline, perimeter) + (local == null ? 0 : local.of(term));
    }

    LatticeEnergy exact() {
        return exact;
    }

    @Nullable
    LocalEnergy local() {
        return local;
    }

    public void save(DataOutput out) throws IOException {
        cell.save(out);
        out.writeLong(retraces);
        out.writeDouble(recentPerimeter);
        out.writeBoolean(energy.clock().wasRead());
        thermostat.save(out);
        exact.save(out);
        smoothing.save(out);
        if (local != null) {
            local.save(out);
        }
        if (active != null) {
            active.save(out);
        }
    }

    /** The older formats hold counters within each cell, which this reads into the given ones. */
    public static LatticeCell restore(
            PottsModel potts, int kind, Neighbourhood neighbours, Counters counters, StateFormat format, DataInput in)
            throws IOException {
        boolean withCounters = format != StateFormat.CURRENT;
        Cell sites = Cell.restore(potts.substrate().sites(), potts::substrateOn, in);
        if (withCounters) {
            counters.sweeps = in.readLong();
            counters.attempts = in.readLong();
        }
        LatticeCell cell = new LatticeCell(potts, kind, neighbours, sites, 0, counters.sweeps);
        cell.retraces = in.readLong();
        if (withCounters) {
            counters.untilRetrace = in.readInt();
        }
        cell.recentPerimeter = in.readDouble();
        if (in.readBoolean()) {
            cell.energy.clock().markRead();
        }
        cell.thermostat.restore(in);
        cell.exact.restore(format, in);
        if (withCounters) {
            counters.random = in.readLong();
            counters.accepted = in.readLong();
        }
        if (format == StateFormat.ONE_CELL_1) {
            // Boxes of four numbers each, which no longer play a part. The running means of the arcs start afresh.
            in.readFully(new byte[4 * Integer.BYTES * in.readInt()]);
        } else {
            cell.smoothing.restore(in);
        }
        if (cell.local != null) {
            cell.local.restore(in);
        }
        if (cell.active != null) {
            cell.active.restore(in);
        }
        cell.resynchronise();
        return cell;
    }
}
