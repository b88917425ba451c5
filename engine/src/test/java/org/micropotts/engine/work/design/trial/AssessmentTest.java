package org.micropotts.engine.work.design.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.work.design.goal.CostFunction;
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.design.goal.TrialCell;
import org.micropotts.engine.work.run.WorkerPool;

class AssessmentTest {
    /** Assesses the design x, whose result is the same on the lattice but for a factor. */
    private static Assessment assess(DesignProblem problem, double x, DoubleBinaryOperator result, double onLattice)
            throws IOException {
        Map<String, TrialCell> cells = Map.of("", new TrialCell(mock(Scenario.class), mock(CellResult.class)));
        Scorer scorer = mock(Scorer.class, call -> {
            Map<String, ScenarioDocument> variants = call.getArgument(1);
            double factor = variants.get("").section("solver").isPresent() ? onLattice : 1;
            return new Scorer.Outcome(
                    LineProblem.scoreOf(
                            call.getArgument(0),
                            call.getArgument(2),
                            (at, start) -> factor * result.applyAsDouble(at, start)),
                    cells);
        });
        List<Score> found = List.of(LineProblem.scoreOf(List.of(x), 1, result));
        try (WorkerPool pool = new WorkerPool(1, List.of())) {
            return new Assessment(
                    problem,
                    scorer,
                    new DesignSearch.Result(new CostFunction(problem.goals(), false, found), found, 1),
                    pool);
        }
    }

    @Test
    void aDesignThatTheLatticeConfirmsHasNoWarning() throws IOException {
        Assessment assessment = assess(LineProblem.wanting("200"), 0.5, (x, start) -> 400 * x, 1.04);
        assertTrue(assessment.isMet());
        assertEquals(List.of(), assessment.warnings());
        assertEquals(List.of(208.0), assessment.lattice().orElseThrow().results());
    }

    @Test
    void aMissedGoalGetsTheNearestResultAndTheBoundThatHeldItBack() throws IOException {
        Assessment assessment = assess(LineProblem.wanting("2000"), 1, (x, start) -> 400 * x, 1);
        assertFalse(assessment.isMet());
        assertEquals(
                List.of(
                        "The goal area is not met: it should be 2000 within 1 %, and the nearest result is 400.",
                        "x ended at its bound; a better design may lie beyond it."),
                assessment.warnings());
    }

    @Test
    void warnsOfAResultThatDependsOnTheStartOrOnTheSolver() throws IOException {
        assertEquals(
                List.of(
                        "area depends on where the cell starts: it ranges from 200 to 250.",
                        "On the lattice area is 220, against 200 in the continuum."),
                assess(LineProblem.wanting("{min: 100}"), 0.5, (x, start) -> 200 + 50 * start, 1.1)
                        .warnings());
    }

    @Test
    void aSolverThatLacksAFeatureIsNotAskedToConfirm() throws IOException {
        Assessment assessment = assess(LineProblem.wanting("200", Feature.CURVATURE), 0.5, (x, start) -> 200, 1);
        assertEquals(Optional.empty(), assessment.lattice());
        assertEquals(
                List.of(
                        "The lattice could not confirm the design: the noisy solver does not take terms that read the curvature"),
                assessment.warnings());
    }

    @Test
    void solversAreChosenByNoiseAndByWhatTheyTake() {
        assertEquals("exact", LineProblem.solvers().taking(false).orElseThrow().solver());
        DesignSolvers crawling = LineProblem.solvers(Feature.ACTIVE_TERMS);
        assertEquals("noisy", crawling.taking(true).orElseThrow().solver());
        assertEquals(Optional.empty(), crawling.taking(false));
        assertEquals("the exact solver does not take active terms", crawling.refusals(false));
    }
}
