package org.micropotts.app.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Progress;

/** Progress as one line that is drawn again and again on a terminal, or as an occasional line in a log. */
final class ProgressBar implements Progress {
    private static final int CELLS = 16;
    private static final int STAGE_WIDTH = 26;
    private static final long ON_TERMINAL = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long IN_LOG = TimeUnit.SECONDS.toNanos(30);

    /** The pace of a shorter time says little. */
    private static final double LEAST_SECONDS = 3;

    private record Mark(long time, double fraction) {}

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanoTime;
    private final long start;
    private volatile long last;
    private int shown;

    /** Where the pace is measured from: not 0 if the work was resumed, and anew if the bar falls back for another stage. */
    private volatile @Nullable Mark pace;

    private double before;

    ProgressBar(PrintWriter err, boolean terminal, LongSupplier nanoTime) {
        this.err = err;
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        this.start = nanoTime.getAsLong();
        this.last = start;
    }

    @Override
    public void report(String stage, double fraction) {
        long now = nanoTime.getAsLong();
        if (now - last >= (terminal ? ON_TERMINAL : IN_LOG) || pace == null) {
            note(Console.printable(stage), Math.max(0, Math.min(1, fraction)), now);
        }
    }

    private synchronized void note(String stage, double fraction, long now) {
        Mark from = pace == null || fraction < before / 2 ? new Mark(now, fraction) : pace;
        pace = from;
        before = fraction;
        if (now - last >= (terminal ? ON_TERMINAL : IN_LOG)) {
            last = now;
            double seconds = (now - from.time()) / 1e9;
            boolean known = seconds >= LEAST_SECONDS && fraction > from.fraction() && fraction < 1;
            String left = known
                    ? ", about " + TimeEstimate.span(seconds * (1 - fraction) / (fraction - from.fraction())) + " left"
                    : "";
            show(stage, fraction, TimeUnit.NANOSECONDS.toSeconds(now - start), left);
        }
    }

    synchronized void clear() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }

    private synchronized void show(String stage, double fraction, long seconds, String left) {
        String state =
                (int) (100 * fraction) + "%  " + seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60 + left;
        if (!terminal) {
            err.println(stage + " " + state);
            return;
        }
        int filled = (int) (CELLS * fraction);
        String line = "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + state + "  "
                + stage.substring(0, Math.min(stage.length(), STAGE_WIDTH));
        err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        err.flush();
        shown = line.length();
    }
}
