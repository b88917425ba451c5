package org.micropotts.engine.potts.average;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.output.Estimate;

class TimeSeriesTest {
    /** An Ornstein–Uhlenbeck process of unit variance. */
    private static double[] relaxing(Random random, int count, double start, double time) {
        double memory = Math.exp(-1 / time);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] =
                    memory * (i == 0 ? start : values[i - 1]) + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 4})
    void errorsMatchTheScatterOfTheMeans(double time) {
        Random random = new Random(1);
        double scatter = 0;
        double claimed = 0;
        for (int trial = 0; trial < 4000; trial++) {
            MeanError found = MeanError.of(relaxing(random, 100, random.nextGaussian(), time));
            scatter += found.mean() * found.mean();
            claimed += found.error() * found.error();
        }
        assertEquals(1, Math.sqrt(claimed / scatter), 0.2);
    }

    @Test
    void tooFewValuesHaveNoError() {
        assertEquals(new Estimate(2, Double.NaN), MeanError.estimateOf(new double[] {1, 2, 3}));
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 1000})
    void steadyComesWhenTheRelaxationIsLostInTheNoise(double time) {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            double[] values = relaxing(random, (int) (60 * time), 200, time);
            Steadiness steadiness = new Steadiness(1);
            int sample = 0;
            while (!steadiness.add(values[sample])) {
                sample++;
            }
            assertTrue(200 * Math.exp(-sample / time) < 4, "steady too early, at " + sample);
            assertTrue(sample < 25 * time, "steady too late, at " + sample);
        }
    }
}
