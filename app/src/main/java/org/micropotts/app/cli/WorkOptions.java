package org.micropotts.app.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import picocli.CommandLine.Option;

/** How the work is done. None of it bears on the results. */
final class WorkOptions {
    private static final int MOST_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at a time; by default one for each core.")
    @Nullable
    Integer threads;

    @Option(names = "--resume", description = "Go on from the checkpoints in the folder that -o names.")
    boolean resume;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "SECONDS",
            description = "Time between checkpoints; by default 30.")
    double checkpointEvery = 30;

    void check() {
        checkThreads(threads());
        if (!(checkpointEvery >= 0.001 && checkpointEvery <= 1e6)) {
            throw new InputException("--checkpoint-every: expected 0.001 to 1e6 seconds, found " + checkpointEvery);
        }
    }

    static void checkThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads: expected 1 to " + MOST_THREADS + ", found " + threads);
        }
    }

    int threads() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    Duration checkpointInterval() {
        return Duration.ofMillis(Math.round(1000 * checkpointEvery));
    }
}
