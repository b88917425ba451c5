package org.micropotts.engine.check;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** Times a call and says what it means for a run. */
final class CallTiming {
    private static final long MEASURED_NANOS = 150_000_000;

    /** About ten times what the engine itself spends on an attempt. */
    private static final double SLOW_NANOS = 400;

    private CallTiming() {}

    /** Returns the least time in ns of any round, so that neither warming up nor a busy machine counts. */
    static double perCall(int calls, IntToDoubleFunction call) {
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        long start = System.nanoTime();
        long now = start;
        while (now - start < MEASURED_NANOS) {
            long before = now;
            for (int i = 0; i < calls; i++) {
                sum += call.applyAsDouble(i);
            }
            now = System.nanoTime();
            least = Math.min(least, (double) (now - before) / calls);
        }
        // The sum is used, or the compiler could drop the calls.
        return Double.isNaN(sum) ? sum : least;
    }

    static String judge(double nanos, String of) {
        if (nanos > SLOW_NANOS) {
            throw Findings.warning("%.0f ns %s, which can slow a run down severalfold", nanos, of);
        }
        return String.format(Locale.ROOT, "%.1f ns %s", nanos, of);
    }
}
