package org.micropotts.engine.contour.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.micropotts.engine.contour.polygon.Loops.circle;
import static org.micropotts.engine.contour.polygon.Loops.free;
import static org.micropotts.engine.contour.polygon.Loops.polygon;
import static org.micropotts.engine.contour.polygon.Loops.reversed;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.model.geometry.Contours;

class UntangledTest {
    private static final double EDGE = 0.1;

    private static Untangled untangle(Contour... contours) {
        return Untangled.of(
                Stream.of(contours)
                        .map(contour -> free(Contours.subdivided(contour, EDGE)))
                        .toList(),
                EDGE);
    }

    private static void assertAreas(Untangled cell, double... areas) {
        assertArrayEquals(
                areas, cell.loops().stream().mapToDouble(loop -> loop.area).toArray(), 0.1);
    }

    @Test
    void overlappingLoopsFuse() {
        Untangled cell = untangle(polygon(0, 0, 4, 0, 4, 4, 0, 4), polygon(2.95, 1.95, 8, 1.95, 8, 8, 2.95, 8));
        assertAreas(cell, 16 + 5.05 * 6.05 - 1.05 * 2.05);
        assertEquals(0, cell.tornOff());
    }

    @Test
    void armsThatOverlapEncloseAHole() {
        Untangled cell = untangle(
                polygon(0, 0, 10, 0, 10, 9.55, 4.55, 9.55, 4.55, 8.45, 8, 8.45, 8, 2, 2, 2, 2, 8, 6, 8, 6, 10, 0, 10));
        assertAreas(cell, 100 - 4 * 0.45, -(36 + 2 * 0.45));
    }

    @Test
    void aNeckWhoseSidesHavePassedEachOtherPartsAndTheLargerPieceStays() {
        Untangled cell = untangle(polygon(-6, -3, 0, 1, 3, -2, 3, 2, 0, -1, -6, 3));
        assertAreas(cell, 6 * 4.5 / 2);
        assertEquals(4 * 2 / 2.0, cell.tornOff(), 0.1);
    }

    @Test
    void aTinyHoleClosesAndAHoleOutsideTheCellGoes() {
        Untangled cell = untangle(circle(0, 5, EDGE), reversed(circle(0, 0.08, EDGE)), reversed(circle(20, 2, EDGE)));
        assertAreas(cell, 25 * Math.PI);
    }

    @Test
    void aCellThatHasTurnedInsideOutIsGone() {
        assertAreas(untangle(reversed(circle(0, 1, EDGE))));
    }
}
