package org.micropotts.engine.work.design.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.design.goal.Goals.goal;
import static org.micropotts.engine.work.design.goal.Goals.score;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.work.design.goal.CostFunction;
import org.micropotts.engine.work.design.goal.Score;

class LocalSearchTest {
    /** Searches from the middle of the space, for a goal on the squared distance from a point on its diagonal. */
    private static List<Score> search(String wanted, int coordinates, double centre, int budget) throws IOException {
        LocalSearch.Trial trial = point -> new Score(
                point,
                List.of(List.of(point.stream()
                        .mapToDouble(x -> (x - centre) * (x - centre))
                        .sum())),
                "");
        return new LocalSearch(costs(wanted), trial, budget, 0).from(Collections.nCopies(coordinates, 0.5), 0.1, 1);
    }

    private static CostFunction costs(String wanted) {
        return new CostFunction(List.of(goal("distance", wanted)), false, List.of());
    }

    /** Two coordinates take the simplex, and five take CMA-ES. */
    @ParameterizedTest
    @CsvSource({"2, 0.8, 0.8", "5, 0.8, 0.8", "2, 1.3, 1", "5, 1.3, 1"})
    void findsTheMinimumOrTheNearestPointOfTheSpace(int coordinates, double centre, double expected)
            throws IOException {
        List<Score> tried = search("least", coordinates, centre, 600);
        assertEquals(Collections.nCopies(coordinates, 0.5), tried.get(0).point());
        assertTrue(tried.stream().flatMap(score -> score.point().stream()).allMatch(x -> x >= 0 && x <= 1));
        Collections.min(tried, costs("least").ranking()).point().forEach(x -> assertEquals(expected, x, 0.005));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void stopsAtItsBudgetOrAtTheFirstDesignThatIsGoodEnough(int coordinates) throws IOException {
        assertEquals(13, search("least", coordinates, 0.8, 13).size());
        List<Score> tried = search("{max: 0.05}", coordinates, 0.8, 600);
        assertEquals(
                List.of(tried.get(tried.size() - 1)),
                tried.stream().filter(costs("{max: 0.05}")::isGoodEnough).toList());
    }
}
