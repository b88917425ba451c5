package org.micropotts.engine.work.fit.misfit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.micropotts.engine.work.fit.misfit.Curves.curve;
import static org.micropotts.engine.work.fit.misfit.Curves.force;
import static org.micropotts.engine.work.fit.misfit.Curves.linear;
import static org.micropotts.engine.work.fit.misfit.Curves.observation;
import static org.micropotts.engine.work.fit.misfit.Curves.predicted;
import static org.micropotts.engine.work.fit.misfit.Curves.problem;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.observation.Observation;
import org.micropotts.engine.work.fit.observation.Target;
import org.micropotts.engine.work.search.Unknown;

class MisfitTest {
    private static final List<Unknown> UNKNOWNS = List.of(force("a", "nN", 1), force("b", "nN", 2));
    private static final double[] DATA = curve(x -> 3 + Math.sin(5 * x));

    private final Problem problem = problem(PredictionKind.THERMAL, UNKNOWNS, DATA);
    private final double[] z = Arithmetic.plus(problem.start(), 1, new double[] {0.7, -0.4});
    private final LocalModel local = linear(problem, x -> 1, x -> x)
            .with(new ShapeResponse(List.of(predicted(x -> x * x), predicted(x -> 0)), List.of(2.0, 0.5)));

    @Test
    void aLocalModelIsLinearInTheValuesAtFixedShapeAndInZForTheShape() {
        double a = UNKNOWNS.get(0).value(z[0]);
        double b = UNKNOWNS.get(1).value(z[1]);

        assertArrayEquals(curve(x -> a + b * x + 0.7 * x * x), local.at(z).of(0), 1e-12);
    }

    @Test
    void theQuadraticFormIsTheNormalisedSumOfSquares() {
        double direct = Arithmetic.square(Arithmetic.plus(local.at(z).of(0), -1, DATA)) / Arithmetic.square(DATA);

        assertEquals(direct, Misfit.of(local).at(z), 1e-12);
    }

    @Test
    void gradientAndCurvatureMatchFiniteDifferences() {
        Misfit misfit = Misfit.of(local);
        double[] along = {0.6, 0.8};
        double[] above = Arithmetic.plus(z, 1e-5, along);
        double[] below = Arithmetic.plus(z, -1e-5, along);
        double[] slope =
                local.at(above).plus(-1, local.at(below)).times(1 / 2e-5).of(0);

        assertEquals(
                (misfit.at(above) - misfit.at(below)) / 2e-5,
                2 * Arithmetic.dot(along, misfit.gradient(misfit.total(), z, local.coefficients(z))),
                1e-8);
        assertEquals(
                Arithmetic.square(slope) / Arithmetic.square(DATA),
                Arithmetic.dot(along, misfit.curvature(misfit.total(), z).operate(along)),
                1e-8);
    }

    @Test
    void replicatesGiveTheMeanAndTheNoiseOfOneRun() {
        List<Observation> runs = DoubleStream.of(2, 3, 4)
                .mapToObj(y -> observation(predicted(x -> y), List.of()))
                .toList();
        LocalModel noisy = LocalModel.of(problem, problem.start(), runs, local.slopes());

        assertArrayEquals(curve(x -> 3), noisy.mean().of(0), 1e-12);
        assertEquals(Math.sqrt(Curves.POINTS), noisy.noiseOf(0), 1e-12);
        assertEquals(Curves.POINTS / Arithmetic.square(DATA), Misfit.of(noisy).runNoise(), 1e-12);
        assertEquals(0, Misfit.of(local).runNoise());
    }

    @Test
    void targetsOfAKindShareTheirNormAndOnlyForcesCountInTheReportedL2() {
        Target weak = new Curves.Measured(List.of(curve(x -> 1)), 1, true);
        Target strong = new Curves.Measured(List.of(curve(x -> 3)), 2, true);
        Target shape = new Curves.Measured(List.of(curve(x -> 1)), 1, false);
        double[] l2 = {0.5, 0.1, 9};

        assertEquals(
                2 / (10.0 * Curves.POINTS),
                new Problem(UNKNOWNS, List.of(weak, strong), PredictionKind.THERMAL, false).factor(strong),
                1e-15);
        assertEquals(
                0.14,
                new Problem(UNKNOWNS, List.of(weak, strong, shape), PredictionKind.THERMAL, false).jointL2(t -> l2[t]),
                1e-12);
        assertEquals(
                0.3,
                new Problem(UNKNOWNS, List.of(shape, shape), PredictionKind.THERMAL, false).jointL2(t -> l2[t]),
                1e-12);
    }
}
