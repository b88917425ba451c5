package org.micropotts.engine.work.study;

/** Gives each run of a study its own seed. */
final class Seeds {

    /** Fifteen digits, which a spreadsheet and R's doubles hold exactly. */
    private static final long MASK = (1L << 48) - 1;

    private Seeds() {}

    /**
     * A permutation of the pairs (condition, replicate), keyed by the study's seed: no two runs share a seed, and
     * further replicates leave those of the earlier ones as they are.
     */
    static long of(long seed, int condition, int replicate) {
        long key = mixed(seed);
        // Both numbers are below the limit of runs, and so below 2^24.
        long left = condition;
        long right = replicate;
        for (int round = 1; round <= 4; round++) {
            long next = left ^ (mixed(key + ((long) round << 32) + right) >>> 40);
            left = right;
            right = next;
        }
        return ((left << 24) | right) & MASK;
    }

    /** One step of SplitMix64, spelt out because the results must not change with the JDK. */
    private static long mixed(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
