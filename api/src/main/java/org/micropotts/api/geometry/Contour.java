package org.micropotts.api.geometry;

import java.util.List;

/**
 * A closed polygon. It runs clockwise in a picture around what it outlines, and anticlockwise around a hole.
 *
 * @param points the vertices; the first is not repeated at the end
 */
public record Contour(List<Point> points) {
    /**
     * Copies the vertices.
     *
     * @param points the vertices
     */
    public Contour {
        points = List.copyOf(points);
    }

    /** {@return the enclosed area, which is negative for a hole} */
    public double area() {
        double twice = 0;
        for (int i = 0; i < points.size(); i++) {
            Point from = points.get(i);
            Point to = points.get((i + 1) % points.size());
            twice += from.x() * to.y() - to.x() * from.y();
        }
        return twice / 2;
    }

    /** {@return the length of the closed line} */
    public double length() {
        double length = 0;
        for (int i = 0; i < points.size(); i++) {
            length += points.get((i + 1) % points.size()).minus(points.get(i)).length();
        }
        return length;
    }

    /** {@return the least rectangle that holds all vertices} */
    public Bounds bounds() {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            minX = Math.min(minX, point.x());
            minY = Math.min(minY, point.y());
            maxX = Math.max(maxX, point.x());
            maxY = Math.max(maxY, point.y());
        }
        return new Bounds(minX, minY, maxX, maxY);
    }
}
