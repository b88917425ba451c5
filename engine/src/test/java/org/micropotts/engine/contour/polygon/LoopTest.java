package org.micropotts.engine.contour.polygon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.contour.polygon.Loops.circle;
import static org.micropotts.engine.contour.polygon.Loops.free;
import static org.micropotts.engine.contour.polygon.Loops.polygon;
import static org.micropotts.engine.contour.polygon.Loops.reversed;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LoopTest {
    @Test
    void aRegularPolygonHasTheCurvatureAndNormalsOfItsCircle() {
        Loop loop = free(circle(0, 4, 1));
        for (int i = 0; i < loop.size(); i++) {
            assertEquals(1 / 4.0, loop.curvature[i], 1e-12);
            assertEquals(loop.vertices[i].x() / 4, loop.normalX[i], 1e-12);
            assertEquals(loop.vertices[i].y() / 4, loop.normalY[i], 1e-12);
        }
    }

    @Test
    void aHoleHasNegativeAreaAndCurvature() {
        Loop hole = free(reversed(polygon(0, 0, 3, 0, 3, 2, 0, 2)));
        assertEquals(-6, hole.area, 1e-12);
        assertEquals(10, hole.length, 1e-12);
        assertEquals(-Math.sqrt(2) / 2.5, hole.curvature[0], 1e-12);
    }

    @Test
    void aRepeatedVertexLeavesAllNumbersFinite() {
        Loop loop = free(polygon(0, 0, 3, 0, 3, 0, 0, 4));
        assertEquals(6, loop.area, 1e-12);
        assertTrue(Arrays.stream(loop.curvature).allMatch(Double::isFinite));
    }

    @Test
    void bisectionEndsOnTheSideWhereTheConditionHolds() {
        double below = Vertex.bisect(0, 0.25, x -> x < 0.1);
        double above = Vertex.bisect(0.25, 0, x -> x > 0.1);
        assertTrue(below < 0.1 && above > 0.1);
        assertEquals(below, above, 3e-8);
    }
}
