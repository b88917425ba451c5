package org.micropotts.engine.model.geometry;

import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;

/** Questions about rectangles. */
public final class Boxes {
    private Boxes() {}

    /** The least rectangle round some others, of which there must be one. */
    public static Bounds around(Stream<Bounds> boxes) {
        return boxes.reduce(Bounds::union).orElseThrow();
    }

    public static Bounds around(Point centre, double halfWidth, double halfHeight) {
        return new Bounds(
                centre.x() - halfWidth, centre.y() - halfHeight, centre.x() + halfWidth, centre.y() + halfHeight);
    }

    public static Bounds moved(Bounds box, Point by) {
        return new Bounds(box.minX() + by.x(), box.minY() + by.y(), box.maxX() + by.x(), box.maxY() + by.y());
    }

    public static boolean holds(Bounds box, Point point) {
        return point.x() >= box.minX() && point.x() <= box.maxX() && point.y() >= box.minY() && point.y() <= box.maxY();
    }

    public static boolean holds(Bounds box, Bounds inner) {
        return holds(box, new Point(inner.minX(), inner.minY())) && holds(box, new Point(inner.maxX(), inner.maxY()));
    }

    static boolean overlap(Bounds one, Bounds other) {
        return one.minX() <= other.maxX()
                && other.minX() <= one.maxX()
                && one.minY() <= other.maxY()
                && other.minY() <= one.maxY();
    }

    /** To the nearest point of the rectangle; 0 within it. */
    static double distance(Bounds box, Point point) {
        return new Point(
                        Math.max(0, Math.max(box.minX() - point.x(), point.x() - box.maxX())),
                        Math.max(0, Math.max(box.minY() - point.y(), point.y() - box.maxY())))
                .length();
    }
}
