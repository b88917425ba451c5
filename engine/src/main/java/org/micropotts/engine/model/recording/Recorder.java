package org.micropotts.engine.model.recording;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Series;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.store.SealedFile;

/**
 * Keeps the series and the frames of one run, whichever solver makes it. Their samples thin out as the cell comes to rest,
 * but are evenly spaced once the energy has depended on time, and for a cell that crawls.
 */
public final class Recorder {
    private static final int EVEN_ROWS = 400;
    private static final int EVEN_FRAMES = 150;

    /** The run that is recorded. Rows and frames are asked for only when they are due. */
    public interface Source {
        long sweeps();

        /** Once it does, rows and frames are evenly spaced. */
        boolean dependsOnTime();

        SeriesRecorder.Row row();

        FrameRecorder.SavedFrame frame();
    }

    private final Recording recording;
    private final long plannedSweeps;
    private final Gauge gauge;
    private final SeriesRecorder series;
    private final FrameRecorder frames;

    /** The terms are the keys of the energy. */
    public Recorder(
            Recording recording, List<String> terms, @Nullable Double sweepDuration, long plannedSweeps, Gauge gauge) {
        this.recording = recording;
        this.plannedSweeps = plannedSweeps;
        this.gauge = gauge;
        series = new SeriesRecorder(terms, sweepDuration, recording, gauge);
        frames = new FrameRecorder(recording.frames());
    }

    /** For the run that takes over, from its model. The series starts anew if its columns change. */
    public Recorder continued(Function<Recording, Recorder> model) {
        Recorder next = model.apply(recording);
        next.series.continueFrom(series);
        next.frames.continueFrom(frames);
        return next;
    }

    /** Takes a row and a frame if they are due. */
    public void observe(Source run) {
        if (series.isDue(run.sweeps())) {
            // The first row asks each term for its energy, which shows whether that depends on time.
            series.add(run, () -> evenInterval(run, EVEN_ROWS));
        }
        if (frames.isDue(run.sweeps())) {
            frames.add(run.frame(), traction(run), evenInterval(run, EVEN_FRAMES));
        }
    }

    /** The least of 1, 2, 5, 10, 20 and so on that gives fewer than so many samples; 0 if they are to thin out. */
    private long evenInterval(Source run, int samples) {
        if (!run.dependsOnTime()) {
            return 0;
        }
        long interval = 1;
        for (int step = 0; plannedSweeps / interval >= samples; step++) {
            interval = step % 3 == 1 ? interval / 2 * 5 : 2 * interval;
        }
        return interval;
    }

    private Optional<VectorField> traction(Source run) {
        return run.dependsOnTime() && recording.measured()
                ? gauge.traction(run.row().cell())
                : Optional.empty();
    }

    /** The rows so far, ending with the present state. */
    public Series series(Source run) {
        return series.series(run);
    }

    /** The row that the series would have now, by column. */
    public Map<String, Double> numbers(Source run) {
        return series.numbers(run);
    }

    /** The frames so far, ending with the present state. */
    public List<Frame> frames(Source run) {
        return frames.frames(run.sweeps(), run::frame, () -> traction(run));
    }

    public Optional<String> warning() {
        return series.warning();
    }

    public void save(DataOutput out) throws IOException {
        series.save(out);
        frames.save(out);
    }

    /** A state of the first release is not {@code measured}: its rows are shorter, and its frames have no traction. */
    public void restore(DataInput in, boolean measured, SealedFile.Decoder<FrameRecorder.SavedFrame> frame)
            throws IOException {
        series.restore(in, measured);
        frames.restore(in, measured, frame);
    }
}
