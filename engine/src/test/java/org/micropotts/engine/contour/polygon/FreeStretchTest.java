package org.micropotts.engine.contour.polygon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.contour.polygon.Loops.circle;
import static org.micropotts.engine.contour.polygon.Loops.free;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreeStretchTest {
    /** A cell below the x axis whose top is an arc of radius 10 and half angle 0.5, in eight edges; sign −1 bulges. */
    private static List<Vertex> cellWithArc(int sign) {
        List<Vertex> vertices = new ArrayList<>();
        for (int i = 0; i <= 8; i++) {
            double angle = 0.5 - i / 8.0;
            vertices.add(new Vertex(
                    10 * Math.sin(angle),
                    sign * 10 * (Math.cos(0.5) - Math.cos(angle)),
                    i % 8 == 0 ? Footing.EDGE : Footing.FREE));
        }
        vertices.add(new Vertex(0, -20, Footing.ADHERENT));
        return vertices;
    }

    @Test
    void aCoarsePolygonGivesTheRadiusOfTheArcThatItSamples() {
        List<FreeStretch> stretches = FreeStretch.of(new Loop(cellWithArc(1)));
        assertEquals(1, stretches.size());
        assertTrue(stretches.get(0).isArc());
        assertEquals(10, stretches.get(0).arc().radius(), 0.01);
        assertEquals(10, stretches.get(0).length(), 0.001);
    }

    @Test
    void aStretchMayPassTheStartOfItsLoop() {
        List<Vertex> vertices = cellWithArc(1);
        Collections.rotate(vertices, -3);
        FreeStretch stretch = FreeStretch.of(new Loop(vertices)).get(0);
        assertEquals(List.of(7, 5), List.of(stretch.first(), stretch.last()));
        assertEquals(10, stretch.arc().radius(), 0.01);
    }

    @Test
    void aBulgeIsNoArcAndCountsWithItsSpan() {
        FreeStretch bulge = FreeStretch.of(new Loop(cellWithArc(-1))).get(0);
        assertFalse(bulge.isArc());
        assertEquals(20 * Math.sin(0.5), bulge.length(), 1e-12);
    }

    @Test
    void aLoopWithoutAnchorsHasNoStretch() {
        assertEquals(List.of(), FreeStretch.of(free(circle(0, 4, 1))));
    }
}
