package org.micropotts.engine.contour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Series;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.store.SealedFile;
import org.mockito.Mockito;

class ContourRunTest {
    private static final Recording PLAIN = new Recording(0, false);

    private static TestModel model() {
        return new TestModel().contour(0.25);
    }

    private static byte[] state(Run run) throws IOException {
        return SealedFile.bytes(run::save);
    }

    private static double valueAt(Series series, int row, String column) {
        return series.value(row, series.columns().indexOf(column));
    }

    @Test
    void theSeedHasNoEffect() {
        assertEquals(model().run(1).contours(), model().run(2).contours());
    }

    @Test
    void aRestoredRunGoesOnAsIfUndisturbed() throws IOException {
        Solver solver = model().with("drug", (WholeCellTerm) c -> c.area() * Math.min(1, c.sweep() / 300.0))
                .sweeps(400, 50)
                .build()
                .solver();
        Recording recording = new Recording(7, true);
        Run undisturbed = solver.start(3, recording);
        undisturbed.finish();
        Run disturbed = solver.start(3, recording);
        int restores = 0;
        for (; disturbed.advance(); restores++) {
            disturbed = solver.restore(recording, new DataInputStream(new ByteArrayInputStream(state(disturbed))));
        }
        assertTrue(restores > 2);
        assertArrayEquals(state(undisturbed), state(disturbed));
    }

    @Test
    void anArcFollowsATensionThatRisesWithTime() {
        Run run = model().without("arc")
                .with("drug", (WholeCellTerm) c -> c.area() * 0.001 * Math.max(0, c.sweep() - 200))
                .covering()
                .sweeps(500, 0)
                .build()
                .solver()
                .start(0, new Recording(100, false));
        CellResult cell = run.finish();
        assertEquals("completed", cell.status());
        assertEquals(List.of(), cell.warnings());
        for (int row = 2; row <= 5; row++) {
            assertEquals(5 / (0.6 + 0.1 * (row - 2)), valueAt(cell.series(), row, "arc_radius_um"), 0.01);
        }
    }

    @Test
    void aRunThatIsCutShortSaysThatTheCellStillMoves() {
        assertTrue(model().sweeps(5, 0).run(0).warnings().get(0).contains("still moving"));
    }

    @Test
    void aRunIsTakenOverUnderNewParameters() {
        Run run = model().without("arc").covering().build().solver().start(0, PLAIN);
        assertEquals(5 / 0.6, run.finish().arcs().get(0).radius().mean(), 0.01);
        Solver other = model().without("arc")
                .with("area", (WholeCellTerm) c -> 0.8 * c.area())
                .build()
                .solver();
        assertEquals(
                5 / 0.8, other.takeOver(run).finish().arcs().get(0).radius().mean(), 0.01);
    }

    /** In the density k·r², a round cell rests where k·r² + σ + λs/r = W; it then pays π·k·r⁴/2. */
    @Test
    void aSmoothFieldHoldsARoundCell() {
        CellResult cell = model().on(TestModel.pattern(null, (x, y) -> true))
                .lattice(0.1, 40.0)
                .with("adhesion", (WholeCellTerm) c -> -(0.6 + 0.5 + 3) * c.adhesiveArea())
                .with("well", (FieldTerm) p -> 0.03 * (p.x() * p.x() + p.y() * p.y()))
                .run(0);
        assertEquals("steady", cell.status());
        assertEquals(100 * Math.PI, cell.area().mean(), 0.3);
        assertEquals(
                Math.PI * 0.03 * 1e4 / 2, valueAt(cell.series(), cell.series().rows() - 1, "energy_well_fJ"), 2);
    }

    @Test
    void aStepOfAFieldHoldsTheCellAsAnEdgeDoes() {
        TestModel free = model().with("adhesion", (WholeCellTerm) c -> -8 * c.adhesiveArea())
                .lattice(0.3, 40.0);
        CellResult walled = free.on(TestModel.pattern(null, (x, y) -> true))
                .with("wall", (FieldTerm) p -> Math.abs(p.x()) < 8 && Math.abs(p.y()) < 8 ? 0 : 30)
                .run(0);
        assertEquals("steady", walled.status());
        assertEquals(256 - (4 - Math.PI) * Math.pow(5 / 7.4, 2), walled.area().mean(), 0.05);
    }

    @Test
    void frontsFuseRoundAFrame() {
        CellResult cell = model().without("arc")
                .with("line", (WholeCellTerm) c -> 2 * c.perimeter())
                .on(TestModel.pattern(new Bounds(-14, -14, 14, 14), (x, y) -> Math.max(Math.abs(x), Math.abs(y)) > 10))
                .run(0);
        assertEquals(2, cell.contours().size());
        assertEquals(
                -(400 - (4 - Math.PI) * Math.pow(2 / 0.6, 2)),
                cell.contours().get(1).area(),
                0.1);
        assertEquals(4, cell.arcs().size(), "one across each corner of the hole");
        assertEquals(28 * 28 - 400, cell.adhesiveArea().mean(), 0.5);
    }

    @Test
    void aCellThatTearsBetweenIslandsSaysSo() {
        CellResult cell = model().without("arc")
                .covering()
                .on(TestModel.pattern(new Bounds(-24, -4, 24, 4), (x, y) -> Math.abs(x) > 16 + (x > 0 ? 1 : 0)))
                .run(0);
        assertEquals("steady", cell.status());
        assertEquals(64, cell.area().mean(), 0.5);
        assertTrue(cell.warnings().get(0).contains("tore"), cell.warnings().toString());
    }

    @Test
    void aCellThatShrinksToNothingIsAResult() {
        CellResult cell = model().with("adhesion", (WholeCellTerm) c -> -1.5 * c.adhesiveArea())
                .run(0);
        assertEquals("detached", cell.status());
        assertTrue(
                cell.warnings().get(0).contains("wider than 11.1 um"),
                cell.warnings().toString());
        assertEquals(List.of(), cell.contours());
        assertTrue(cell.traction().isEmpty());
    }

    @Test
    void aCellThatOutgrowsTheGridSaysSo() {
        assertEquals(
                "reached-edge",
                model().on(TestModel.pattern(null, (x, y) -> true))
                        .lattice(0.3, 15.0)
                        .run(0)
                        .status());
    }

    @Test
    void aCellWithoutLineTensionGetsAWarning() {
        CellResult cell = model().without("line").covering().run(0);
        assertTrue(
                cell.warnings().stream().anyMatch(warning -> warning.contains("line tension")),
                cell.warnings().toString());
    }

    @Test
    void aPatternFinerThanTheResolutionGetsAWarning() {
        TestModel thin = new TestModel()
                .lattice(0.1, null)
                .covering()
                .on(TestModel.pattern(new Bounds(-6, -6, 6, 6), (x, y) -> Math.abs(x) > 5.6));
        assertTrue(thin.contour(0.5).run(0).warnings().stream()
                .anyMatch(warning -> warning.contains("solver.resolution")));
        assertTrue(thin.contour(0.2).run(0).warnings().stream()
                .noneMatch(warning -> warning.contains("solver.resolution")));
    }

    @Test
    void aFibreThatBucklesEndsWithAWarning() {
        CellResult cell = model().with("arc", (ArcTerm) a -> 40 / a.span() * Math.pow(a.length() - 2 * a.span(), 2))
                .run(0);
        assertEquals("unsettled", cell.status());
        assertTrue(
                cell.warnings().get(0).contains("rest length"), cell.warnings().toString());
    }

    @Test
    void aStrongAdhesionLeavesTheLineTensionAsItIs() {
        CellResult cell = model().without("arc")
                .with("adhesion", (WholeCellTerm) c -> -2000 * c.adhesiveArea())
                .run(0);
        assertEquals(List.of(), cell.warnings());
        assertEquals(5 / 0.6, cell.arcs().get(0).radius().mean(), 0.01);
    }

    @Test
    void pixelStepsGetAWarning() {
        Pattern steps = TestModel.pattern(
                new Bounds(-12, -12, 12, 12),
                (x, y) -> Math.abs(Math.abs(Math.rint(2 * x)) - 0.7 * Math.rint(2 * y) - 6) < 8);
        assertTrue(model().on(steps).run(0).warnings().toString().contains("pattern.smooth"));
    }

    @Test
    void aCellAsSmallAsTheSpreadOfItsForcesGetsAWarning() {
        CellResult cell = model().on(TestModel.pattern(new Bounds(-2, -2, 2, 2), (x, y) -> x * x + y * y < 4))
                .run(0);
        assertTrue(cell.warnings().toString().contains("total force is too small"));
    }

    @Test
    void spreadingTakesAsManySweepsAtAnyResolution() {
        assertEquals(
                1,
                (double) model().contour(1).run(0).sweeps()
                        / model().contour(0.125).run(0).sweeps(),
                0.3);
    }

    @Test
    void aGeneralTermIsRefused() {
        ParameterException refusal =
                assertThrows(ParameterException.class, model().with("own", Mockito.mock(GeneralTerm.class))::build);
        assertEquals("energy.own", refusal.key());
        assertTrue(refusal.getMessage().contains("solver: potts"));
    }
}
