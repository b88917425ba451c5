package org.micropotts.engine.contour.step;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.engine.contour.force.LoopForces;
import org.micropotts.engine.contour.polygon.Footing;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.Vertex;
import org.micropotts.engine.model.TestModel;

class ObstaclesTest {
    /** Iterates the active-set method until it has converged, and takes the step. */
    private static Loop step(RoundCell cell, double timeStep) {
        LoopForces forces = cell.forces();
        Obstacles obstacles = new Obstacles(forces, cell.model().pattern(), RoundCell.EDGE);
        for (int round = 0; round <= cell.loop().size(); round++) {
            StepSystem system = StepSystem.of(forces, obstacles.side, timeStep);
            double[] moves = system.solve(obstacles.rightHandSide());
            if (!obstacles.updateHeld(moves, system, 1)) {
                return obstacles.moved(moves, 1);
            }
        }
        throw new AssertionError("the held vertices keep changing");
    }

    private static void assertCircle(double radius, Footing footing, Loop loop) {
        for (Vertex vertex : loop.vertices) {
            assertEquals(radius, vertex.position().length(), 1e-5);
            assertEquals(footing, vertex.footing());
        }
    }

    @Test
    void thePatternsEdgeStopsASpreadingCellAndThenHoldsIt() {
        RoundCell cell = RoundCell.of(RoundCell.onDisc(5.1), 5);
        Loop stopped = step(cell, 0.2);
        assertCircle(5.1, Footing.EDGE, stopped);
        assertArrayEquals(stopped.vertices, step(cell.with(stopped), 0.2).vertices);
    }

    @Test
    void theEdgeLetsGoOnceAdhesionNoLongerBalancesTheTensions() {
        Loop stopped = step(RoundCell.of(RoundCell.onDisc(5.1), 5), 0.2);
        TestModel weak = RoundCell.onDisc(5.1).with("adhesion", (WholeCellTerm) c -> -c.adhesiveArea());
        assertCircle(
                5.1 + 0.2 * (1 - 0.6 - 5 / 5.1),
                Footing.ADHERENT,
                step(RoundCell.of(weak, 5).with(stopped), 0.2));
    }

    @Test
    void aCellThatShrinksOntoThePatternIsCaughtAtItsEdge() {
        assertCircle(4.9, Footing.EDGE, step(RoundCell.of(RoundCell.onDisc(4.9), 5), 0.2));
    }

    @Test
    void aStepOfAFieldStopsTheCellWithinThePattern() {
        TestModel walled = RoundCell.onDisc(10).with("wall", (FieldTerm) p -> Math.hypot(p.x(), p.y()) < 5.1 ? 0 : 30);
        assertCircle(5.1, Footing.ADHERENT, step(RoundCell.of(walled, 5), 0.2));
    }

    @Test
    void aLongMoveDoesNotJumpANarrowGap() {
        TestModel grooved = RoundCell.onDisc(10)
                .on(TestModel.pattern(new Bounds(-10, -10, 10, 10), (x, y) -> Math.abs(Math.hypot(x, y) - 5.3) > 0.15));
        assertCircle(5.15, Footing.EDGE, step(RoundCell.of(grooved, 5), 0.6));
    }
}
