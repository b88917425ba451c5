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
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.Misfit;
import org.micropotts.engine.work.fit.misfit.PredictionKind;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.fit.misfit.ShapeResponse;
import org.micropotts.engine.work.fit.observation.Observation;
import org.micropotts.engine.work.search.Unknown;

class IdentifiabilityTest {
    private static final List<Unknown> UNKNOWNS = List.of(force("a", "nN", 1), force("b", "nN", 1));
    private static final double[] FIRST = {1, 0};

    /** Two parameters whose effects differ by a fraction. */
    private static Identifiability ofSimilarEffects(PredictionKind kind, double difference) {
        Problem problem = problem(kind, UNKNOWNS, curve(x -> 2));
        return new Identifiability(Misfit.of(linear(problem, x -> 1, x -> x < 0.5 ? 1 + difference : 1 - difference)));
    }

    @ParameterizedTest
    @CsvSource({
        "THERMAL, 0.1, false",
        "THERMAL, 0.25, true",
        "DETERMINISTIC, 0.1, true",
        "RANDOM_START, 0.1, true",
        "DETERMINISTIC, 0.01, false",
        "ANALYTIC, 0.01, true",
        "ANALYTIC, 0, false"
    })
    void theFinerThePredictionsTheMoreSimilarEffectsTheyTellApart(
            PredictionKind kind, double difference, boolean apart) {
        Identifiability identifiability = ofSimilarEffects(kind, difference);

        assertEquals(apart, identifiability.determines(FIRST));
        assertEquals(apart, identifiability.restraints().isEmpty());
        assertTrue(identifiability.determines(new double[] {1, 1}), "their sum is determined anyway");
    }

    @Test
    void aValleyRunsWhereTheEffectsCancel() {
        Identifiability barely = ofSimilarEffects(PredictionKind.THERMAL, 0.25);

        assertTrue(barely.hasValley());
        assertEquals(-0.5, barely.weakestDirection()[0] * barely.weakestDirection()[1], 0.01);
        assertFalse(ofSimilarEffects(PredictionKind.THERMAL, 0.5).hasValley());
    }

    @ParameterizedTest
    @CsvSource({"0.1, false", "0.5, true"})
    void aResponseOfTheShapeMustStandOutFromTheNoiseOfTheRuns(double slope, boolean resolved) {
        Problem problem = problem(PredictionKind.THERMAL, UNKNOWNS.subList(0, 1), curve(x -> 2));
        List<Observation> runs = DoubleStream.of(1.9, 2, 2.1)
                .mapToObj(y -> observation(predicted(x -> y), List.of()))
                .toList();
        LocalModel local = LocalModel.of(problem, problem.start(), runs, List.of(predicted(x -> 0)))
                .with(new ShapeResponse(List.of(predicted(x -> slope)), List.of(2.0)));

        assertEquals(resolved, new Identifiability(Misfit.of(local)).determines(new double[] {1}));
    }
}
