package org.micropotts.engine.work.design.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Contours;

class ClearancesTest {
    private static final Point ORIGIN = new Point(0, 0);

    private static Contour circle(Point centre, double radius) {
        return Contours.circle(centre, radius, 0.1);
    }

    /** Takes x and y of each corner, clockwise, and turns the polygon off the axes. */
    private static Contour polygon(double... corners) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < corners.length; i += 2) {
            Point from = new Point(corners[i], corners[i + 1]);
            Point edge = new Point(corners[(i + 2) % corners.length], corners[(i + 3) % corners.length]).minus(from);
            int steps = (int) (edge.length() / 0.1);
            IntStream.range(0, steps)
                    .forEach(step -> points.add(
                            from.plus(edge.times((double) step / steps)).rotated(0.4)));
        }
        return new Contour(points);
    }

    private static void assertClearances(double line, double gap, Contour... contours) {
        Clearances found = Clearances.of(List.of(contours));
        assertEquals(line, found.line(), 0.005);
        assertEquals(gap, found.gap(), 0.005);
    }

    @Test
    void aRingIsALineRoundAHole() {
        List<Point> hole = new ArrayList<>(circle(ORIGIN, 2).points());
        Collections.reverse(hole);
        assertClearances(3, 4, circle(ORIGIN, 5), new Contour(hole));
    }

    @Test
    void theSmallerOfTwoDotsIsTheLine() {
        assertClearances(2, 1.5, circle(ORIGIN, 4), circle(new Point(6.5, 0), 1));
    }

    @Test
    void aSlotIsAGapAndRightAnglesAreNeither() {
        assertClearances(2, 1, polygon(0, 0, 2, 0, 2, 12, 3, 12, 3, 0, 8, 0, 8, 16, 0, 16));
        assertClearances(6, Double.POSITIVE_INFINITY, polygon(0, 0, 10, 0, 10, 6, 0, 6));
    }

    @Test
    void onlyAVerySharpTipIsAThinLine() {
        assertTrue(Clearances.of(List.of(polygon(0, 0, 20, 3, 0, 6))).line() < 0.2);
        assertClearances(6, Double.POSITIVE_INFINITY, polygon(0, 0, 12, 0, 18, 6, 6, 6));
    }
}
