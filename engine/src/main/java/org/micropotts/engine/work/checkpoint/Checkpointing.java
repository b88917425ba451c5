package org.micropotts.engine.work.checkpoint;

import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.micropotts.api.Progress;
import org.micropotts.engine.model.Run;

/**
 * When work is saved, and the loop that steps a run meanwhile.
 *
 * @param interval the time between checkpoints
 * @param stopped is true once the work is to be saved and ended; any thread may ask
 */
public record Checkpointing(Duration interval, BooleanSupplier stopped) {
    /** Where checkpoints lie in a folder of results. */
    public static final String FOLDER = "checkpoints";

    /** Keeps the state of a run. */
    @FunctionalInterface
    public interface Saver {
        void save(Run run) throws IOException;
    }

    /**
     * Steps a run to its end and returns true, or saves it and returns false if it is stopped. The first checkpoint is due after
     * {@code first}; the gaps between later ones double until they reach the interval.
     */
    public boolean drive(Run run, Duration first, Saver saver, Progress progress) throws IOException {
        long start = System.nanoTime();
        long longest = interval.toNanos();
        long due = Math.min(first.toNanos(), longest);
        while (run.advance()) {
            long elapsed = System.nanoTime() - start;
            boolean stop = stopped.getAsBoolean();
            if (stop || elapsed >= due) {
                saver.save(run);
                due = System.nanoTime() - start + Math.min(longest, elapsed);
            }
            if (stop) {
                return false;
            }
            progress.report(run.status().word(), run.fraction());
        }
        return true;
    }
}
