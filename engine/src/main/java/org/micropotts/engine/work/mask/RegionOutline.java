package org.micropotts.engine.work.mask;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.MaskContours;

/** Turns a region, which only says what it contains, into polygons with sharp corners and vertices on whole nanometres. */
final class RegionOutline {
    static final PrecisionModel NANOMETRES = new PrecisionModel(1000);
    static final GeometryFactory FACTORY = new GeometryFactory();

    /** In µm: how far a polygon may stray from a curved edge. */
    private static final double TOLERANCE = 0.003;

    /** In µm: how closely edges and corners are located. */
    private static final double FINEST = 5e-5;

    /** Of one chord; a sharp tip takes some dozens, and a ragged edge must not take them without end. */
    private static final int MOST_DIVISIONS = 200;

    private final Region region;
    private final Bounds window;
    private int divisionsLeft;

    private RegionOutline(Region region, Bounds window) {
        this.region = region;
        this.window = window;
    }

    /** The part of a region within a window, in µm. Parts that are finer than the spacing can be missed. */
    static Geometry of(Region region, Bounds window, double spacing) {
        return new RegionOutline(region, window).trace(spacing);
    }

    private Geometry trace(double spacing) {
        Grid grid = new Grid(
                window.minX() - spacing / 2,
                window.minY() - spacing / 2,
                spacing,
                (int) (window.width() / spacing) + 3,
                (int) (window.height() / spacing) + 3);
        BitMask sites = new BitMask(grid, (column, row) -> contains(new Point(grid.x(column), grid.y(row))));
        MaskContours.Crossing crossing = (column, row, outerColumn, outerRow) -> {
            Point inner = new Point(grid.x(column), grid.y(row));
            return edgeBetween(inner, new Point(grid.x(outerColumn), grid.y(outerRow)))
                            .minus(inner)
                            .length()
                    / spacing;
        };
        List<Contour> contours = new ArrayList<>(MaskContours.of(sites, crossing, 0));
        // The largest first, so that a hole is cut from its outline before an island within it is added.
        contours.sort(Comparator.comparingDouble(contour -> -Math.abs(contour.area())));
        Geometry all = FACTORY.createPolygon();
        for (Contour contour : contours) {
            Geometry area = GeometryPrecisionReducer.reduce(
                    GeometryFixer.fix(
                            DouglasPeuckerSimplifier.simplify(FACTORY.createPolygon(refined(contour)), TOLERANCE)),
                    NANOMETRES);
            all = OverlayNG.overlay(all, area, contour.area() > 0 ? OverlayNG.UNION : OverlayNG.DIFFERENCE, NANOMETRES);
            all = FACTORY.buildGeometry(Photomask.polygons(all));
            all = all.isEmpty() ? FACTORY.createPolygon() : all;
        }
        return all;
    }

    /** Starts at the point furthest from the middle, which is a corner if there are any, since simplifying keeps the start. */
    private LinearRing refined(Contour contour) {
        List<Point> points = new ArrayList<>();
        Point from = contour.points().get(contour.points().size() - 1);
        for (Point to : contour.points()) {
            divisionsLeft = MOST_DIVISIONS;
            refine(from, to, points);
            from = to;
        }
        Point middle = contour.bounds().centre();
        Collections.rotate(
                points,
                -points.indexOf(Collections.max(
                        points,
                        Comparator.comparingDouble(point -> point.minus(middle).length()))));
        points.add(points.get(0));
        return FACTORY.createLinearRing(points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new));
    }

    /** Adds the edge after one of its points up to the next. A chord that cuts a corner is divided until it no longer does. */
    private void refine(Point from, Point to, List<Point> points) {
        Point along = to.minus(from);
        if (divisionsLeft > 0 && along.length() > 2 * FINEST) {
            Point middle = from.plus(to).times(0.5);
            boolean inside = contains(middle);
            Point towardsEdge = new Point(along.y(), -along.x()).times((inside ? 1 : -1) / along.length());
            double reach = FINEST;
            while (reach < 8 * along.length() && contains(middle.plus(towardsEdge.times(reach))) == inside) {
                reach *= 2;
            }
            if (reach > FINEST && reach < 8 * along.length()) {
                Point edge = edgeBetween(middle, middle.plus(towardsEdge.times(reach)));
                divisionsLeft--;
                refine(from, edge, points);
                refine(edge, to, points);
                return;
            }
        }
        points.add(to);
    }

    private Point edgeBetween(Point one, Point other) {
        boolean inside = contains(one);
        Point near = one;
        Point far = other;
        while (far.minus(near).length() > FINEST / 8) {
            Point middle = near.plus(far).times(0.5);
            if (contains(middle) == inside) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near.plus(far).times(0.5);
    }

    private boolean contains(Point at) {
        return at.x() >= window.minX()
                && at.x() <= window.maxX()
                && at.y() >= window.minY()
                && at.y() <= window.maxY()
                && region.contains(at.x(), at.y());
    }
}
