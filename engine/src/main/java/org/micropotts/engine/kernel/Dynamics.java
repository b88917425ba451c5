package org.micropotts.engine.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.contour.Outline;
import org.micropotts.engine.contour.Segment;
import org.micropotts.engine.contour.Stretch;
import org.micropotts.engine.contour.Tracer;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.Enclosure;
import org.micropotts.engine.lattice.Perimeter;
import org.micropotts.engine.lattice.Shapes;
import org.micropotts.engine.model.Model;

/** One cell in motion: sweeps of attempts, with the arcs' anchors retraced in between. It belongs to one thread. */
public final class Dynamics {
    /** Attempts per boundary site between retraces. */
    public static final int RETRACE_INTERVAL = 10;

    private static final int RETRACES_PER_ROUGHNESS = 4;

    /** With this part of the pattern covered, no long front is left that could move slowly. */
    private static final double COVERED = 0.9;
    /** Lower, so that a cell near the threshold is not sampled more often on one side of it. */
    private static final double STILL_COVERED = 0.8;

    private final Model model;
    private final Energy energy;
    private final Cell cell;
    private final Tracer tracer;
    private final Thermostat thermostat;
    private final LatticeEnergy exact;
    private final FlipBounds bounds;
    private final @Nullable LocalEnergy local;
    private final Kernel kernel;
    private final Enclosure enclosure;

    private long sweeps;
    private long attempts;
    private long retraces;
    private int untilRetrace;
    private double recentPerimeter;

    private Dynamics(Model model, Cell cell, long seed, long sweeps) {
        this.model = model;
        this.cell = cell;
        this.sweeps = sweeps;
        energy = model.newEnergy();
        energy.clock().set(sweeps);
        tracer = new Tracer(cell);
        enclosure = new Enclosure(cell);
        double spacing = model.grid().spacing();
        double perimeter = outline().perimeter();
        double roughness = cell.area() == 0 ? 1 : cell.perimeter() * spacing / Perimeter.UNIT / perimeter;
        thermostat = new Thermostat(spacing, roughness, 0, model.acceptance().temperature(sweeps));
        exact = new LatticeEnergy(energy, cell, thermostat);
        bounds = new FlipBounds(exact, cell, thermostat);
        local = LocalEnergy.isNeededBy(energy) ? new LocalEnergy(energy, cell, exact) : null;
        kernel = new Kernel(cell, exact, bounds, local, model.acceptance(), seed);
    }

    public static Dynamics start(Model model, int[] sites, long seed) {
        return new Dynamics(model, new Cell(model.ground(), sites), seed, 0).begun();
    }

    /** The same cell, time and random stream under another model. */
    public Dynamics under(Model other) {
        int[] sites = Shapes.largestPiece(other.ground().sites(), cell.occupancy());
        Dynamics next = new Dynamics(other, new Cell(other.ground(), sites), 0, sweeps);
        next.attempts = attempts;
        next.kernel.succeed(kernel);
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
        }
        tick();
    }

    /**
     * Moves the cell only where it has had arcs, from one retrace to the next, while time stands still. That leaves an
     * equilibrium as it is, and brings its slowest part on at half the cost. Call it straight after a retrace.
     *
     * @return false, with nothing done, if the cell has had no arcs or may have other slow parts
     */
    public boolean stirArcs() {
        double needed = enclosure.isEmpty() ? COVERED : STILL_COVERED;
        boolean pinned = cell.adhesiveArea() > needed * cell.ground().adhesiveSites();
        if (!pinned || local != null || energy.clock().wasRead() || cell.touchedWall()) {
            return false;
        }
        for (Stretch stretch : tracer.stretches()) {
            if (stretch.isArc(model.grid())) {
                enclosure.include(tracer.patchOf(stretch));
            }
        }
        if (enclosure.isEmpty()) {
            return false;
        }
        enclosure.confine(() ->
                attempts += kernel.attempt(RETRACE_INTERVAL * cell.boundary().size()));
        if (isGone()) {
            return false;
        }
        retrace();
        return true;
    }

    private void tick() {
        boolean timeMatters = energy.clock().wasRead() && !isGone();
        double tensionBefore = timeMatters ? exact.lineTension() : 0;
        energy.clock().set(++sweeps);
        boolean cooled = thermostat.setTemperature(model.acceptance().temperature(sweeps));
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

    private void retrace() {
        tracer.trace();
        if (energy.hasArcTerms()) {
            cell.boundary().clearArcs();
            exact.clearArcs();
            for (Stretch stretch : tracer.stretches()) {
                if (stretch.span() >= Stretch.leastSpan(model.grid())) {
                    tracer.label(stretch, exact.addArc(stretch.span(), stretch.cutOff()));
                }
            }
        }
        if (retraces++ % RETRACES_PER_ROUGHNESS == 0) {
            recentPerimeter = tracer.outline().perimeter();
            thermostat.followRoughness(exact.latticePerimeter() / recentPerimeter);
        }
        thermostat.followTension(exact.lineTension());
        if (local != null) {
            local.remodel();
        }
        bounds.refresh();
        untilRetrace = RETRACE_INTERVAL * cell.boundary().size();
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
    public Outline outline() {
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

    /** All that fields and general terms have charged for flips so far, in nN·µm. */
    public double localWork() {
        return local == null ? 0 : local.paid();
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
    public double energyOf(String term, Outline outline, double perimeter) {
        if (isGone()) {
            return 0;
        }
        double sum = energy.ofCell(term, area(), perimeter, adhesiveArea()) + (local == null ? 0 : local.of(term));
        for (Stretch stretch : outline.stretches()) {
            if (energy.hasArcTerms() && stretch.span() >= Stretch.leastSpan(model.grid())) {
                sum += energy.ofArc(term, Segment.length(stretch.span(), stretch.cutOff()), stretch.span());
            }
        }
        return sum;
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
        enclosure.save(out);
        if (local != null) {
            local.save(out);
        }
    }

    public static Dynamics restore(Model model, DataInput in) throws IOException {
        Dynamics dynamics = new Dynamics(model, Cell.restore(model.ground(), in), 0, in.readLong());
        dynamics.attempts = in.readLong();
        dynamics.retraces = in.readLong();
        dynamics.untilRetrace = in.readInt();
        dynamics.recentPerimeter = in.readDouble();
        if (in.readBoolean()) {
            dynamics.energy.clock().markRead();
        }
        dynamics.thermostat.restore(in);
        dynamics.exact.restore(in);
        dynamics.kernel.restore(in);
        dynamics.enclosure.restore(in);
        if (dynamics.local != null) {
            dynamics.local.restore(in);
        }
        dynamics.resynchronise();
        return dynamics;
    }
}
