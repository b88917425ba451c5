package org.micropotts.plugins.pattern.presets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

/** A closed polygon, filled by the even-odd rule. */
final class PolygonRegion implements Region {
    /** Edges belong to a shape within this distance in µm, so that rounding cannot break its symmetry on the lattice. */
    static final double TOLERANCE = 1e-9;

    private final List<Point> corners;
    private final Bounds bounds;
    private final Bounds reach;

    /** The edges that reach into each horizontal band, by their first corner. */
    private final int[][] edgesByBand;

    PolygonRegion(List<Point> corners) {
        this.corners = List.copyOf(corners);
        bounds = new Contour(corners).bounds();
        reach = bounds.grown(TOLERANCE);
        edgesByBand = new int[(int) Math.sqrt(corners.size())][];
        int[] counts = new int[edgesByBand.length];
        Arrays.fill(edgesByBand, new int[0]);
        for (int edge = 0; edge < corners.size(); edge++) {
            double from = corners.get(edge).y();
            double to = corners.get((edge + 1) % corners.size()).y();
            for (int band = band(Math.min(from, to) - TOLERANCE);
                    band <= band(Math.max(from, to) + TOLERANCE);
                    band++) {
                if (counts[band] == edgesByBand[band].length) {
                    edgesByBand[band] = Arrays.copyOf(edgesByBand[band], 2 * counts[band] + 4);
                }
                edgesByBand[band][counts[band]++] = edge;
            }
        }
        for (int band = 0; band < counts.length; band++) {
            edgesByBand[band] = Arrays.copyOf(edgesByBand[band], counts[band]);
        }
    }

    private int band(double y) {
        return Math.max(
                0, Math.min(edgesByBand.length - 1, (int) ((y - reach.minY()) / reach.height() * edgesByBand.length)));
    }

    /** Takes x and y of each corner in turn. */
    static PolygonRegion of(double... coordinates) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            corners.add(new Point(coordinates[i], coordinates[i + 1]));
        }
        return new PolygonRegion(corners);
    }

    static PolygonRegion box(double left, double top, double right, double bottom) {
        return of(left, top, right, top, right, bottom, left, bottom);
    }

    /** A thick line with flat ends, between two different points. */
    static PolygonRegion bar(Point from, Point to, double width) {
        Point along = to.minus(from);
        Point aside = new Point(-along.y(), along.x()).times(width / 2 / along.length());
        return new PolygonRegion(List.of(from.plus(aside), to.plus(aside), to.minus(aside), from.minus(aside)));
    }

    @Override
    public boolean contains(double x, double y) {
        if (x < reach.minX() || x > reach.maxX() || y < reach.minY() || y > reach.maxY()) {
            return false;
        }
        boolean inside = false;
        for (int edge : edgesByBand[band(y)]) {
            Point from = corners.get(edge);
            Point to = corners.get((edge + 1) % corners.size());
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double squaredLength = dx * dx + dy * dy;
            double across = dx * (y - from.y()) - dy * (x - from.x());
            double along = dx * (x - from.x()) + dy * (y - from.y());
            if (across * across < TOLERANCE * TOLERANCE * squaredLength && along >= 0 && along <= squaredLength) {
                return true;
            }
            if ((from.y() > y) != (to.y() > y) && (across > 0) == (dy > 0)) {
                inside = !inside;
            }
        }
        return inside;
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(bounds);
    }
}
