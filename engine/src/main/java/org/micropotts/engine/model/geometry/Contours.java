package org.micropotts.engine.model.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/** Shapes as contours, and questions about them. */
public final class Contours {
    private Contours() {}

    /** A regular polygon on a circle, with edges of at most a given length and the symmetry of a square. */
    public static Contour circle(Point centre, double radius, double edge) {
        int count = 4 * (int) Math.max(3, Math.ceil(Math.PI * radius / 2 / edge));
        return new Contour(IntStream.range(0, count)
                .mapToObj(i -> centre.plus(new Point(radius, 0).rotated(2 * Math.PI * i / count)))
                .toList());
    }

    /** The same polygon, with each edge cut into equal parts of at most a given length. */
    public static Contour subdivided(Contour contour, double edge) {
        List<Point> corners = contour.points();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point side = corners.get((i + 1) % corners.size()).minus(from);
            int parts = (int) Math.ceil(side.length() / edge);
            for (int part = 0; part < parts; part++) {
                points.add(from.plus(side.times((double) part / parts)));
            }
        }
        return new Contour(points);
    }

    /** The least convex polygon round some contours, by Andrew's monotone chain. */
    public static Contour convexHull(List<Contour> contours) {
        List<Point> points = new ArrayList<>();
        contours.forEach(contour -> points.addAll(contour.points()));
        points.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        List<Point> hull = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            int start = hull.size();
            for (Point point : points) {
                while (hull.size() >= start + 2
                        && new Contour(List.of(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)).area()
                                <= 0) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(points);
        }
        return new Contour(hull);
    }

    /** Whether a point lies within a polygon, be that an outline or a hole. */
    public static boolean encloses(Contour contour, Point point) {
        boolean inside = false;
        Point from = contour.points().get(contour.points().size() - 1);
        for (Point to : contour.points()) {
            if ((from.y() > point.y()) != (to.y() > point.y())) {
                inside ^= point.x() < from.x() + (point.y() - from.y()) * (to.x() - from.x()) / (to.y() - from.y());
            }
            from = to;
        }
        return inside;
    }
}
