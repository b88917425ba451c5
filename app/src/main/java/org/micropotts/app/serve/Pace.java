package org.micropotts.app.serve;

import java.time.Duration;

/**
 * How fast a cell runs. At full speed it spreads too quickly to watch, so the others start slowly and gather speed. The
 * pace never changes the result.
 */
enum Pace {
    SLOW(8, 0.25),
    NORMAL(40, 1.2),
    FULL(Double.POSITIVE_INFINITY, 0);

    private final double sweepsPerSecond;
    private final double growthPerSecond;

    Pace(double sweepsPerSecond, double growthPerSecond) {
        this.sweepsPerSecond = sweepsPerSecond;
        this.growthPerSecond = growthPerSecond;
    }

    /** Single sweeps while they can be told apart, and then about a millisecond's work. */
    Duration workPerStep(long sweeps) {
        return sweepsPerSecond + growthPerSecond * sweeps < 1000 ? Duration.ZERO : Duration.ofMillis(1);
    }

    /** The nanoseconds that the way from one sweep to a later one should take. */
    long duration(long from, long to) {
        return (long) (1e9 * (to - from) / (sweepsPerSecond + growthPerSecond * to));
    }
}
