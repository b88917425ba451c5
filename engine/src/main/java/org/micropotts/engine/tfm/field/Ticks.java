package org.micropotts.engine.tfm.field;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Evenly spaced positions along one axis. */
record Ticks(double first, double spacing, int count) {
    /** Files round their coordinates, so a position may be off by this part of the spacing. */
    private static final double SLACK = 0.05;

    /** The ticks that the values suggest. Whether they all lie on them is for {@link #holds} to say. */
    static Ticks of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double range = sorted[sorted.length - 1] - sorted[0];
        double[] steps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(step -> step > 1e-5 * range)
                .sorted()
                .toArray();
        if (steps.length == 0) {
            return new Ticks(sorted[0], 1, 1);
        }
        double usual = steps[steps.length / 2];
        int intervals = (int)
                Arrays.stream(steps).mapToLong(step -> Math.round(step / usual)).sum();
        return new Ticks(sorted[0], range / intervals, intervals + 1);
    }

    int nearest(double value) {
        return (int) Math.round((value - first) / spacing);
    }

    boolean holds(double value) {
        return Math.abs((value - first) / spacing - nearest(value)) <= SLACK;
    }

    /** Whether another spacing gives the same ticks. */
    boolean suits(double other) {
        return Math.abs(other - spacing) * (count - 1) <= 2 * SLACK * spacing;
    }

    double extent() {
        return spacing * (count - 1);
    }
}
