package org.micropotts.engine.work.fit.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.numerics.CubicInterpolation;

/**
 * Cell masks. The prediction is an image of the signed distance from the model's outline, negative inside, and a
 * residual is its value on the measured edge.
 */
public final class ShapeTarget implements Target {
    private static final int POINTS_ACROSS = 140;
    private static final int MOST_VERTICES = 300;

    private final List<MeasuredOutline> cells;
    private final Registration registration;
    private final double weight;
    private final Grid grid;

    public ShapeTarget(List<MeasuredOutline> cells, Registration registration, double weight, Model model) {
        this.cells = cells;
        this.registration = registration;
        this.weight = weight;
        Bounds lattice = model.grid().bounds();
        double side = 1.2 * Math.max(lattice.width(), lattice.height());
        grid = new Grid(
                lattice.centre().x() - side / 2,
                lattice.centre().y() - side / 2,
                side / POINTS_ACROSS,
                POINTS_ACROSS + 1,
                POINTS_ACROSS + 1);
    }

    @Override
    public boolean followsEnergy() {
        return false;
    }

    @Override
    public boolean needsRun() {
        return true;
    }

    @Override
    public double[] predict(Run run, Scenario scenario, boolean detailed) {
        double[] squares = new double[grid.size()];
        Arrays.fill(squares, Double.POSITIVE_INFINITY);
        boolean[] inside = new boolean[grid.size()];
        for (Contour contour : run.result().contours()) {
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

    /** Beyond the grid the distance at its edge holds. */
    private double[] sample(double[] prediction, Pose pose, List<Point> points) {
        CubicInterpolation cubic = new CubicInterpolation(grid);
        Bounds inner = grid.bounds().grown(-3 * grid.spacing());
        double cos = StrictMath.cos(pose.angle());
        double sin = StrictMath.sin(pose.angle());
        return points.stream()
                .map(point -> point.minus(pose.origin()))
                .mapToDouble(p -> cubic.moveTo(
                                Math.max(inner.minX(), Math.min(inner.maxX(), cos * p.x() + sin * p.y())),
                                Math.max(inner.minY(), Math.min(inner.maxY(), cos * p.y() - sin * p.x())))
                        ? cubic.read(prediction, 0)
                        : 0)
                .toArray();
    }

    private Pose register(MeasuredOutline cell, double[] prediction) {
        List<Point> inside = IntStream.range(0, grid.size())
                .filter(i -> prediction[i] < 0)
                .mapToObj(i -> new Point(grid.x(i % grid.columns()), grid.y(i / grid.columns())))
                .toList();
        Point middle = inside.stream()
                .reduce(Point::plus)
                .map(sum -> sum.times(1.0 / inside.size()))
                .orElse(grid.bounds().centre());
        Function<Pose, double[]> misfit = pose -> sample(prediction, pose, cell.points());
        return registration.find(cell.middle(), middle, misfit, misfit);
    }

    @Override
    public List<AlignedMeasurement> align(double[] prediction) {
        return cells.stream()
                .map(cell -> {
                    Pose pose = register(cell, prediction);
                    double scale = 1 / Math.sqrt(cell.points().size());
                    return new AlignedMeasurement(
                            new double[cell.points().size()],
                            image -> Arithmetic.times(scale, sample(image, pose, cell.points())),
                            registration.changes(pose, moved -> sample(prediction, moved, cell.points())),
                            AlignedMeasurement.tilesOf(cell.points(), 1));
                })
                .toList();
    }

    @Override
    public double weight() {
        return weight;
    }

    /** The squared radius of a disc of the cells' area. */
    @Override
    public double norm() {
        return cells.stream().mapToDouble(MeasuredOutline::area).average().orElseThrow() / Math.PI;
    }

    @Override
    public FitResult.Comparison compare(double[] prediction, List<Contour> outline, List<Contour> pattern) {
        List<Point> measured = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        double sum = 0;
        for (MeasuredOutline cell : cells) {
            Pose pose = register(cell, prediction);
            double[] distances = sample(prediction, pose, cell.points());
            double square = Arithmetic.dot(distances, distances) / distances.length;
            sum += square;
            cell.points().forEach(point -> measured.add(pose.toPattern(point)));
            notes.add(cell.name() + ": " + pose.describe()
                    + String.format(
                            Locale.ROOT, "; the outlines are %.2f µm apart (root mean square).", Math.sqrt(square)));
        }
        return new ShapeComparison(
                cells.stream().map(MeasuredOutline::name).collect(Collectors.joining(", ")),
                sum / cells.size() / norm(),
                notes,
                measured,
                outline,
                pattern);
    }

    private record ShapeComparison(
            String name,
            double l2,
            List<String> notes,
            List<Point> measured,
            List<Contour> outline,
            List<Contour> pattern)
            implements FitResult.OfShapes {}
}
