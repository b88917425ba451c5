package org.micropotts.engine.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.kernel.Dynamics;
import org.micropotts.engine.lattice.Occupancy;
import org.micropotts.engine.lattice.Sites;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Recording;
import org.micropotts.engine.statistics.Block;
import org.micropotts.engine.statistics.Snapshot;
import org.micropotts.engine.traction.MeanTraction;

/**
 * One run. Its course depends on model and seed alone: not on what is recorded, looked at or saved on the way. It belongs
 * to one thread at a time.
 */
public final class Simulation {
    private static final int STATE_VERSION = 1;
    /** A few milliseconds of work. */
    private static final int ATTEMPTS_PER_ADVANCE = 200_000;

    private final long seed;
    private final Recording recording;
    private final Block start;
    private Model model;
    private Dynamics dynamics;
    private Course course;
    private SeriesRecorder series;
    private final FrameRecorder frames;
    private long endOfAdvance;

    private Simulation(Model model, long seed, Recording recording, Dynamics dynamics, Block start) {
        this.model = model;
        this.seed = seed;
        this.recording = recording;
        this.dynamics = dynamics;
        this.start = start;
        course = new Course(model, dynamics, 0);
        series = new SeriesRecorder(model, dynamics, recording.seriesEvery());
        frames = new FrameRecorder(recording.frames());
    }

    /** Starts from the scenario's cell. */
    public static Simulation start(Model model, long seed, Recording recording) {
        Dynamics dynamics = Dynamics.start(model, model.startingSites(seed), seed);
        Block start = Block.of(dynamics.area(), dynamics.adhesiveArea(), Snapshot.of(0, dynamics.outline(), List.of()));
        Simulation simulation = new Simulation(model, seed, recording, dynamics, start);
        simulation.observe();
        return simulation;
    }

    /** Runs whole sweeps for a few milliseconds, and says whether there is more to do. */
    public boolean advance() {
        boolean more = sweep();
        while (more && dynamics.attempts() < endOfAdvance) {
            more = sweep();
        }
        return more;
    }

    /** Runs one of the sweeps that {@link #advance} would, to the same effect. A run may be saved only after {@link #advance}. */
    public boolean sweep() {
        if (!course.isDone()) {
            if (dynamics.attempts() >= endOfAdvance) {
                dynamics.resynchronise();
                endOfAdvance = dynamics.attempts() + ATTEMPTS_PER_ADVANCE;
            }
            dynamics.sweep(course::sample);
            observe();
        }
        return !course.isDone();
    }

    /** Runs to the end. */
    public CellResult finish() {
        boolean more = true;
        while (more) {
            more = advance();
        }
        return result();
    }

    private void observe() {
        series.observe(model, dynamics);
        frames.observe(dynamics);
        course.afterSweep();
    }

    /** {@code spreading}, {@code averaging} or {@code done}. */
    public String stage() {
        return course.isDone() ? "done" : course.isSpreading() ? "spreading" : "averaging";
    }

    /** The part of the whole run that is done, from 0 to 1; a guess if the scenario leaves its length open. */
    public double fraction() {
        return course.fraction();
    }

    public long sweeps() {
        return dynamics.sweeps();
    }

    public long attempts() {
        return dynamics.attempts();
    }

    /** The present cell. */
    public Frame frame() {
        return new Moment(dynamics.sweeps(), dynamics.outline());
    }

    /** A copy of the sites that the cell holds now. */
    public Mask sites() {
        return Occupancy.of(dynamics.cell().occupancy());
    }

    /** The means so far, or the present state if there are none yet. Other threads may read it while the run goes on. */
    public CellResult result() {
        Outcome.Log log = new Outcome.Log(
                course.status(),
                Warnings.of(model, course, series, start, dynamics.sweeps()),
                seed,
                dynamics.sweeps(),
                course.averagedSweeps(),
                dynamics.attempts(),
                dynamics.accepted(),
                start.last().outline().bounds(),
                series.series(model, dynamics),
                frames.frames(dynamics));
        List<Block> blocks = blocks();
        return new Outcome(model, log, blocks, energy -> course.means(blocks, energy));
    }

    private List<Block> blocks() {
        List<Block> blocks = course.blocks();
        return blocks.isEmpty()
                ? List.of(Block.of(dynamics.area(), dynamics.adhesiveArea(), course.snapshot()))
                : blocks;
    }

    /**
     * The traction of this run's shapes under another model's energy, on the same grid as {@link CellResult#traction()}.
     * The forces of general terms stay as they were recorded.
     */
    public Traction tractionUnder(Model other) {
        if (dynamics.isGone()) {
            throw new IllegalStateException("A cell that has detached exerts no traction");
        }
        return new MeanTraction(other.newEnergy(), blocks(), model.ground());
    }

    /** Puts the running cell under new parameters. It spreads and is averaged anew, and time goes on. */
    public void retune(Model other) {
        dynamics = dynamics.under(other);
        course = new Course(other, dynamics, dynamics.sweeps());
        if (!series.columns().equals(SeriesRecorder.columns(other, dynamics))) {
            series = new SeriesRecorder(other, dynamics, recording.seriesEvery());
        }
        model = other;
        course.afterSweep();
    }

    /** Writes all that {@link #restore} needs beside the model. Not for a run that was retuned. */
    public void save(DataOutput out) throws IOException {
        out.writeInt(STATE_VERSION);
        out.writeLong(seed);
        dynamics.save(out);
        start.save(out);
        course.save(out);
        series.save(out);
        frames.save(out);
    }

    /** Goes on exactly as the saved run would have. Model and recording must be the same as its own. */
    public static Simulation restore(Model model, Recording recording, DataInput in) throws IOException {
        int version = in.readInt();
        if (version != STATE_VERSION) {
            throw new IOException("The run's state has version " + version + ", which this release does not know");
        }
        Sites sites = model.ground().sites();
        Simulation simulation =
                new Simulation(model, in.readLong(), recording, Dynamics.restore(model, in), Block.restore(sites, in));
        simulation.course.restore(in);
        simulation.series.restore(in);
        simulation.frames.restore(sites, in);
        return simulation;
    }
}
