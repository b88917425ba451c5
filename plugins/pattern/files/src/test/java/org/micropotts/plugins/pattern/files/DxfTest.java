package org.micropotts.plugins.pattern.files;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DxfTest {
    private static final String HALF_DISC = "0 ARC 10 0 20 0 40 5 50 0 51 180 0 LINE 10 5.0001 20 0 11 -5 21 0";
    private static final String OLD_POLYLINE =
            "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 10 20 0 42 1 0 SEQEND";
    private static final String ELLIPSE = "0 ELLIPSE 10 0 20 0 11 3 21 4 40 0.5 41 0 42 6.283185307";
    private static final String WIDE = "0 LWPOLYLINE 70 0 43 2 10 0 20 0 10 10 20 0 10 10 20 10";
    private static final String SOLID = "0 SOLID 10 0 20 0 11 4 21 0 12 0 22 3 13 4 23 3";
    private static final String QUARTER =
            "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.70710678 41 1 10 5 20 0 10 5 20 5 10 0 20 5"
                    + " 0 LWPOLYLINE 70 0 10 0 20 5 10 0 20 0 10 5 20 0";
    private static final String HATCH = "0 HATCH 10 0 20 0 91 2 92 1 93 1 72 2 10 0 20 0 40 5 50 0 51 360 73 1 97 0"
            + " 92 2 72 0 73 1 93 3 10 0 20 0 10 2 20 0 10 0 20 2 97 0 75 0 98 1 10 77 20 77";

    private static final String FITTED = "0 SPLINE 70 1 71 3 11 10 21 0 11 0 21 10 11 -10 21 0 11 0 21 -10";
    private static final String BOW_TIE =
            "0 LINE 10 0 20 0 11 30 21 10 0 LINE 10 30 20 10 11 30 21 0 0 LINE 10 30 20 0 11 0 21 10 0 LINE 10 0 20 10 11 0 21 0";

    static String everyEntity() {
        return SamplePattern.dxf(
                13,
                "",
                String.join(" ", HALF_DISC, OLD_POLYLINE, ELLIPSE, WIDE, SOLID, HATCH, QUARTER, FITTED, BOW_TIE));
    }

    private static Read entities(String entities) {
        return Read.drawing(SamplePattern.dxf(13, "", entities));
    }

    @Test
    void eachEntityHasItsArea() {
        entities(HALF_DISC).assertArea(12.5 * PI);
        entities(HALF_DISC).assertBounds(-5, -5, 5, 0);
        entities(OLD_POLYLINE).assertArea(25 * PI);
        entities(ELLIPSE).assertArea(12.5 * PI);
        entities(WIDE).assertArea(40);
        entities(SOLID).assertArea(12);
        entities(QUARTER).assertArea(6.25 * PI);
        entities(HATCH).assertArea(25 * PI - 2);
    }

    @Test
    void nestedOutlinesAlternateAndOverlappingOnesAddUp() {
        String target = "0 CIRCLE 40 2 0 CIRCLE 40 10 0 CIRCLE 40 6";
        entities(target).assertArea(68 * PI);
        entities(target + " 0 CIRCLE 40 10 0 CIRCLE 40 6").assertArea(68 * PI);
        entities(target).with("fillHoles", true).assertArea(100 * PI);
        entities(HATCH + " 0 CIRCLE 40 5").assertArea(25 * PI - 2);
        entities(
                        "0 LWPOLYLINE 70 1 10 0 20 0 10 9 20 0 10 9 20 1 10 0 20 1 0 LWPOLYLINE 70 1 10 0 20 0 10 1 20 0 10 1 20 9 10 0 20 9")
                .assertArea(17);
    }

    @Test
    void invertGivesWhatAFrameLeavesFree() {
        entities("0 LWPOLYLINE 70 1 10 -9 20 -9 10 9 20 -9 10 9 20 9 10 -9 20 9 0 CIRCLE 40 5")
                .with("invert", true)
                .assertArea(25 * PI);
    }

    @Test
    void anEntityOnATurnedOverPlaneIsMirrored() {
        entities("0 CIRCLE 10 10 20 3 40 2 230 -1").assertBounds(-12, -5, -8, -1);
    }

    @Test
    void insertsScaleTurnRepeatAndPassOnTheirLayer() {
        String block = "0 BLOCK 2 b 10 1 20 0 0 SOLID 8 0 10 1 20 0 11 3 21 0 12 1 22 1 13 3 23 1 0 ENDBLK";
        String file = SamplePattern.dxf(
                13, block, "0 INSERT 8 glue 2 B 10 10 20 0 41 2 50 90 70 2 44 6 0 CIRCLE 8 marks 40 50");
        Read.drawing(file).with("layer", List.of("Glue")).assertBounds(9, -10, 10, 0);
        Read.drawing(file).assertWarned("glue, marks");
    }

    @Test
    void unitsAreReadOrAskedFor() {
        Read.drawing(SamplePattern.dxf(4, "", "0 CIRCLE 40 0.015")).assertBounds(-15, -15, 15, 15);
        Read.drawing(SamplePattern.dxf(4, "", "0 CIRCLE 40 15")).assertWarned("Check unit");
        Read.drawing(SamplePattern.dxf(0, "", "0 CIRCLE 40 15")).assertRefused("Give unit");
        Read.drawing(SamplePattern.dxf(0, "", "0 CIRCLE 40 15"))
                .with("unit", 2.0)
                .assertBounds(-30, -30, 30, 30);
    }

    @Test
    void nothingIsLeftOutInSilence() {
        entities("0 CIRCLE 40 5 0 REGION").assertWarned("REGION");
        entities("0 CIRCLE 40 5 0 LINE 10 20 20 0 11 30 21 0").assertWarned("enclose nothing");
        Read unusedBlock = Read.drawing(SamplePattern.dxf(13, "0 BLOCK 2 *D1 0 LINE 11 5 0 ENDBLK", "0 CIRCLE 40 5"));
        unusedBlock.assertArea(25 * PI);
        assertEquals(List.of(), unusedBlock.notes.warnings);
        entities("0 CIRCLE 40 five").assertRefused("should hold a number");
        Read.drawing(SamplePattern.dxf().substring(0, 300)).assertRefused("cut off");
        Read.drawing("AutoCAD Binary DXF\r\n\u001a\0SECTION HEADER").assertRefused("ASCII DXF");
    }

    @Test
    void blocksThatMultiplyAreRefused() {
        StringBuilder blocks = new StringBuilder("0 BLOCK 2 B0 0 CIRCLE 40 1 0 ENDBLK");
        for (int i = 1; i <= 50; i++) {
            blocks.append(" 0 BLOCK 2 B" + i + (" 0 INSERT 2 B" + (i - 1)).repeat(2) + " 0 ENDBLK");
        }
        Read.drawing(SamplePattern.dxf(13, blocks.toString(), "0 INSERT 2 B50")).assertRefused("the limit is");
    }

    private static String hatch(int style, double... radii) {
        return "0 HATCH"
                + Arrays.stream(radii)
                        .mapToObj(r -> " 92 1 93 1 72 2 40 " + r + " 50 0 51 360 73 1 97 0")
                        .collect(Collectors.joining())
                + " 75 " + style + " ";
    }

    private static String box(double left, double bottom, double right, double top) {
        return " 0 LWPOLYLINE 70 1 10 " + left + " 20 " + bottom + " 10 " + right + " 20 " + bottom + " 10 " + right
                + " 20 " + top + " 10 " + left + " 20 " + top;
    }

    private static Read withLayers(String table, String blocks, String entities) {
        return Read.drawing(("0 SECTION 2 TABLES " + table + " 0 ENDSEC ").replace(" ", "\r\n")
                + SamplePattern.dxf(13, blocks, entities));
    }

    @ParameterizedTest
    @ValueSource(strings = {"70 1", "62 -7", "290 0"})
    void aHiddenLayerIsLeftOutUnlessItIsNamed(String state) {
        Read read = withLayers("0 LAYER 2 Guide " + state, "", "0 CIRCLE 40 5 0 CIRCLE 8 GUIDE 40 9");
        read.assertArea(25 * PI);
        read.assertWarned("hidden layers GUIDE");
        read.with("layer", List.of("guide")).assertArea(81 * PI);
        withLayers("0 LAYER 2 guide " + state, "", "0 CIRCLE 8 guide 40 9").assertRefused("hidden layers: guide");
    }

    @Test
    void aFrozenLayerHidesAllThatItPlacesAndOneThatIsOffOnlyItsOwn() {
        String block = "0 BLOCK 2 B 0 CIRCLE 8 0 40 9 0 CIRCLE 8 dots 40 4 0 ENDBLK";
        String entities = "0 CIRCLE 40 2 0 INSERT 8 guide 2 B";
        withLayers("0 LAYER 2 guide 70 1", block, entities).assertArea(4 * PI);
        withLayers("0 LAYER 2 guide 62 -1", block, entities).assertArea(16 * PI);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 SPLINE 8 notes",
                "0 CIRCLE 8 notes 40 1 210 1",
                "0 CIRCLE 8 notes 40 x",
                "0 INSERT 8 notes 2 ABSENT"
            })
    void whatIsNotAskedForCannotFail(String faulty) {
        entities("0 CIRCLE 40 5 " + faulty).assertRefused("cannot be read");
        entities("0 CIRCLE 40 5 " + faulty).with("layer", List.of("0")).assertArea(25 * PI);
        Read.drawing(SamplePattern.dxf(13, "0 BLOCK 2 UNUSED " + faulty + " 0 ENDBLK", "0 CIRCLE 40 5"))
                .assertArea(25 * PI);
    }

    @Test
    void hatchesAddUpAndEachHasItsOwnHoles() {
        entities(hatch(0, 10) + hatch(0, 4)).assertArea(100 * PI);
        entities(hatch(0, 10) + "0 CIRCLE 40 4").assertArea(100 * PI);
        entities(hatch(0, 10, 6) + hatch(0, 8)).assertArea(100 * PI);
        entities(hatch(0, 10, 6, 3)).assertArea(73 * PI);
        entities(hatch(1, 10, 6, 3)).assertArea(64 * PI);
        entities(hatch(2, 10, 6, 3)).assertArea(100 * PI);
        entities(hatch(0, 4) + "0 CIRCLE 40 10").assertWarned("round a hatch");
    }

    @Test
    void linesThatCrossStillFormALoop() {
        Read read = entities(BOW_TIE);
        read.assertArea(150);
        assertEquals(List.of(), read.notes.warnings);
    }

    @Test
    void shapesThatTouchAreOneIslandWithoutAGap() {
        Read mushroom = entities(HALF_DISC + box(-1, -8, 1, -1e-5));
        assertTrue(mushroom.region().contains(0, 5e-6));
        mushroom.island(1).assertArea(12.5 * PI + 16);
        entities("0 CIRCLE 40 5 0 CIRCLE 10 9.998477 20 0.174524 40 5")
                .island(1)
                .assertArea(50 * PI);
        entities(box(0, 0, 9, 9) + box(9, 9, 12, 12)).island(1).assertArea(90);
        entities(box(0, 0, 9, 9) + box(9.05, 0, 12, 9)).assertWarned("2 separate islands");
        entities(box(0, 0, 9, 9) + box(2, 1e-9, 4, 5)).assertArea(81);
    }

    @Test
    void aChoiceAmongJoinedShapesIsNoted() {
        String apart = box(0, 0, 9, 9) + box(30, 0, 39, 9);
        entities(apart + box(9, 9, 12, 12)).island(2).assertNoted("count as one island");
        entities(apart + box(9.00001, 0, 12, 9)).island(2).assertNoted("count as one island");
        for (Read silent : List.of(entities(apart).island(2), entities(apart + box(9, 9, 12, 12)))) {
            silent.region();
            assertFalse(silent.notes.information.toString().contains("count as one island"));
        }
    }

    @Test
    void aSplineOfFitPointsHasContinuousCurvature() {
        // Through four points of a circle of radius r, the periodic spline has tangents of 3r/2 and encloses 61r²/20.
        entities(FITTED).assertArea(305);
        // The natural one through three points is y = h (3s − s³) / 2 on each half, with a mean of 5h/8.
        String arch = "0 SPLINE 11 -8 21 0 11 0 21 6 11 8 21 0";
        String base = " 0 LINE 10 -8 20 0 11 8 21 0";
        entities(arch + base).assertArea(16 * 6 * 5 / 8.0);
        // One span with upright ends is x = L (3s² − 2s³) and y = L s (1 − s), which encloses L²/5.
        entities("0 SPLINE 12 0 22 1 13 0 23 -1 11 -8 21 0 11 8 21 0" + base).assertArea(256 / 5.0);
    }
}
