package org.micropotts.app.physics;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/** How far a shape is from a circle. */
public final class Harmonics {
    private Harmonics() {}

    /** (c, s) in r(θ) = r₀·(1 + c·cos nθ + s·sin nθ) about the centroid, for small c and s. */
    public static Point of(Contour contour, int order) {
        List<Point> points = contour.points();
        Point centroid = new Point(0, 0);
        double area = contour.area();
        for (int i = 0; i < points.size(); i++) {
            Point from = points.get(i);
            Point to = points.get((i + 1) % points.size());
            centroid = centroid.plus(from.plus(to).times(cross(from, to) / (6 * area)));
        }
        Point harmonic = new Point(0, 0);
        for (int i = 0; i < points.size(); i++) {
            Point from = points.get(i).minus(centroid);
            Point to = points.get((i + 1) % points.size()).minus(centroid);
            double angle = order * Math.atan2(from.y() + to.y(), from.x() + to.x());
            harmonic = harmonic.plus(new Point(Math.cos(angle), Math.sin(angle)).times(cross(from, to) / (2 * area)));
        }
        return harmonic;
    }

    private static double cross(Point a, Point b) {
        return a.x() * b.y() - a.y() * b.x();
    }
}
