package org.micropotts.engine.work.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FieldSums;
import org.micropotts.engine.host.plugin.SamplePlugins;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.tfm.field.MeasuredField;
import org.micropotts.engine.tfm.gel.Fields;
import org.micropotts.engine.tfm.gel.LoadedGel;

/** Sums a given traction, so that no error of a reconstruction enters. Masks are rectangles, one on each line of their file. */
class SummedAreaTest {
    private static final String LEFT_CELL = "5,7,29,21";

    private final List<String> notes = new ArrayList<>();
    private UnaryOperator<Point> turning = at -> at;

    /** A cell of 20 nN at x = 17, and one of 40 nN at x = 43. */
    private static Point twoCells(Point at) {
        return Dipoles.traction(at, 17, 20).plus(Dipoles.traction(at, 43, 40));
    }

    private static MaskFile mask(String rectangles, Map<String, String> settings) {
        return new MaskFile(Dipoles.file("it's.csv", rectangles), settings, SamplePlugins.ALL);
    }

    private static SummedArea within(String rectangles, double margin) {
        return new SummedArea(mask(rectangles, Map.of("pixel-size", "1")), margin, null);
    }

    private static SummedArea region(double left, double top, double right, double bottom) {
        return new SummedArea(null, 0, new Bounds(left, top, right, bottom));
    }

    private static SummedArea whole() {
        return new SummedArea(null, 0, null);
    }

    /** The gel moves by 1 µm for each kPa, and the pixels of its images have 0.5 µm. */
    private List<FieldSums> sum(SummedArea area, UnaryOperator<Point> traction) {
        VectorField field = Fields.of(Dipoles.GRID, traction);
        MeasuredField measured = new MeasuredField(
                field, new BitMask(Dipoles.GRID, (column, row) -> true), List.of(), turning, OptionalDouble.empty());
        notes.clear();
        return area.sum(
                        new LoadedGel(0, field, field, 0),
                        measured,
                        1,
                        OptionalDouble.of(0.5),
                        new CollectedNotes(notes))
                .sums();
    }

    private void assertLeftCell(FieldSums sums) {
        assertEquals(-2 * 20 * Dipoles.ARM, Dipoles.moment(sums), 0.01);
        assertEquals(40, sums.traction().total().mean(), 0.01);
        assertEquals(0, sums.centroid().minus(new Point(17, Dipoles.Y)).length(), 1e-9);
    }

    private void assertWarns(SummedArea area, UnaryOperator<Point> traction, String warning) {
        sum(area, traction);
        assertTrue(Dipoles.warnings(notes).toString().contains(warning), notes.toString());
    }

    @Test
    void theWholeFieldHoldsBothCells() {
        assertEquals(
                -2 * 60 * Dipoles.ARM,
                Dipoles.moment(sum(whole(), SummedAreaTest::twoCells).get(0)),
                0.01);
        assertEquals(List.of(), Dipoles.warnings(notes));
    }

    @Test
    void aMaskARegionOrBothGiveOneCellAlone() {
        for (SummedArea area : List.of(
                region(5, 7, 29, 21),
                within(LEFT_CELL, 0),
                within("12,14,22,14", 7),
                new SummedArea(mask("5,7,55,21", Map.of("pixel-size", "1")), 0, new Bounds(0, 0, 29, 30)))) {
            assertLeftCell(sum(area, SummedAreaTest::twoCells).get(0));
            assertEquals(List.of(), Dipoles.warnings(notes));
        }
    }

    @Test
    void aMaskWithoutAUnitTakesThePixelsOfTheDisplacement() {
        assertLeftCell(sum(new SummedArea(mask("10,14,58,42", Map.of()), 0, null), SummedAreaTest::twoCells)
                .get(0));
        assertRefused(
                () -> mask(LEFT_CELL, Map.of())
                        .read(OptionalInt.empty(), OptionalDouble.empty(), new CollectedNotes(notes)),
                "--mask-set pixel-size=...");
    }

    /** The cell lies at y = 14 with y down, which is 18 in a displacement file with y up. */
    @ParameterizedTest
    @CsvSource({"false, -14, its editor shows it", "false, 14, mirrors", "true, 18, turned with it"})
    void aMaskWithYUpFindsTheCellOverEitherField(boolean fieldHasYUp, int y, String note) {
        turning = at -> fieldHasYUp ? new Point(at.x(), 32 - at.y()) : at;
        MaskFile mask = mask("5," + (y - 7) + ",29," + (y + 7), Map.of("pixel-size", "1", "y-up", "true"));
        assertLeftCell(
                sum(new SummedArea(mask, 0, null), SummedAreaTest::twoCells).get(0));
        assertTrue(notes.toString().contains(note), notes.toString());
    }

    @Test
    void labelledCellsGetARowEachAndShareTheMarginBetweenThem() {
        List<FieldSums> rows = sum(within("8,10,27,18\n34,10,52,18\n100,0,110,5", 6), SummedAreaTest::twoCells);
        assertEquals(List.of(0, 1, 2), rows.stream().map(FieldSums::label).toList());
        assertArrayEquals(
                new double[] {-600, -200, -400},
                rows.stream().mapToDouble(Dipoles::moment).toArray(),
                0.01);
        assertEquals(rows.get(0).area(), rows.get(1).area() + rows.get(2).area());
        assertEquals(4, rows.get(2).strainEnergy() / rows.get(1).strainEnergy(), 1e-6);
        assertTrue(notes.toString().contains("the labels 3 cover no point"), notes.toString());
    }

    @Test
    void cellsWhoseRowsAreInDoubtAreNamed() {
        assertWarns(
                within(LEFT_CELL + "\n50,28,52,30", 0),
                SummedAreaTest::twoCells,
                "labels 2 cover fewer than 16 points");
        assertWarns(
                within(LEFT_CELL + "\n31,7,43,21", 0),
                SummedAreaTest::twoCells,
                "labels 2 have forces that do not balance");
        assertWarns(
                within(LEFT_CELL + "\n31,7,55,21", 0),
                at -> Dipoles.traction(at, 17, 20).plus(Dipoles.traction(at, 43, -5)),
                "labels 2 push outwards");
    }

    @Test
    void anAreaThatMissesOrCutsTheCellIsReported() {
        assertRefused(
                () -> sum(region(-200, -200, -190, -190), SummedAreaTest::twoCells),
                "no point of the field",
                "x from -0.5 to 60.5");
        assertWarns(region(12, 7, 22, 21), SummedAreaTest::twoCells, "cuts through traction");
        assertWarns(region(5, -20, 29, 21), SummedAreaTest::twoCells, "reaches beyond the field");
        assertWarns(region(5, 7, 43, 21), SummedAreaTest::twoCells, "do not balance");
    }

    @Test
    void theWholeFieldWarnsOfANeighbourAndOfWrongSigns() {
        assertWarns(whole(), at -> Dipoles.traction(at, 30, 20).plus(Dipoles.traction(at, 64, 20)), "at the rim");
        assertWarns(whole(), at -> Dipoles.traction(at, 30, -20), "may have been swapped");
        UnaryOperator<Point> flipped = at -> {
            Point from = at.minus(new Point(30, 16));
            return new Point(-from.x(), from.y()).times(Math.exp(-Math.pow(from.length() / 4, 2)));
        };
        assertWarns(whole(), flipped, "pushes outwards along y");
    }

    @ParameterizedTest
    @CsvSource({
        "cell.DXF, drawing, true",
        "cell.svg, drawing, false",
        "cell.roi, outline, false",
        "cell.ome.tif, image, false"
    })
    void theEndingOfAMaskChoosesItsReaderAndItsDirectionOfY(String name, String type, boolean yUp) {
        assertEquals(type, MaskFile.typeOf(name));
        assertEquals(yUp, new MaskFile(Dipoles.file(name, ""), Map.of(), SamplePlugins.ALL).hasYUp());
    }
}
