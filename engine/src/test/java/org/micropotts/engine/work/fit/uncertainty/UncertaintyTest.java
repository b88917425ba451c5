package org.micropotts.engine.work.fit.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.fit.misfit.Curves.curve;
import static org.micropotts.engine.work.fit.misfit.Curves.force;
import static org.micropotts.engine.work.fit.misfit.Curves.linear;
import static org.micropotts.engine.work.fit.misfit.Curves.observation;
import static org.micropotts.engine.work.fit.misfit.Curves.predicted;
import static org.micropotts.engine.work.fit.misfit.Curves.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;
import org.micropotts.engine.work.fit.misfit.Curves;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.Misfit;
import org.micropotts.engine.work.fit.misfit.PredictionKind;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.fit.observation.Observation;
import org.micropotts.engine.work.fit.observation.Target;
import org.micropotts.engine.work.search.Unknown;
import org.mockito.Mockito;

/** Fits of a constant a to curves whose mean is 2. As z = ln(a)/0.3, a half width h in z is one of 0.6·h in a. */
class UncertaintyTest {
    private static final List<Unknown> CONSTANT = List.of(force("a", "nN", 2));

    /** The 97.5 % quantiles of Student's t, by degrees of freedom. */
    private static final Map<Integer, Double> T = Map.of(2, 4.3027, 35, 2.0301, 143, 1.9767);

    private static Uncertainty of(LocalModel local) {
        return new Uncertainty(Misfit.of(local), local.centre());
    }

    private static Uncertainty of(PredictionKind kind, double[]... cells) {
        return of(linear(problem(kind, CONSTANT, cells), x -> 1));
    }

    private static double halfWidth(Uncertainty uncertainty) {
        return 0.6 * uncertainty.halfWidth(new double[] {1});
    }

    /** 2 ± 0.1, with the sign changing after every so many points. */
    private static double[] alternating(int points) {
        return curve(x -> (int) (x * Curves.POINTS) / points % 2 == 0 ? 2.1 : 1.9);
    }

    @Test
    void independentErrorsGiveTheIntervalOfAMean() {
        Uncertainty uncertainty = of(PredictionKind.ANALYTIC, alternating(1));

        assertEquals(T.get(143) * 0.1 / Math.sqrt(143), halfWidth(uncertainty), 1e-5);
        assertFalse(uncertainty.residualIsSystematic());
    }

    @Test
    void errorsThatATileSharesCountOnce() {
        assertEquals(T.get(35) * 0.1 / Math.sqrt(35), halfWidth(of(PredictionKind.ANALYTIC, alternating(4))), 1e-5);
    }

    @Test
    void aResidualThatIsAlikeOverLargeTilesIsSystematic() {
        double[] halves = alternating(Curves.POINTS / 2);
        Target coarse = Mockito.spy(new Curves.Measured(List.of(halves), 1, true));
        int[] tiles = IntStream.range(0, Curves.POINTS).map(i -> i / 12).toArray();
        Mockito.doReturn(List.of(new AlignedMeasurement(halves, double[]::clone, List.of(), tiles)))
                .when(coarse)
                .align(Mockito.any());

        assertTrue(of(linear(new Problem(CONSTANT, List.of(coarse), PredictionKind.ANALYTIC, false), x -> 1))
                .residualIsSystematic());
    }

    @Test
    void cellsThatDifferGiveTheIntervalOfTheirMean() {
        Uncertainty uncertainty = of(PredictionKind.ANALYTIC, curve(x -> 1.9), curve(x -> 2), curve(x -> 2.1));

        assertEquals(T.get(2) * 0.1 / Math.sqrt(3), halfWidth(uncertainty), 1e-4);
    }

    @Test
    void noisyRunsGiveTheIntervalForOneMoreRun() {
        Problem problem = problem(PredictionKind.THERMAL, CONSTANT, curve(x -> 2));
        List<Observation> runs = DoubleStream.of(1.9, 2, 2.1)
                .mapToObj(y -> observation(predicted(x -> y), List.of()))
                .toList();

        Uncertainty uncertainty = of(LocalModel.of(problem, problem.start(), runs, List.of(predicted(x -> 1))));

        assertEquals(T.get(2) * 0.1 * Math.sqrt(1 + 1 / 3.0), halfWidth(uncertainty), 1e-4);
    }

    @Test
    void aSolverWithoutNoiseAddsItsOwnAccuracy() {
        assertEquals(0.005 * 2, halfWidth(of(PredictionKind.DETERMINISTIC, curve(x -> 2))), 1e-9);
    }
}
