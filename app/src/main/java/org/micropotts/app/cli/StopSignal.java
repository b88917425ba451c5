package org.micropotts.app.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.micropotts.engine.store.ResultFolder;

/** While it is open, Ctrl-C, SIGTERM and SIGHUP wait for the work to save itself before they end the process. */
final class StopSignal implements AutoCloseable {

    /** Slurm follows its SIGTERM with SIGKILL after 30 s. */
    private static final int SECONDS_TO_SAVE = 25;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::raise, "stop");
    private volatile boolean raised;

    StopSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean isRaised() {
        return raised;
    }

    /** Tells the user how to go on, and returns the exit status. */
    static int explain(ResultFolder folder, Console console) {
        console.inform("stopped and saved; " + howToResume(folder));
        return Failures.FAILED;
    }

    static String howToResume(ResultFolder folder) {
        return "the same command with --resume -o " + folder.path() + " goes on";
    }

    private void raise() {
        raised = true;
        try {
            if (!closed.await(SECONDS_TO_SAVE, TimeUnit.SECONDS)) {
                System.err.println("warning: no time was left to save; --resume goes on from the last checkpoint");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            raised = true;
        }
    }
}
