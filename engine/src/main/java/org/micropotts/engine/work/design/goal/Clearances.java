package org.micropotts.engine.work.design.goal;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/**
 * The narrowest line and the narrowest gap of a pattern, in µm; infinite if it has none. Each lies between two points of the edge
 * that face each other, and that are much further apart along the edge than across. So a corner is neither, unless it is
 * sharper than 29°. A small island counts as a line, and a small hole as a gap.
 */
record Clearances(double line, double gap) {
    /** Two points count if their distance along the edge is this multiple of the direct one, as at a tip of 29°. */
    private static final double LEAST_DETOUR = 4;

    /** An edge faces a point if the cosine between its normal and the direction to that point exceeds this. */
    private static final double FACING = 0.5;

    /** A point of an edge, with its outward normal, its loop, and its distance along that loop. */
    private record EdgePoint(Point at, Point normal, int loop, double along) {}

    static Clearances of(List<Contour> contours) {
        double line = Double.POSITIVE_INFINITY;
        double gap = Double.POSITIVE_INFINITY;
        List<EdgePoint> edgePoints = new ArrayList<>();
        double[] lengths = contours.stream().mapToDouble(Contour::length).toArray();
        for (int loop = 0; loop < contours.size(); loop++) {
            Contour contour = contours.get(loop);
            addEdgePoints(contour.points(), loop, edgePoints);
            line = contour.area() > 0 ? Math.min(line, width(contour)) : line;
            gap = contour.area() < 0 ? Math.min(gap, width(contour)) : gap;
        }
        for (int i = 0; i < edgePoints.size(); i++) {
            EdgePoint one = edgePoints.get(i);
            for (EdgePoint other : edgePoints.subList(0, i)) {
                Point across = other.at().minus(one.at());
                double distance = across.length();
                double along = Math.abs(one.along() - other.along());
                if (one.loop() != other.loop()
                        || Math.min(along, lengths[one.loop()] - along) > LEAST_DETOUR * distance) {
                    double first = dot(one.normal(), across) / distance;
                    double second = -dot(other.normal(), across) / distance;
                    gap = Math.min(first, second) > FACING ? Math.min(gap, distance) : gap;
                    line = Math.max(first, second) < -FACING ? Math.min(line, distance) : line;
                }
            }
        }
        return new Clearances(line, gap);
    }

    private static void addEdgePoints(List<Point> points, int loop, List<EdgePoint> edgePoints) {
        double along = 0;
        for (int i = 0; i < points.size(); i++) {
            Point before = points.get((i + points.size() - 1) % points.size());
            Point tangent = points.get((i + 1) % points.size()).minus(before);
            along += points.get(i).minus(before).length();
            edgePoints.add(new EdgePoint(
                    points.get(i), new Point(tangent.y(), -tangent.x()).times(1 / tangent.length()), loop, along));
        }
    }

    private static double width(Contour contour) {
        return new MinimumDiameter(new GeometryFactory()
                        .createMultiPointFromCoords(contour.points().stream()
                                .map(point -> new Coordinate(point.x(), point.y()))
                                .toArray(Coordinate[]::new)))
                .getLength();
    }

    private static double dot(Point one, Point other) {
        return one.x() * other.x() + one.y() * other.y();
    }
}
