package org.micropotts.plugins.output.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Series;
import org.micropotts.plugins.output.draw.Colours;

/** Plots of how a cell moved. */
public final class MotionPlots {

    private MotionPlots() {}

    /** A measure of position along the cell's way, for any point near a given one of the track. */
    private record Way(String label, List<Double> positions, ToDoubleBiFunction<Point, Point> ahead) {}

    /** {@return the extent of the cell along its way against time, as a band round the centroid} */
    public static Plot kymograph(CellResult cell, TrackFigure track) {
        Way way = cell.motion()
                .flatMap(Motion::patternBounds)
                .flatMap(pattern -> round(pattern.centre(), track.points()))
                .orElseGet(() -> straight(track.points()));
        double[] sweeps = track.sweeps();
        double[] times = Arrays.stream(sweeps)
                .map(sweep -> sweep * cell.sweepDuration().orElse(1))
                .toArray();
        // The track is finer than the frames, so the extent at its points is interpolated.
        NavigableMap<Double, DoubleSummaryStatistics> extents = new TreeMap<>();
        for (Frame frame : cell.frames()) {
            if (!frame.contours().isEmpty()) {
                Point centroid = track.at(frame.sweep());
                extents.put(
                        (double) frame.sweep(),
                        frame.contours().stream()
                                .flatMap(contour -> contour.points().stream())
                                .mapToDouble(point -> way.ahead().applyAsDouble(centroid, point))
                                .summaryStatistics());
            }
        }
        double[] centroids =
                way.positions().stream().mapToDouble(Double::doubleValue).toArray();
        double[] middles = centroids.clone();
        double[] halves = new double[sweeps.length];
        for (int i = 0; i < sweeps.length; i++) {
            Map.Entry<Double, DoubleSummaryStatistics> last = extents.floorEntry(sweeps[i]);
            Map.Entry<Double, DoubleSummaryStatistics> next = extents.higherEntry(sweeps[i]);
            if (last != null) {
                double part = next == null ? 0 : (sweeps[i] - last.getKey()) / (next.getKey() - last.getKey());
                DoubleSummaryStatistics from = last.getValue();
                DoubleSummaryStatistics to = next == null ? from : next.getValue();
                double front = from.getMax() + part * (to.getMax() - from.getMax());
                double rear = from.getMin() + part * (to.getMin() - from.getMin());
                middles[i] += (front + rear) / 2;
                halves[i] = (front - rear) / 2;
            }
        }
        return new Plot(cell.sweepDuration().isPresent() ? "Time (s)" : "Sweep", way.label())
                .line("", Colours.withOpacity(Colours.OUTLINE, 0), times, middles, halves)
                .line("", Colours.OUTLINE, times, centroids);
    }

    /** Along x or y, unless the track's long axis is far from both. */
    private static Way straight(List<Point> track) {
        Point mean = track.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / track.size());
        List<Point> offsets = track.stream().map(point -> point.minus(mean)).toList();
        double degrees = Math.toDegrees(Math.atan2(
                        offsets.stream().mapToDouble(at -> 2 * at.x() * at.y()).sum(),
                        offsets.stream()
                                .mapToDouble(at -> at.x() * at.x() - at.y() * at.y())
                                .sum()))
                / 2;
        long angle = Math.abs(degrees) < 10 ? 0 : Math.abs(degrees) > 80 ? 90 : Math.round(degrees);
        Point axis = new Point(1, 0).rotated(Math.toRadians((double) angle));
        ToDoubleFunction<Point> along = point -> axis.x() * point.x() + axis.y() * point.y();
        return new Way(
                angle == 0 ? "x (µm)" : angle == 90 ? "y (µm)" : "Position at " + angle + "° to x (µm)",
                track.stream().mapToDouble(along).boxed().toList(),
                (from, to) -> along.applyAsDouble(to.minus(from)));
    }

    /** Round the pattern's middle, if the cell keeps its distance from that, as on a ring. */
    private static Optional<Way> round(Point centre, List<Point> track) {
        DoubleSummaryStatistics radii = track.stream()
                .mapToDouble(point -> point.minus(centre).length())
                .summaryStatistics();
        ToDoubleBiFunction<Point, Point> ahead = (from, to) -> radii.getAverage()
                * Math.IEEEremainder(bearing(to.minus(centre)) - bearing(from.minus(centre)), 2 * Math.PI);
        double[] positions = new double[track.size()];
        for (int i = 1; i < positions.length; i++) {
            positions[i] = positions[i - 1] + ahead.applyAsDouble(track.get(i - 1), track.get(i));
        }
        boolean circles = radii.getMin() > radii.getAverage() / 2
                && Arrays.stream(positions).anyMatch(position -> Math.abs(position) > radii.getAverage());
        return circles
                ? Optional.of(new Way(
                        "Way round the pattern, clockwise (µm)",
                        Arrays.stream(positions).boxed().toList(),
                        ahead))
                : Optional.empty();
    }

    private static double bearing(Point vector) {
        return Math.atan2(vector.y(), vector.x());
    }

    /** {@return the mean squared displacement, beside that of a persistent random walk with the same speed and persistence} */
    public static Plot meanSquaredDisplacement(Motion motion) {
        Series table = motion.meanSquaredDisplacement();
        boolean timed = table.columns().contains("lag_s");
        double[] lags = column(table, timed ? "lag_s" : "lag_sweeps");
        Plot plot = new Plot(timed ? "Lag (s)" : "Lag (sweeps)", "Mean squared displacement (µm²)").fromZero();
        double[] squares = column(table, "msd_um2");
        plot.line("cell", Colours.curve(0), lags, squares, column(table, "msd_um2_se"));
        double speed = Objects.requireNonNull(motion.numbers().get("speed_um_per_sweep"))
                .mean();
        double time = Objects.requireNonNull(motion.numbers().get("persistence_sweeps"))
                .mean();
        if (Double.isFinite(time)) {
            plot.dashes(
                    "persistent random walk",
                    Colours.INK,
                    lags,
                    Arrays.stream(column(table, "lag_sweeps"))
                            .map(lag -> 2 * speed * speed * time * (lag + time * Math.expm1(-lag / time)))
                            .toArray());
        }
        return plot.upTo(1.5 * SpreadingPlots.quantile(squares, 1));
    }

    /** {@return the part of the stays that outlast each time} */
    public static Plot stays(Motion motion) {
        boolean timed = motion.stays().columns().contains("stay_s");
        double[] stays = Arrays.stream(column(motion.stays(), timed ? "stay_s" : "stay_sweeps"))
                .sorted()
                .toArray();
        double[] times = IntStream.rangeClosed(0, 2 * stays.length)
                .mapToDouble(i -> i == 0 ? 0 : stays[(i - 1) / 2])
                .toArray();
        double[] left = IntStream.rangeClosed(0, 2 * stays.length)
                .mapToDouble(i -> 1 - (double) Math.floorDiv(i, 2) / stays.length)
                .toArray();
        return new Plot(timed ? "Time (s)" : "Sweeps", "Part of the stays that last longer")
                .fromZero()
                .line("", Colours.curve(0), times, left);
    }

    private static double[] column(Series table, String name) {
        int column = table.columns().indexOf(name);
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> column < 0 ? Double.NaN : table.value(row, column))
                .toArray();
    }
}
