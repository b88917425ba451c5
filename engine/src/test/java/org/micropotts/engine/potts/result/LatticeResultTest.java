package org.micropotts.engine.potts.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.recording.Recording;

/** Results of colonies that lose cells, and results that are taken before a run has ended. */
class LatticeResultTest {

    /** The second cell is too small to spread. */
    private static TestModel unequalPair(double adhesion) {
        return new TestModel()
                .cells(1, 6, new Position.At(new Point(-7, 0)))
                .cells(1, 2, new Position.At(new Point(7, 0)))
                .with("adhesion", (WholeCellTerm) cell -> -adhesion * cell.adhesiveArea())
                .sweeps(0, 400);
    }

    @Test
    void aColonyThatLosesACellHasTheMeansOfTheOther() {
        CellResult colony = unequalPair(4).run(1);
        CellResult left = colony.cells().get(0);
        CellResult lost = colony.cells().get(1);
        assertEquals(0, lost.area().mean());
        assertTrue(lost.contours().isEmpty() && lost.traction().isEmpty());
        assertEquals(left.area().mean(), colony.area().mean(), 1e-9);
        assertEquals(left.coverage().mean(), colony.coverage().mean(), 1e-9);
        assertEquals(left.tensions(), colony.tensions());
        assertEquals(
                left.traction().orElseThrow().total().mean(),
                colony.traction().orElseThrow().total().mean(),
                1e-6);
        assertTrue(colony.warnings().toString().contains("[1] shrank"), colony.warnings()::toString);
    }

    @Test
    void aColonyThatLosesAllCellsHasNoShapeAndNoTraction() {
        CellResult colony = unequalPair(0).run(1);
        assertEquals("detached", colony.status());
        assertEquals(0, colony.perimeter().mean());
        assertTrue(colony.contours().isEmpty()
                && colony.junctions().isEmpty()
                && colony.traction().isEmpty());
    }

    @Test
    void aResultOfTheStartStaysAsItIsWhileTheRunGoesOn() {
        Solver solver = unequalPair(4).build().solver();
        CellResult untouched = solver.start(1, new Recording(0, false)).result();
        Run run = solver.start(1, new Recording(0, false));
        CellResult early = run.result();
        run.finish();
        assertEquals(Math.PI * (9 + 1), early.area().mean(), 1);
        assertEquals(untouched.contours(), early.contours());
        assertEquals(
                untouched.traction().orElseThrow().total(),
                early.traction().orElseThrow().total());
    }
}
