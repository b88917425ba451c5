package org.micropotts.engine.potts.average;

import java.util.Arrays;

/** Tests whether a series of block means moves by more than its noise explains. Changes under 1 % do not count. */
public final class Drift {
    private static final double LEAST_CHANGE = 0.01;
    /** In standard deviations. It is high because some thousand pairs of blocks are compared. */
    private static final double UNLIKELY = 5;
    /** Fewer blocks than this say too little of their own noise. */
    private static final int LEAST_BLOCKS = 32;

    private Drift() {}

    /**
     * Whether any two values lie further apart than a random walk gets in the time between them. A quantity in
     * equilibrium moves less than such a walk. Its steps are estimated from second differences, which a trend does not
     * inflate as it does a standard error.
     *
     * @param greatestStep the variance of one step that theory allows
     */
    static boolean outrunsDiffusion(double[] values, double greatestStep) {
        double step = greatestStep;
        if (values.length >= LEAST_BLOCKS) {
            double sum = 0;
            for (int i = 2; i < values.length; i++) {
                double second = values[i] - 2 * values[i - 1] + values[i - 2];
                sum += second * second;
            }
            step = Math.min(step, sum / (values.length - 2));
        }
        for (int last = 1; last < values.length; last++) {
            for (int first = 0; first < last; first++) {
                double change = Math.abs(values[last] - values[first]);
                if (change > LEAST_CHANGE * values[last] && change > UNLIKELY * Math.sqrt(step * (last - first))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the first or the last third lies far from the rest, as when a cell goes from one state to another. */
    public static boolean shifts(double[] values) {
        int third = values.length / 3;
        int end = values.length;
        return end >= 2 * LEAST_BLOCKS
                && (liesApart(part(values, 0, third), part(values, third, end))
                        || liesApart(part(values, end - third, end), part(values, 0, end - third)));
    }

    private static MeanError part(double[] values, int from, int to) {
        return MeanError.of(Arrays.copyOfRange(values, from, to));
    }

    private static boolean liesApart(MeanError third, MeanError rest) {
        double gap = Math.abs(third.mean() - rest.mean());
        return gap > 7 * rest.error()
                && gap > 3 * rest.error() * Math.sqrt(rest.independent())
                && gap > LEAST_CHANGE * rest.mean();
    }
}
