package org.micropotts.engine.contour;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.Footing;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.contour.polygon.PolygonFrame;
import org.micropotts.engine.contour.polygon.Vertex;
import org.micropotts.engine.contour.result.ContourResult;
import org.micropotts.engine.contour.result.PolygonTraction;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.recording.FrameRecorder;
import org.micropotts.engine.model.recording.Recorder;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.recording.SeriesRecorder;
import org.micropotts.engine.model.result.ModelResult;
import org.micropotts.engine.model.settings.SolverSettings;

/**
 * One run of the contour solver. In a <em>sweep</em> the contour moves by about {@link #DISTANCE_PER_SWEEP}, or else
 * comes to rest; so the cell follows an energy that changes slowly without lag.
 */
final class ContourRun implements Run, Recorder.Source {
    private static final int STATE_VERSION = 1;

    /** In µm. */
    private static final double DISTANCE_PER_SWEEP = 0.15;

    /** A run without {@code run.sweeps} gives up after this multiple of the expected number of steps. */
    private static final int MOST_STEPS_OVER_EXPECTED = 40;

    private static final int MOST_STEPS_PER_SWEEP = 300;

    /** A few milliseconds of work. */
    private static final int STEPS_PER_ADVANCE = 200;

    private final ContourModel contour;
    private final Model model;
    private final long seed;
    private final Energy energy;
    private final Relaxation relaxation;
    private final Recorder recorder;
    private final long firstSweep;
    private long sweeps;

    /** In µm: how much further the contour has moved than its sweeps allow. One step can cover several sweeps. */
    private double surplusDistance;

    private Status status = Status.SPREADING;

    /** The scenario's sweeps count from {@code firstSweep}, which is 0 unless the run takes over another. */
    private ContourRun(ContourModel contour, long seed, List<Contour> start, Recorder recorder, long firstSweep) {
        this.contour = contour;
        this.seed = seed;
        this.firstSweep = firstSweep;
        model = contour.model();
        energy = model.newEnergy();
        sweeps = firstSweep;
        energy.clock().set(sweeps);
        relaxation = new Relaxation(contour, energy, start);
        this.recorder = recorder;
    }

    static ContourRun start(ContourModel contour, List<Contour> shape, long seed, Recording recording, long sweep) {
        return new ContourRun(contour, seed, shape, contour.model().recorder(recording), sweep).recordAndUpdateStatus();
    }

    /** A run that goes on from the present cell and sweep, under another model. */
    ContourRun continuedUnder(ContourModel other) {
        return new ContourRun(
                        other, seed, relaxation.cell().contours(), recorder.continued(other.model()::recorder), sweeps)
                .recordAndUpdateStatus();
    }

    @Override
    public boolean advance() {
        long until = relaxation.steps() + STEPS_PER_ADVANCE;
        boolean more = sweep();
        for (int left = STEPS_PER_ADVANCE; more && left > 0 && relaxation.steps() < until; left--) {
            more = sweep();
        }
        return more;
    }

    @Override
    public boolean sweep() {
        if (!status.isOver()) {
            energy.clock().set(++sweeps);
            surplusDistance -= DISTANCE_PER_SWEEP;
            boolean moving = !relaxation.isAtRest() || energy.clock().wasRead();
            for (int left = MOST_STEPS_PER_SWEEP; moving && surplusDistance < 0 && left > 0; left--) {
                surplusDistance += relaxation.step();
                moving = !relaxation.isAtRest() && !relaxation.cell().isGone();
            }
            surplusDistance = Math.max(0, surplusDistance);
            recordAndUpdateStatus();
        }
        return !status.isOver();
    }

    /** Records the present state, and sees whether the run ends with it. */
    private ContourRun recordAndUpdateStatus() {
        recorder.observe(this);
        PolygonCell cell = relaxation.cell();
        if (cell.isGone()) {
            status = Status.DETACHED;
        } else if (!cell.liesWithin(model.grid().bounds())) {
            status = Status.REACHED_EDGE;
        } else if (model.run().sweeps() != null) {
            status = fraction() >= 1 ? Status.COMPLETED : status;
        } else if (relaxation.isAtRest()) {
            status = Status.STEADY;
        } else if (relaxation.steps()
                > MOST_STEPS_OVER_EXPECTED * ContourSolver.expectedSteps(cell.perimeter(), contour.resolution())) {
            status = Status.UNSETTLED;
        }
        return this;
    }

    @Override
    public SeriesRecorder.Row row() {
        PolygonCell cell = relaxation.cell();
        return new SeriesRecorder.Row(
                ContourResult.momentOf(sweeps, sweeps == 0 && model.start().covers() ? anchored(cell) : cell),
                contour.coverage(cell),
                term -> cell.energyOf(term, energy, model.pattern().sites()));
    }

    /**
     * A cell that starts as the pattern's convex hull lies just off the pattern, so it has no anchors until the first
     * sweep. This counts all its vertices as anchored, so that the first row of the series has a traction.
     */
    private PolygonCell anchored(PolygonCell hull) {
        return PolygonCell.of(
                hull.contours().stream()
                        .map(loop -> new Loop(loop.points().stream()
                                .map(at -> new Vertex(at.x(), at.y(), Footing.EDGE))
                                .toList()))
                        .toList(),
                contour.scanlines());
    }

    @Override
    public Map<String, Double> numbers() {
        return recorder.numbers(this);
    }

    @Override
    public boolean dependsOnTime() {
        return energy.clock().wasRead();
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public double fraction() {
        Long asked = model.run().sweeps();
        if (status.isOver()) {
            return 1;
        }
        if (asked == null) {
            double expected = ContourSolver.expectedSteps(relaxation.cell().perimeter(), contour.resolution());
            return relaxation.steps() / (relaxation.steps() + expected / 2);
        }
        // There is nothing to average, but the run ends at the same time as it would on the lattice.
        long all = asked + Objects.requireNonNullElse(model.run().average(), 0L);
        return all == 0 ? 1 : (double) (sweeps - firstSweep) / all;
    }

    @Override
    public long sweeps() {
        return sweeps;
    }

    @Override
    public FrameRecorder.SavedFrame frame() {
        return new PolygonFrame(sweeps, relaxation.cell());
    }

    @Override
    public Mask sites() {
        return BitMask.within(relaxation.cell().contours(), model.grid());
    }

    @Override
    public CellResult result() {
        Bounds start = model.start().outline(seed, contour.resolution()).get(0).bounds();
        ModelResult.Log log = new ModelResult.Log(
                SolverSettings.Type.CONTOUR,
                status.isOver() ? status : Status.UNSETTLED,
                Stream.concat(
                                ContourWarnings.of(contour, relaxation, energy, status, sweeps, seed).stream(),
                                recorder.warning().stream())
                        .toList(),
                seed,
                sweeps,
                0,
                0,
                0,
                start,
                recorder.series(this),
                recorder.frames(this),
                dependsOnTime());
        return new ContourResult(contour, log, relaxation.cell());
    }

    @Override
    public Traction tractionUnder(Model other) {
        Energy terms = other.newEnergy();
        terms.clock().set(sweeps);
        return PolygonTraction.of(relaxation.cell(), terms, model.pattern());
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(STATE_VERSION);
        out.writeLong(seed);
        out.writeLong(sweeps);
        out.writeDouble(surplusDistance);
        out.writeUTF(status.name());
        out.writeBoolean(energy.clock().wasRead());
        relaxation.save(out);
        recorder.save(out);
    }

    static ContourRun restore(ContourModel contour, Recording recording, DataInput in) throws IOException {
        int version = in.readInt();
        if (version != STATE_VERSION) {
            throw new IOException("The run's state has version " + version + ", which this release does not know");
        }
        ContourRun run = new ContourRun(
                contour, in.readLong(), List.of(), contour.model().recorder(recording), 0);
        run.sweeps = in.readLong();
        run.energy.clock().set(run.sweeps);
        run.surplusDistance = in.readDouble();
        run.status = Status.valueOf(in.readUTF());
        if (in.readBoolean()) {
            run.energy.clock().markRead();
        }
        run.relaxation.restore(in);
        run.recorder.restore(
                in, true, frame -> new PolygonFrame(frame.readLong(), PolygonCell.restore(frame, contour.scanlines())));
        return run;
    }
}
