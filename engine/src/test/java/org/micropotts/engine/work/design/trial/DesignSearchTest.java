package org.micropotts.engine.work.design.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.design.goal.Goals.score;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Progress;
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.SearchFolder;

class DesignSearchTest {
    private final Map<String, Object> checkpoints = new ConcurrentHashMap<>();

    private DesignSearch.Result search(String wanted, int threads, DoubleBinaryOperator result) throws IOException {
        Scorer scorer =
                mock(Scorer.class, call -> LineProblem.scoreOf(call.getArgument(0), call.getArgument(1), result));
        SearchFolder folder = mock(SearchFolder.class, call -> {
            String description = call.getArgument(0);
            if (!checkpoints.containsKey(description)) {
                checkpoints.put(
                        description, call.<WorkerPool.Task<?>>getArgument(1).call());
            }
            return checkpoints.get(description);
        });
        try (WorkerPool pool = new WorkerPool(threads, List.of())) {
            return new DesignSearch(LineProblem.wanting(wanted), scorer, folder, pool, Progress.SILENT).run();
        }
    }

    private static double best(DesignSearch.Result result) {
        return result.ranking().get(0).point().get(0);
    }

    private static double twoPeaks(double x, double start) {
        return Math.max(1 - Math.abs(x - 0.2), 1.5 - 10 * Math.abs(x - 0.777));
    }

    @Test
    void findsTheHigherOfTwoPeaksAndRunnersUpThatDiffer() throws IOException {
        DesignSearch.Result result = search("most", 1, DesignSearchTest::twoPeaks);
        assertEquals(0.777, best(result), 1e-4);
        assertTrue(result.trials() <= 200);
        double[] places = result.ranking().stream()
                .mapToDouble(score -> score.point().get(0))
                .sorted()
                .toArray();
        assertEquals(4, places.length);
        assertTrue(IntStream.range(1, 4).allMatch(i -> places[i] - places[i - 1] > 0.1), Arrays.toString(places));
    }

    @Test
    void threadsAndCheckpointsChangeNothing() throws IOException {
        List<Score> whole = search("most", 1, DesignSearchTest::twoPeaks).ranking();
        checkpoints
                .keySet()
                .removeIf(description -> !description.startsWith("survey") && !description.equals("descent 1"));
        assertEquals(whole, search("most", 3, DesignSearchTest::twoPeaks).ranking());
        assertEquals(whole, search("most", 1, (x, start) -> Double.NaN).ranking(), "nothing is scored twice");
    }

    /** From the first start every design meets the goal, as on two islands of which only the second varies. */
    @Test
    void aGoalHasToBeMetFromEveryStart() throws IOException {
        assertEquals(0.7, best(search("200", 1, (x, start) -> start == 0 ? 200 : 200 * x / 0.7)), 0.007);
    }

    @Test
    void aGoalOutOfReachEndsAtTheBound() throws IOException {
        assertEquals(1, best(search("2000", 1, (x, start) -> 100 * x)));
    }
}
