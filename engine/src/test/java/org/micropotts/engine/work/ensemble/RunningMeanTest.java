package org.micropotts.engine.work.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.output.Estimate;

class RunningMeanTest {
    private static Estimate mean(Averaging averaging, double... values) {
        RunningMean mean = new RunningMean(averaging);
        DoubleStream.of(values).forEach(mean::add);
        return mean.estimate();
    }

    @Test
    void theErrorIsThatOfTheMeanAndMissingValuesAreLeftOut() {
        assertEquals(new Estimate(4, Math.sqrt(4 / 3.0)), mean(Averaging.PLAIN, 2, Double.NaN, 4, 6));
    }

    @Test
    void aLoneValueKeepsItsOwnError() {
        RunningMean mean = new RunningMean();
        mean.add(new Estimate(5, 0.25));
        assertEquals(new Estimate(5, 0.25), mean.estimate());
    }

    @Test
    void radiiAreAveragedAsCurvaturesSoThatAStraightArcCounts() {
        Estimate radius = mean(Averaging.RADIUS, 10, Double.POSITIVE_INFINITY);
        assertEquals(20, radius.mean(), 1e-12);
        assertEquals(0.05 * 20 * 20, radius.error(), 1e-12);
    }

    @Test
    void axesOnEitherSideOfTheVerticalAverageToANearlyVerticalOne() {
        assertEquals(85, mean(Averaging.AXIS, 75, -85).mean(), 1e-9);
    }
}
