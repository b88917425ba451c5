package org.micropotts.engine.work.design.trial;

import static org.micropotts.engine.work.design.goal.Goals.goal;
import static org.mockito.Mockito.mock;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.model.solver.Solvers;
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.design.space.DesignSpace;

/** A design of one number x from 0 to 1, whose result is a formula of x and of the start, so that no cell is simulated. */
final class LineProblem {
    private static final Capabilities EXACT = new Capabilities("exact", Set.of(Feature.CURVATURE), Map.of());
    private static final Capabilities NOISY =
            new Capabilities("noisy", Set.of(Feature.NOISE, Feature.ACTIVE_TERMS), Map.of());

    private LineProblem() {}

    /** Two solvers, of which each has one feature that the other lacks. */
    static DesignSolvers solvers(Feature... used) {
        return new DesignSolvers(
                new Solvers(List.of(NOISY, EXACT)),
                Stream.of(used)
                        .map(feature -> new Feature.Use(feature, "energy"))
                        .toList());
    }

    /** With one goal, named area, and two starts. */
    static DesignProblem wanting(String wanted, Feature... used) {
        return new DesignProblem(
                ScenarioDocument.parse("s.yaml", "pattern: disc", Map.of()),
                mock(ScenarioChecker.class),
                new Line(),
                List.of(goal("area", wanted)),
                Set.of(),
                EXACT,
                solvers(used),
                2,
                200,
                1,
                1);
    }

    static Score scoreOf(List<Double> point, int starts, DoubleBinaryOperator result) {
        return new Score(
                point,
                IntStream.range(0, starts)
                        .mapToObj(start -> List.of(result.applyAsDouble(point.get(0), start)))
                        .toList(),
                "");
    }

    private static final class Line implements DesignSpace {
        @Override
        public int coordinates() {
            return 1;
        }

        @Override
        public List<Double> start() {
            return List.of(0.5);
        }

        @Override
        public List<List<Double>> survey(int count, long seed) {
            return IntStream.range(0, count)
                    .mapToObj(i -> List.of((i + 0.5) / count))
                    .toList();
        }

        @Override
        public ScenarioDocument apply(ScenarioDocument scenario, List<Double> point) {
            return scenario;
        }

        @Override
        public Map<String, NumberWithUnit> values(List<Double> point) {
            return Map.of("x", new NumberWithUnit(point.get(0), ""));
        }

        @Override
        public List<String> atBounds(List<Double> point) {
            return point.get(0) == 1 ? List.of("x") : List.of();
        }
    }
}
