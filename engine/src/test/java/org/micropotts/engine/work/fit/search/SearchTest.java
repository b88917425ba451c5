package org.micropotts.engine.work.fit.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.fit.misfit.Curves.curve;
import static org.micropotts.engine.work.fit.misfit.Curves.force;
import static org.micropotts.engine.work.fit.misfit.Curves.observation;
import static org.micropotts.engine.work.fit.misfit.Curves.predicted;
import static org.micropotts.engine.work.fit.misfit.Curves.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.PredictionKind;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.fit.observation.ForwardModel;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.fit.observation.UnusableRun;
import org.micropotts.engine.work.search.Unknown;

/** Fits y = a·sin(9x) + x^b, in which a acts at a fixed shape and b only through the shape. The truth is a = 2 and b = 3. */
class SearchTest {
    private static final double[] DATA = curve(x -> 2 * Math.sin(9 * x) + Math.pow(x, 3));

    private final List<ForwardModel.Request> asked = new ArrayList<>();
    private double noise;
    private double greatestA = Double.POSITIVE_INFINITY;

    private Search.Result search(PredictionKind kind, double a, double b) throws IOException {
        Problem problem = problem(kind, List.of(force("a", "nN", a), force("b", "nN", b)), DATA);
        return Search.run(
                problem,
                (stage, requests) -> requests.stream()
                        .map(request -> answer(problem, request))
                        .toList(),
                4);
    }

    private ForwardModel.Outcome answer(Problem problem, ForwardModel.Request request) {
        asked.add(request);
        double a = problem.unknowns().get(0).value(request.z()[0]);
        double b = problem.unknowns().get(1).value(request.z()[1]);
        if (a > greatestA) {
            return ForwardModel.Outcome.failed("the cell detached");
        }
        Random random = new Random(Arrays.hashCode(request.z()) + 1000L * request.replicate());
        boolean analytic = problem.kind() == PredictionKind.ANALYTIC;
        List<Prediction> slopes =
                List.of(predicted(x -> Math.sin(9 * x)), predicted(x -> analytic ? Math.log(x) * Math.pow(x, b) : 0));
        Prediction prediction = predicted(x -> a * Math.sin(9 * x) + Math.pow(x, b) + noise * random.nextGaussian());
        return ForwardModel.Outcome.of(observation(prediction, request.withSlopes() ? slopes : List.of()));
    }

    private static void assertFound(Search.Result result, double tolerance) {
        List<Unknown> unknowns = result.last().local().problem().unknowns();
        assertTrue(result.converged());
        assertEquals(1, unknowns.get(0).value(result.last().end()[0]) / 2, tolerance);
        assertEquals(1, unknowns.get(1).value(result.last().end()[1]) / 3, tolerance);
    }

    @ParameterizedTest
    @CsvSource({"1, 6", "4, 1.5", "0.2, 1", "2, 3"})
    void aFormulaIsFittedExactlyAndWithoutProbes(double a, double b) throws IOException {
        assertFound(search(PredictionKind.ANALYTIC, a, b), 1e-5);
        assertTrue(asked.stream().allMatch(request -> request.nearby().isEmpty()));
    }

    @ParameterizedTest
    @CsvSource({"1, 6", "4, 1.5", "1, 1.5", "4, 6"})
    void runsWithoutNoiseAreNotRepeatedAndFewAreNeeded(double a, double b) throws IOException {
        assertFound(search(PredictionKind.DETERMINISTIC, a, b), 0.005);
        assertTrue(asked.size() <= 25, asked.size() + " runs");
        assertTrue(asked.stream().allMatch(request -> request.replicate() == 0));
    }

    @ParameterizedTest
    @CsvSource({"1, 6", "4, 1.5", "1, 1.5", "4, 6"})
    void noisyRunsAreAveraged(double a, double b) throws IOException {
        noise = 0.01;

        Search.Result result = search(PredictionKind.THERMAL, a, b);

        assertFound(result, 0.03);
        assertEquals(4, result.last().local().replicates().size());
        assertTrue(asked.size() <= 45, asked.size() + " runs");
    }

    @Test
    void itStepsBackFromParametersWithoutACellAndSaysWhy() throws IOException {
        greatestA = 1.5;

        Search.Result result = search(PredictionKind.DETERMINISTIC, 1, 3);

        assertEquals(Optional.of("the cell detached"), result.obstacle());
        LocalModel last = result.last().local();
        assertEquals(1.4, last.problem().unknowns().get(0).value(last.centre()[0]), 0.1);
    }

    @Test
    void aStartWithoutACellIsRefused() {
        greatestA = 1.5;

        assertEquals(
                "the cell detached",
                assertThrows(UnusableRun.class, () -> search(PredictionKind.THERMAL, 4, 3))
                        .getMessage());
    }
}
