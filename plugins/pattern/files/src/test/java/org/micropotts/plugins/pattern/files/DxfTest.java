package org.micropotts.plugins.pattern.files;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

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

    static String everyEntity() {
        return Fixtures.dxf(13, "", String.join(" ", HALF_DISC, OLD_POLYLINE, ELLIPSE, WIDE, SOLID, HATCH, QUARTER));
    }

    private static Read entities(String entities) {
        return Read.drawing(Fixtures.dxf(13, "", entities));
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
        String file =
                Fixtures.dxf(13, block, "0 INSERT 8 glue 2 B 10 10 20 0 41 2 50 90 70 2 44 6 0 CIRCLE 8 marks 40 50");
        Read.drawing(file).with("layer", List.of("Glue")).assertBounds(9, -10, 10, 0);
        Read.drawing(file).assertWarned("glue, marks");
    }

    @Test
    void unitsAreReadOrAskedFor() {
        Read.drawing(Fixtures.dxf(4, "", "0 CIRCLE 40 0.015")).assertBounds(-15, -15, 15, 15);
        Read.drawing(Fixtures.dxf(4, "", "0 CIRCLE 40 15")).assertWarned("Check unit");
        Read.drawing(Fixtures.dxf(0, "", "0 CIRCLE 40 15")).assertRefused("Give unit");
        Read.drawing(Fixtures.dxf(0, "", "0 CIRCLE 40 15")).with("unit", 2.0).assertBounds(-30, -30, 30, 30);
    }

    @Test
    void nothingIsLeftOutInSilence() {
        entities("0 CIRCLE 40 5 0 REGION").assertWarned("REGION");
        entities("0 CIRCLE 40 5 0 LINE 10 20 20 0 11 30 21 0").assertWarned("enclose nothing");
        Read unusedBlock = Read.drawing(Fixtures.dxf(13, "0 BLOCK 2 *D1 0 LINE 11 5 0 ENDBLK", "0 CIRCLE 40 5"));
        unusedBlock.assertArea(25 * PI);
        assertEquals(List.of(), unusedBlock.heard.warnings);
        entities("0 CIRCLE 40 five").assertRefused("should hold a number");
        Read.drawing(Fixtures.dxf().substring(0, 300)).assertRefused("cut off");
        Read.drawing("AutoCAD Binary DXF\r\n\u001a\0SECTION HEADER").assertRefused("ASCII DXF");
    }

    @Test
    void blocksThatMultiplyAreRefused() {
        StringBuilder blocks = new StringBuilder("0 BLOCK 2 B0 0 CIRCLE 40 1 0 ENDBLK");
        for (int i = 1; i <= 50; i++) {
            blocks.append(" 0 BLOCK 2 B" + i + (" 0 INSERT 2 B" + (i - 1)).repeat(2) + " 0 ENDBLK");
        }
        Read.drawing(Fixtures.dxf(13, blocks.toString(), "0 INSERT 2 B50")).assertRefused("the limit is");
    }
}
