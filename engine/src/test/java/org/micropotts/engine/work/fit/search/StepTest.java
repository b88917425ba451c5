package org.micropotts.engine.work.fit.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.micropotts.engine.work.fit.misfit.Curves.curve;
import static org.micropotts.engine.work.fit.misfit.Curves.force;
import static org.micropotts.engine.work.fit.misfit.Curves.linear;
import static org.micropotts.engine.work.fit.misfit.Curves.problem;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.engine.work.fit.misfit.Misfit;
import org.micropotts.engine.work.fit.misfit.PredictionKind;
import org.micropotts.engine.work.search.Unknown;

class StepTest {
    private static final List<Unknown> UNKNOWNS = List.of(force("a", "nN", 1), force("b", "nN", 1));

    private static double[] values(Step step) {
        return IntStream.range(0, 2)
                .mapToDouble(j -> UNKNOWNS.get(j).value(step.end()[j]))
                .toArray();
    }

    private static Misfit ofLine(double intercept, double slope) {
        return Misfit.of(linear(
                problem(PredictionKind.ANALYTIC, UNKNOWNS, curve(x -> intercept + slope * x)), x -> 1, x -> x));
    }

    @Test
    void solvesALinearProblemAtOnce() {
        assertArrayEquals(new double[] {2, 0.5}, values(Step.within(4, ofLine(2, 0.5))), 1e-5);
    }

    @Test
    void keepsToTheRadiusAndTheBounds() {
        assertEquals(0.5, Step.within(0.5, ofLine(2, 0.5)).length(), 1e-3);
        assertEquals(0.01, values(Step.within(30, ofLine(2, -1)))[1], 1e-4);
    }

    @Test
    void doesNotFollowADifferenceThatTheLatticeCouldFeign() {
        DoubleUnaryOperator tilted = x -> 1 + 0.12 * (x - 0.5);
        double[] data = curve(x -> 1.5 + 0.5 * tilted.applyAsDouble(x));

        Step onLattice =
                Step.within(4, Misfit.of(linear(problem(PredictionKind.THERMAL, UNKNOWNS, data), x -> 1, tilted)));
        Step withoutNoise = Step.within(
                4, Misfit.of(linear(problem(PredictionKind.DETERMINISTIC, UNKNOWNS, data), x -> 1, tilted)));

        assertArrayEquals(new double[] {1, 1}, values(onLattice), 0.05);
        assertArrayEquals(new double[] {1.5, 0.5}, values(withoutNoise), 1e-3);
    }
}
