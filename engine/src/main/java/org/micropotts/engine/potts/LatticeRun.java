package org.micropotts.engine.potts;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.engine.model.ModelResult;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.RunSettings;
import org.micropotts.engine.model.SolverSettings;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.recording.FrameRecorder;
import org.micropotts.engine.model.recording.Recorder;
import org.micropotts.engine.model.recording.SeriesRecorder;

/** What the runs of one cell and of several share: they advance by sweeps, follow a schedule, and record their way. */
public abstract class LatticeRun implements Run {
    /** A few milliseconds of work. */
    private static final int ATTEMPTS_PER_ADVANCE = 200_000;

    protected final long seed;
    protected final Schedule schedule;
    protected final Recorder recorder;
    private long endOfAdvance;

    protected LatticeRun(RunSettings run, long seed, Recorder recorder, long firstSweep) {
        this.seed = seed;
        this.recorder = recorder;
        schedule = new Schedule(run, firstSweep);
    }

    /** Runs one sweep, with its samples and records. */
    protected abstract void step();

    /** Forgets all that a checkpoint does not hold, so that a restored run goes on as this one does. */
    protected abstract void resynchronise();

    protected abstract SeriesRecorder.Row row();

    protected abstract Schedule.Forecast forecast();

    public abstract long attempts();

    @Override
    public abstract FrameRecorder.SavedFrame frame();

    @Override
    public final boolean advance() {
        boolean more = sweep();
        while (more && attempts() < endOfAdvance) {
            more = sweep();
        }
        return more;
    }

    @Override
    public final boolean sweep() {
        if (!schedule.isDone()) {
            if (attempts() >= endOfAdvance) {
                resynchronise();
                endOfAdvance = attempts() + ATTEMPTS_PER_ADVANCE;
            }
            step();
        }
        return !schedule.isDone();
    }

    @Override
    public final Map<String, Double> numbers() {
        return recorder.numbers(sweeps(), row());
    }

    @Override
    public final Status status() {
        return schedule.status();
    }

    @Override
    public final double fraction() {
        return schedule.fraction(forecast(), sweeps());
    }

    protected final ModelResult.Log log(List<String> warnings, long averagedSweeps, long accepted, Bounds start) {
        return new ModelResult.Log(
                SolverSettings.Type.POTTS,
                schedule.verdict(),
                Stream.concat(warnings.stream(), recorder.warning().stream()).toList(),
                seed,
                sweeps(),
                averagedSweeps,
                attempts(),
                accepted,
                start,
                recorder.series(sweeps(), this::row),
                recorder.frames(sweeps(), this::dependsOnTime, this::row, this::frame),
                dependsOnTime());
    }

    protected static int readVersion(DataInput in, int latest) throws IOException {
        int version = in.readInt();
        if (version < 1 || version > latest) {
            throw new IOException("The run's state has version " + version + ", which this release does not know");
        }
        return version;
    }
}
