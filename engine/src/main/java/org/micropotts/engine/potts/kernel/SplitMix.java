package org.micropotts.engine.potts.kernel;

import java.util.SplittableRandom;

/** SplitMix64, as in {@link SplittableRandom}, whose state is out of a checkpoint's reach. */
public final class SplitMix {
    /** What the state grows by for each number. */
    public static final long GAMMA = 0x9E3779B97F4A7C15L;

    private SplitMix() {}

    /** The first state. */
    public static long seeded(long seed) {
        return mix(mix(seed) + 1);
    }

    /** The random bits of a state. */
    public static long mix(long state) {
        long z = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }

    /** A whole number from 0 to below {@code range}, from the upper half of some random bits. */
    public static int below(long range, long bits) {
        return (int) (((bits >>> 32) * range) >>> 32);
    }
}
