package org.micropotts.engine.work.fit.observation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.work.fit.alignment.Pose;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.numerics.CubicInterpolation;

/** A model's outline as a prediction: an image of the signed distance from it in µm, negative inside. */
record DistanceImage(Grid grid) {
    private static final int STEPS_ACROSS = 140;

    /** Longer outlines are thinned out, since each edge is compared with every point of the image. */
    private static final int MOST_VERTICES = 300;

    /** A square image that covers the model's lattice with a margin. */
    static DistanceImage around(Bounds lattice) {
        double side = 1.2 * Math.max(lattice.width(), lattice.height());
        Point corner = lattice.centre().minus(new Point(side / 2, side / 2));
        return new DistanceImage(
                new Grid(corner.x(), corner.y(), side / STEPS_ACROSS, STEPS_ACROSS + 1, STEPS_ACROSS + 1));
    }

    double[] of(List<Contour> outline) {
        double[] squares = new double[grid.size()];
        Arrays.fill(squares, Double.POSITIVE_INFINITY);
        boolean[] inside = new boolean[grid.size()];
        for (Contour contour : outline) {
            List<Point> points = contour.points();
            int stride = 1 + points.size() / MOST_VERTICES;
            for (int i = 0; i < points.size(); i += stride) {
                addEdge(points.get(i), points.get(i + stride < points.size() ? i + stride : 0), squares, inside);
            }
        }
        return IntStream.range(0, grid.size())
                .mapToDouble(i -> (inside[i] ? -1 : 1) * Math.sqrt(squares[i]))
                .toArray();
    }

    /** Lowers each point's squared distance to that from an edge, and flips its side if the edge passes to its right. */
    private void addEdge(Point from, Point to, double[] squares, boolean[] inside) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double inverse = 1 / Math.max(1e-18, dx * dx + dy * dy);
        for (int row = 0, i = 0; row < grid.rows(); row++) {
            double y = grid.y(row) - from.y();
            boolean crosses = (from.y() > grid.y(row)) != (to.y() > grid.y(row));
            for (int column = 0; column < grid.columns(); column++, i++) {
                double x = grid.x(column) - from.x();
                double s = Math.max(0, Math.min(1, (x * dx + y * dy) * inverse));
                squares[i] = Math.min(squares[i], (x - s * dx) * (x - s * dx) + (y - s * dy) * (y - s * dy));
                inside[i] ^= crosses && x < y * dx / dy;
            }
        }
    }

    /** The distances at points of a measurement. Beyond the image, that at its border holds. */
    double[] sample(double[] image, Pose pose, List<Point> points) {
        CubicInterpolation cubic = new CubicInterpolation(grid);
        Bounds inner = grid.bounds().grown(-3 * grid.spacing());
        double cos = StrictMath.cos(pose.angle());
        double sin = StrictMath.sin(pose.angle());
        return points.stream()
                .map(point -> point.minus(pose.origin()))
                .mapToDouble(p -> cubic.moveTo(
                                Math.max(inner.minX(), Math.min(inner.maxX(), cos * p.x() + sin * p.y())),
                                Math.max(inner.minY(), Math.min(inner.maxY(), cos * p.y() - sin * p.x())))
                        ? cubic.read(image, 0)
                        : 0)
                .toArray();
    }

    /** The centre of the area within the outline. */
    Point centroid(double[] image) {
        List<Point> inside = IntStream.range(0, grid.size())
                .filter(i -> image[i] < 0)
                .mapToObj(i -> Arithmetic.position(grid, i))
                .toList();
        return Arithmetic.centroid(inside).orElse(grid.bounds().centre());
    }
}
