package org.micropotts.engine.contour.polygon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.geometry.Contours;

/** Loops for tests. */
public final class Loops {
    /** Nowhere adhesive. */
    public static final Region BARE = region((x, y) -> false);

    private Loops() {}

    public static Region region(BiPredicate<Double, Double> adhesive) {
        return TestModel.pattern(null, adhesive).region(null);
    }

    /** Takes x and y of each corner. */
    public static Contour polygon(double... corners) {
        return new Contour(IntStream.range(0, corners.length / 2)
                .mapToObj(i -> new Point(corners[2 * i], corners[2 * i + 1]))
                .toList());
    }

    public static Contour circle(double x, double radius, double edge) {
        return Contours.circle(new Point(x, 0), radius, edge);
    }

    /** The same polygon as a hole. */
    public static Contour reversed(Contour contour) {
        List<Point> points = new ArrayList<>(contour.points());
        Collections.reverse(points);
        return new Contour(points);
    }

    /** A loop off the pattern. */
    public static Loop free(Contour contour) {
        return Loop.of(contour, BARE);
    }
}
