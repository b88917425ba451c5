package org.micropotts.engine.work.mask;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.plugin.SamplePlugins.Shape;

class RegionOutlineTest {
    private static final Bounds WINDOW = new Bounds(-6, -6, 6, 6);

    private static Geometry outline(Predicate<Point> holds) {
        return RegionOutline.of(new Shape(WINDOW, holds), WINDOW, 0.25);
    }

    private static Set<Point> corners(Geometry outline) {
        return Stream.of(outline.getCoordinates())
                .map(corner -> new Point(corner.x, corner.y))
                .collect(Collectors.toSet());
    }

    private static boolean isLeftOf(Point from, Point to, Point at) {
        return (to.x() - from.x()) * (at.y() - from.y()) >= (to.y() - from.y()) * (at.x() - from.x());
    }

    @Test
    void cornersAreSharpAndStraightEdgesHaveNoOthers() {
        Point a = new Point(-5.013, -4);
        Point b = new Point(5.9, -3.3);
        Point c = new Point(-4, 0.5);
        assertEquals(
                Set.of(a, b, c),
                corners(outline(at -> isLeftOf(a, b, at) && isLeftOf(b, c, at) && isLeftOf(c, a, at))));
    }

    @Test
    void aCircleIsFollowedToThreeNanometres() {
        Geometry disc = outline(at -> at.length() <= 5);
        // Rounding to whole nanometres moves a vertex by up to half the diagonal of one.
        double rounding = 0.0005 * Math.sqrt(2);
        corners(disc).forEach(corner -> assertEquals(5, corner.length(), rounding));
        assertEquals(
                5,
                disc.getBoundary().distance(RegionOutline.FACTORY.createPoint(new Coordinate(0, 0))),
                0.003 + rounding);
    }

    @Test
    void anIslandInAHoleIsKept() {
        Geometry target = outline(at -> {
            double square = Math.max(Math.abs(at.x()), Math.abs(at.y()));
            return square <= 1 || (square >= 3 && square <= 5);
        });
        assertEquals(2, target.getNumGeometries());
        assertEquals(100 - 36 + 4, target.getArea(), 1e-9);
    }

    @Test
    void anEndlessRegionEndsAtTheWindowAndAnEmptyOneHasNoPolygon() {
        assertEquals(12 * 3, outline(at -> Math.abs(at.y()) <= 1.5).getArea(), 1e-9);
        assertTrue(outline(at -> false).isEmpty());
    }
}
