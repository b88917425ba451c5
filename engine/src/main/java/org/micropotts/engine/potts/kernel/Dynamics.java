package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.potts.average.StretchMean;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Following;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.StartingShapes;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.potts.tracing.Stretch;
import org.micropotts.engine.potts.tracing.Tracer;

/** One cell in motion: sweeps of attempts, with the arcs' anchors retraced in between. It belongs to one thread. */
public final class Dynamics {
    /** Of what {@link #save} writes. */
    public static final int STATE_VERSION = 2;

    /** Attempts per boundary site between retraces. */
    public static final int RETRACE_INTERVAL = 10;

    private static final int RETRACES_PER_ROUGHNESS = 4;

    /** Arcs are shifted only above this coverage. Below it the fronts are as slow, and need the time that the arcs take. */
    private static final double COVERED = 0.9;

    private final PottsModel potts;
    private final Model model;
    private final Acceptance acceptance;
    private final Neighbourhood neighbours;
    private final Energy energy;
    private final Thermostat thermostat;
    private final ArcSmoothing smoothing;
    private final @Nullable ActiveWork active;

    // These belong to one part of the lattice, and are made anew when it follows the cell.
    private Cell cell;
    private Tracer tracer;
    private LatticeEnergy exact;
    private FlipBounds bounds;
    private @Nullable LocalEnergy local;
    private Kernel kernel;

    private long sweeps;
    private long attempts;
    private long retraces;
    private int untilRetrace;
    private double recentPerimeter;

    private Dynamics(PottsModel potts, Cell cell, long seed, long sweeps) {
        this(Neighbourhood.none(potts.acceptance()), potts, cell, seed, sweeps);
    }

    private Dynamics(Neighbourhood neighbours, PottsModel potts, Cell cell, long seed, long sweeps) {
        this.neighbours = neighbours;
        this.potts = potts;
        model = potts.model();
        acceptance = potts.acceptance();
        this.cell = cell;
        this.sweeps = sweeps;
        energy = model.newEnergy();
        energy.clock().set(sweeps);
        tracer = newTracer();
        double spacing = model.grid().spacing();
        double perimeter = outline().perimeter();
        double roughness = cell.area() == 0 ? 1 : cell.perimeter() * spacing / Perimeter.UNIT / perimeter;
        thermostat = new Thermostat(spacing, roughness, 0, neighbours.temperature(sweeps));
        smoothing = new ArcSmoothing(energy, spacing);
        exact = new LatticeEnergy(energy, cell, thermostat);
        bounds = new FlipBounds(exact, cell, thermostat);
        local = LocalEnergy.isNeededBy(energy, cell.substrate()) ? new LocalEnergy(energy, cell, exact, bounds) : null;
        active = model.terms().drive()
                ? new ActiveWork(energy, view(), model.run().sweepDuration(), seed + sweeps, sweeps)
                : null;
        kernel = new Kernel(cell, exact, bounds, local, active, acceptance, seed);
    }

    private Tracer newTracer() {
        Sites sites = cell.substrate().sites();
        return new Tracer(cell, site -> neighbours.isTaken(sites, site));
    }

    private LatticeCellView view() {
        return new LatticeCellView(cell, exact, energy.clock());
    }

    /** Puts a cell that has reached the edge in the middle of a further part of the lattice, if it fits one. */
    private void followCell() {
        Following.around(outline().bounds(), potts.substrate().sites()).ifPresent(this::moveTo);
    }

    /** Goes on on another part of the lattice, which holds the cell. */
    public void moveTo(Sites sites) {
        cell = new Cell(potts.substrateOn(sites), StartingShapes.largestPiece(sites, cell.occupancy()));
        tracer = newTracer();
        exact = new LatticeEnergy(energy, cell, thermostat);
        bounds = new FlipBounds(exact, cell, thermostat);
        if (local != null) {
            LocalEnergy left = local;
            local = new LocalEnergy(energy, cell, exact, bounds);
            local.continueFrom(left);
        }
        if (active != null) {
            active.follow(view());
        }
        Kernel spent = kernel;
        kernel = new Kernel(cell, exact, bounds, local, active, acceptance, 0);
        kernel.continueFrom(spent);
        retrace();
    }

    public static Dynamics start(PottsModel model, int[] sites, long seed) {
        return new Dynamics(model, new Cell(model.substrate(), sites), seed, 0).begun();
    }

    /** A cell whose flips a colony makes, through its {@link #share}. The colony also calls {@link #retrace}, first of all, and {@link #tick}. */
    public static Dynamics among(Neighbourhood neighbours, PottsModel model, Cell cell, long seed, long sweeps) {
        Dynamics dynamics = new Dynamics(neighbours, model, cell, seed, sweeps);
        dynamics.thermostat.shiftTension(dynamics.isGone() ? 0 : dynamics.exact.lineTension());
        return dynamics;
    }

    /** It holds until the cell {@link #moveTo moves}. */
    public FlipShare share() {
        bounds.narrowForColony();
        return new FlipShare(cell, exact, bounds, local, active);
    }

    /** The same cell, time and random stream under another model. */
    public Dynamics under(PottsModel other) {
        boolean stays = other.latticeFollows()
                && other.model().grid().spacing() == model.grid().spacing();
        Substrate substrate = stays ? other.substrateOn(cell.substrate().sites()) : other.substrate();
        int[] sites = StartingShapes.largestPiece(substrate.sites(), cell.occupancy());
        Dynamics next = new Dynamics(other, new Cell(substrate, sites), attempts, sweeps);
        next.attempts = attempts;
        next.kernel.continueFrom(kernel);
        return next.begun();
    }

    private Dynamics begun() {
        if (!isGone()) {
            thermostat.shiftTension(exact.lineTension());
            retrace();
        }
        return this;
    }

    /** Runs one sweep, and reports each retrace within it. */
    public void sweep(Runnable afterRetrace) {
        if (active != null && !isGone()) {
            active.beginSweep();
        }
        Integer fixed = model.run().attemptsPerSweep();
        int left = fixed == null ? cell.boundary().size() : fixed;
        while (left > 0 && !isGone() && !cell.touchedWall()) {
            int made = kernel.attempt(Math.min(left, untilRetrace));
            attempts += made;
            left -= made;
            untilRetrace -= made;
            if (untilRetrace == 0 && !isGone()) {
                retrace();
                afterRetrace.run();
            }
            if (cell.touchedWall() && potts.latticeFollows() && !isGone()) {
                followCell();
            }
        }
        tick();
    }

    /** Whether the arcs are the cell's only slow part, and shifts know all of their energy and keep their equilibrium. */
    public boolean canShiftArcs() {
        return cell.adhesiveArea() > COVERED * cell.substrate().adhesiveSites()
                && local == null
                && active == null
                && !energy.clock().wasRead()
                && acceptance.keepsBalance();
    }

    /** Lets {@link ArcShifts} move the free contour while time stands still. Call it straight after a retrace. */
    public void shiftArcs() {
        List<int[]> chains = tracer.freeChains();
        if (!chains.isEmpty()) {
            new ArcShifts(cell, exact, acceptance, thermalEnergy(), kernel.draw()).shift(chains);
            retrace();
        }
    }

    /** Ends a sweep. */
    public void tick() {
        boolean timeMatters = energy.clock().wasRead() && !isGone();
        double tensionBefore = timeMatters ? exact.lineTension() : 0;
        energy.clock().set(++sweeps);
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
        untilRetrace = RETRACE_INTERVAL * cell.boundary().size();
    }

    private List<Stretch> arcs() {
        return tracer.stretches().stream()
                .filter(stretch -> stretch.span() >= Stretch.leastSpan(model.grid()))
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

    /** Forgets all that a checkpoint does not hold, so that a restored run goes on as this one does. */
    public void resynchronise() {
        bounds.reset();
    }

    public Cell cell() {
        return cell;
    }

    public boolean isGone() {
        return cell.area() == 0;
    }

    public long sweeps() {
        return sweeps;
    }

    public long attempts() {
        return attempts;
    }

    public long accepted() {
        return kernel.accepted();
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

    /** The free stretches, as they are during the report of a retrace. */
    public List<Stretch> stretches() {
        return tracer.stretches();
    }

    /** The pull of the general terms. */
    public List<PointForce> forces() {
        return local == null || isGone() ? List.of() : local.forces();
    }

    /** The shade that the active terms give a site of the cell. */
    public double shade(int column, int row) {
        return active == null ? 0 : active.shade(column, row);
    }

    /** The keys of the general terms that move the cell but give no force. */
    public List<String> forcelessTerms() {
        return local == null || isGone() ? List.of() : local.forceless();
    }

    /** The sum of ΔH of the fields and general terms over all flips so far, in nN·µm. */
    public double localWork() {
        return local == null ? 0 : local.paid();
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

    FlipBounds bounds() {
        return bounds;
    }

    @Nullable
    LocalEnergy local() {
        return local;
    }

    public void save(DataOutput out) throws IOException {
        cell.save(out);
        out.writeLong(sweeps);
        out.writeLong(attempts);
        out.writeLong(retraces);
        out.writeInt(untilRetrace);
        out.writeDouble(recentPerimeter);
        out.writeBoolean(energy.clock().wasRead());
        thermostat.save(out);
        exact.save(out);
        kernel.save(out);
        smoothing.save(out);
        if (local != null) {
            local.save(out);
        }
        if (active != null) {
            active.save(out);
        }
    }

    /** Reads a state of the given version. Version 1 lacks the running means of the arcs, which then start afresh. */
    public static Dynamics restore(Neighbourhood neighbours, PottsModel model, int version, DataInput in)
            throws IOException {
        Dynamics dynamics = new Dynamics(
                neighbours, model, Cell.restore(model.substrate().sites(), model::substrateOn, in), 0, in.readLong());
        dynamics.attempts = in.readLong();
        dynamics.retraces = in.readLong();
        dynamics.untilRetrace = in.readInt();
        dynamics.recentPerimeter = in.readDouble();
        if (in.readBoolean()) {
            dynamics.energy.clock().markRead();
        }
        dynamics.thermostat.restore(in);
        dynamics.exact.restore(version, in);
        dynamics.kernel.restore(in);
        if (version >= 2) {
            dynamics.smoothing.restore(in);
        } else {
            // Boxes of four numbers each, which no longer play a part.
            in.readFully(new byte[4 * Integer.BYTES * in.readInt()]);
        }
        if (dynamics.local != null) {
            dynamics.local.restore(in);
        }
        if (dynamics.active != null) {
            dynamics.active.restore(in);
        }
        dynamics.resynchronise();
        return dynamics;
    }
}
