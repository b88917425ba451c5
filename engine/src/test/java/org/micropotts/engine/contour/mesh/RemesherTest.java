package org.micropotts.engine.contour.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.contour.polygon.Loops.circle;
import static org.micropotts.engine.contour.polygon.Loops.free;
import static org.micropotts.engine.contour.polygon.Loops.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.contour.polygon.Footing;
import org.micropotts.engine.contour.polygon.FreeStretch;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.Loops;
import org.micropotts.engine.contour.polygon.Vertex;

class RemesherTest {
    private static final Remesher EVEN = new Remesher(Loops.BARE, 0.25, 0.25);

    @Test
    void aLoopWithSuitableEdgesIsLeftAlone() {
        Loop loop = free(circle(0, 5, 0.25));
        assertSame(loop, EVEN.remesh(loop));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 1.5})
    void edgesGetTheirLengthAndVerticesStayOnTheCircle(double edge) {
        Loop loop = EVEN.remesh(free(circle(0, 5, edge)));
        DoubleSummaryStatistics lengths = Arrays.stream(loop.edgeLength).summaryStatistics();
        assertTrue(lengths.getMin() >= 0.45 * 0.25 && lengths.getMax() <= 1.4 * 0.25, lengths.toString());
        for (Vertex vertex : loop.vertices) {
            assertEquals(5, vertex.position().length(), 1e-3);
        }
    }

    @Test
    void aTinyLoopKeepsEightVertices() {
        assertEquals(8, EVEN.remesh(free(circle(0, 0.05, 0.01))).size());
    }

    @Test
    void newVerticesOfAContourOnThePatternsEdgeLieOnThatEdge() {
        Loop coarse = new Loop(circle(0, 5 - 1e-8, 1).points().stream()
                .map(at -> new Vertex(at.x(), at.y(), Footing.EDGE))
                .toList());
        Loop fine = new Remesher(region((x, y) -> Math.hypot(x, y) < 5), 0.25, 0.25).remesh(coarse);
        assertEquals(4 * coarse.size(), fine.size());
        for (Vertex vertex : fine.vertices) {
            assertEquals(Footing.EDGE, vertex.footing());
            assertEquals(5, vertex.position().length(), 1e-7);
        }
    }

    @Test
    void ofTwoCloseVerticesTheOneOnThePatternsEdgeStays() {
        List<Vertex> vertices = new ArrayList<>(List.of(free(circle(0, 5, 0.25)).vertices));
        Vertex anchor = new Vertex(5, 0.01, Footing.EDGE);
        vertices.add(1, anchor);
        Loop loop = EVEN.remesh(new Loop(vertices));
        assertEquals(vertices.subList(1, vertices.size()), List.of(loop.vertices));
    }

    @Test
    void edgesShrinkTowardsTheAnchorsOfAnArcAndNowhereElse() {
        Region leftHalf = region((x, y) -> x < 0);
        Loop loop = new Remesher(leftHalf, 0.25, 0.01).remesh(Loop.of(circle(0, 5, 0.25), leftHalf));
        FreeStretch arc = FreeStretch.of(loop).get(0);
        assertEquals(0.01, loop.edgeLength[arc.first()], 0.004);
        assertEquals(0.01, loop.edgeLength[loop.previous(arc.last())], 0.004);
        for (int i = 0; i < loop.size(); i++) {
            assertTrue(Math.abs(loop.vertices[i].x()) < 1.5 || loop.edgeLength[i] > 0.2, "edge " + i);
        }
    }
}
