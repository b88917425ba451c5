package org.micropotts.engine.work.fit.uncertainty;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.work.fit.misfit.Curves;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.Misfit;
import org.micropotts.engine.work.fit.misfit.PredictionKind;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.search.Unknown;

class EstimatesTest {
    private static Estimates at(LocalModel local) {
        return new Estimates(local.problem(), local.centre(), new Uncertainty(Misfit.of(local), local.centre()));
    }

    @Test
    void aParameterWithoutAnEffectIsNamedAndTheOtherHasItsInterval() {
        List<Unknown> unknowns = List.of(force("a", "nN", 2), force("idle", "nN", 1));

        Estimates estimates =
                at(linear(problem(PredictionKind.DETERMINISTIC, unknowns, curve(x -> 2)), x -> 1, x -> 0));

        FitResult.Value a = estimates.parameters().get(0);
        assertArrayEquals(new double[] {1.99002, 2, 2.01003}, new double[] {a.lower(), a.value(), a.upper()});
        assertFalse(estimates.parameters().get(1).determined());
        assertEquals(List.of("idle is not determined by these measurements, within its bounds."), estimates.warnings());
        assertEquals(List.of(), estimates.ratios());
    }

    @ParameterizedTest
    @CsvSource({"0.01, lower", "100, upper"})
    void aBoundThatWasReachedIsNamed(double value, String side) {
        Problem problem = problem(PredictionKind.DETERMINISTIC, List.of(force("a", "nN", value)), curve(x -> value));

        assertEquals(
                List.of("a ended at its " + side + " bound; the best value may lie beyond it."),
                at(linear(problem, x -> 1)).warnings());
    }

    @Test
    void withAFreeScaleOnlyRatiosToTheSurfaceTensionAreGiven() {
        List<Unknown> unknowns = List.of(force("line", "nN", 6), force("area", "nN/um", 2));
        Problem problem = new Problem(
                unknowns,
                List.of(new Curves.Measured(List.of(curve(x -> 3)), 1, false)),
                PredictionKind.ANALYTIC,
                true);
        List<Prediction> slopes = List.of(predicted(x -> 1 / 2.0), predicted(x -> -6 / 4.0));

        Estimates estimates =
                at(LocalModel.of(problem, problem.start(), List.of(observation(predicted(x -> 3), slopes)), slopes));

        FitResult.Value ratio = estimates.ratios().get(0);
        assertEquals(List.of("line / area", "um"), List.of(ratio.name(), ratio.unit()));
        assertEquals(3, ratio.value(), 1e-12);
        assertTrue(estimates.parameters().stream().noneMatch(FitResult.Value::determined));
        assertEquals(1, estimates.warnings().size());
        assertTrue(estimates.warnings().get(0).contains("only ratios"));
    }
}
