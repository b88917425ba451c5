package org.micropotts.plugins.pattern.files.drawing;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Makes valid polygons of what drawing programs write: outlines that cross or touch themselves, and thick lines. */
final class Areas {
    static final GeometryFactory FACTORY = new GeometryFactory();

    /** Curves become straight pieces that stray by at most this part of their size. */
    private static final double FLATNESS = 1e-4;

    private static final double FARTHEST = 1e12;

    private Areas() {}

    static Coordinate point(double x, double y) {
        if (!(Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST)) {
            throw new ContentFault("it has a point at (" + x + ", " + y + ")");
        }
        return new Coordinate(x, y);
    }

    static double length(List<Coordinate> line) {
        return Length.ofLine(new CoordinateArraySequence(line.toArray(Coordinate[]::new)));
    }

    /** Fills a line, closed from its last point to its first. */
    static Geometry filled(List<Coordinate> line, Budget budget) {
        return filled(path(List.of(line), Path2D.WIND_NON_ZERO), budget);
    }

    static Path2D path(List<List<Coordinate>> lines, int windingRule) {
        Path2D path = new Path2D.Double(windingRule);
        for (List<Coordinate> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                if (i == 0) {
                    path.moveTo(line.get(i).x, line.get(i).y);
                } else {
                    path.lineTo(line.get(i).x, line.get(i).y);
                }
            }
        }
        return path;
    }

    /** Fills a shape by its own winding rule. */
    static Geometry filled(Shape shape, Budget budget) {
        List<List<Coordinate>> lines = flattened(shape, budget);
        List<LineString> rings = new ArrayList<>();
        for (List<Coordinate> line : lines) {
            CoordinateList ring = new CoordinateList(line.toArray(Coordinate[]::new), false);
            ring.closeRing();
            if (ring.size() > 3) {
                rings.add(FACTORY.createLineString(ring.toCoordinateArray()));
            }
        }
        if (rings.isEmpty()) {
            return FACTORY.createPolygon();
        } else if (rings.size() == 1 && rings.get(0).isSimple()) {
            return FACTORY.createPolygon(rings.get(0).getCoordinates());
        }
        budget.crossings(rings);
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(FACTORY.buildGeometry(rings)));
        Path2D flat = path(lines, shape.getPathIterator(null).getWindingRule());
        long corners = lines.stream().mapToLong(List::size).sum();
        List<Geometry> inside = new ArrayList<>();
        for (Polygon face : polygons(polygonizer.getGeometry())) {
            budget.steps(corners);
            Coordinate within = face.getInteriorPoint().getCoordinate();
            if (flat.contains(within.x, within.y)) {
                inside.add(face);
            }
        }
        return union(inside, budget);
    }

    static List<List<Coordinate>> flattened(Shape shape, Budget budget) {
        Rectangle2D box = shape.getBounds2D();
        double size = point(box.getMinX(), box.getMinY()).distance(point(box.getMaxX(), box.getMaxY()));
        List<List<Coordinate>> lines = new ArrayList<>();
        double[] xy = new double[6];
        for (PathIterator path = shape.getPathIterator(null, FLATNESS * size);
                size > 0 && !path.isDone();
                path.next()) {
            int kind = path.currentSegment(xy);
            if (kind == PathIterator.SEG_MOVETO) {
                lines.add(new ArrayList<>());
            }
            List<Coordinate> line = lines.get(lines.size() - 1);
            line.add(kind == PathIterator.SEG_CLOSE ? line.get(0) : point(xy[0], xy[1]));
            budget.corners(1);
        }
        return lines;
    }

    /** Thickens a line, with mitred joints. The cap is one of {@link BufferParameters}'. */
    static Geometry thickened(List<Coordinate> points, double width, int cap, Budget budget) {
        if (points.size() < 2 || !(width > 0 && width < FARTHEST)) {
            return FACTORY.createPolygon();
        }
        LineString line = FACTORY.createLineString(points.toArray(Coordinate[]::new));
        budget.corners(2L * points.size());
        budget.crossings(List.of(line));
        return BufferOp.bufferOp(line, width / 2, new BufferParameters(16, cap, BufferParameters.JOIN_MITRE, 5));
    }

    static Geometry union(List<? extends Geometry> parts, Budget budget) {
        List<Geometry> polygons = new ArrayList<>();
        parts.forEach(part -> polygons.addAll(polygons(part)));
        budget.crossings(polygons);
        return polygons.isEmpty() ? FACTORY.createPolygon() : OverlayNGRobust.union(polygons);
    }

    static Geometry withoutHoles(Geometry area) {
        return union(
                polygons(area).stream()
                        .map(part -> FACTORY.createPolygon(part.getExteriorRing()))
                        .toList(),
                new Budget());
    }

    /** Turns y up into y down. */
    static Geometry flipped(Geometry area) {
        return AffineTransformation.scaleInstance(1, -1).transform(area);
    }

    static List<Polygon> polygons(Geometry area) {
        List<?> parts = PolygonExtracter.getPolygons(area);
        return parts.stream()
                .map(Polygon.class::cast)
                .filter(part -> part.getArea() > 0)
                .toList();
    }
}
