package org.micropotts.engine.contour.mesh;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.contour.polygon.Loops.circle;
import static org.micropotts.engine.contour.polygon.Loops.free;

import java.awt.geom.Line2D;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.Vertex;

class CrossingsTest {
    private static Line2D edge(Loop loop, int i) {
        Vertex from = loop.vertices[i];
        Vertex to = loop.vertices[loop.next(i)];
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    /** Tries every pair of edges that share no vertex. */
    private static Set<Crossings.Pair> allCrossings(Loop one, Loop other) {
        Set<Crossings.Pair> pairs = new HashSet<>();
        for (int i = 0; i < one.size(); i++) {
            for (int j = 0; j < other.size(); j++) {
                boolean distinct = !one.equals(other) || (j > i + 1 && one.next(j) != i);
                if (distinct && edge(one, i).intersectsLine(edge(other, j))) {
                    pairs.add(new Crossings.Pair(i, j));
                }
            }
        }
        return pairs;
    }

    /** A circle whose vertices are displaced at random, by enough that some loops cross themselves. */
    private static Loop roughCircle(double x, SplittableRandom random) {
        double noise = random.nextDouble(0.1, 1);
        return free(new Contour(circle(x, 5, 0.8).points().stream()
                .map(at -> at.plus(new Point(random.nextDouble(-noise, noise), random.nextDouble(-noise, noise))))
                .toList()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsACrossingExactlyIfThereIsOne(boolean withinOneLoop) {
        SplittableRandom random = new SplittableRandom(1);
        int crossed = 0;
        for (int trial = 0; trial < 200; trial++) {
            Loop one = roughCircle(0, random);
            Loop other = withinOneLoop ? one : roughCircle(random.nextDouble(9, 12), random);
            Crossings table = new Crossings(one);
            Crossings.Pair found = table.with(withinOneLoop ? table : new Crossings(other));
            Set<Crossings.Pair> expected = allCrossings(one, other);
            assertTrue(found == null ? expected.isEmpty() : expected.contains(found), found + " among " + expected);
            crossed += found == null ? 0 : 1;
        }
        assertTrue(crossed > 20 && crossed < 180, "both outcomes should occur: " + crossed);
    }
}
