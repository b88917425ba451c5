package org.micropotts.engine.work.design.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.design.goal.Goals.fromStarts;
import static org.micropotts.engine.work.design.goal.Goals.goal;
import static org.micropotts.engine.work.design.goal.Goals.score;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.engine.store.SealedFile;

class CostFunctionTest {
    private static CostFunction exact(Goal... goals) {
        return new CostFunction(List.of(goals), false, List.of());
    }

    @Test
    void withoutNoiseADesignIsAsGoodAsItsWorstStart() {
        CostFunction costs = exact(goal("area", "200"));
        assertEquals(costs.cost(score(100.0)), costs.cost(fromStarts(200.0, 100.0, 210.0)));
        assertFalse(costs.meets(fromStarts(200.0, 100.0), 0));
        assertEquals(200, costs.reached(fromStarts(200.0, 100.0), 0));
    }

    @Test
    void withNoiseItIsAsGoodAsItsMean() {
        CostFunction costs = new CostFunction(List.of(goal("area", "200")), true, List.of());
        assertEquals(0, costs.cost(fromStarts(150.0, 250.0)), 1e-12);
        assertTrue(costs.meets(fromStarts(150.0, 250.0), 0));
    }

    @Test
    void fabricationRanksBeforeBoundsAndBoundsBeforeCost() {
        CostFunction costs =
                exact(goal("fabrication.size", "{max: 20}"), goal("area", "{max: 100}"), goal("force", "most"));
        List<Score> bestFirst = List.of(
                score(20.0, 100.0, 2.0),
                score(20.0, 100.0, 1.0),
                score(20.0, 101.0, 1000.0),
                score(20.1, 100.0, 5000.0));
        List<Score> sorted = new ArrayList<>(bestFirst);
        Collections.reverse(sorted);
        sorted.sort(costs.ranking());
        assertEquals(bestFirst, sorted);
    }

    @Test
    void extremesAreWeighedInUnitsOfTheLargestResultOfTheSurvey() {
        CostFunction costs = new CostFunction(
                List.of(goal("area", "most"), goal("force", "{value: least, weight: 3}")),
                false,
                List.of(score(400.0, Double.NaN), score(100.0, -10.0)));
        assertEquals(-0.5 + 3 * 0.1, costs.cost(score(200.0, 1.0)), 1e-12);
    }

    @Test
    void aMissingResultIsWorseThanAnyMissButAnEndlessGapIsFine() {
        CostFunction costs = exact(goal("area", "200"));
        assertTrue(costs.cost(score(Double.NaN)) > costs.cost(score(20_000.0)));
        CostFunction gap = exact(goal("fabrication.gap", "{min: 2}"));
        assertTrue(gap.meets(score(Double.POSITIVE_INFINITY), 0));
        assertEquals(0, gap.cost(score(Double.POSITIVE_INFINITY)));
    }

    @Test
    void aSearchMayStopWellWithinTheToleranceButNeverAtAnExtreme() {
        assertTrue(exact(goal("area", "200")).isGoodEnough(score(200.05)));
        assertFalse(exact(goal("area", "200")).isGoodEnough(score(201.0)));
        assertFalse(exact(goal("area", "most")).isGoodEnough(score(200.0)));
    }

    @Test
    void aScoreSurvivesItsCheckpoint() throws IOException {
        Score score = new Score(List.of(0.1, 1 / 3.0), List.of(List.of(Double.NaN), List.of(2.5)), "it tore");
        assertEquals(
                score, Score.restore(new DataInputStream(new ByteArrayInputStream(SealedFile.bytes(score::save)))));
    }
}
