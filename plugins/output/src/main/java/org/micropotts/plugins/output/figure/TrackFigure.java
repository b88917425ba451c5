package org.micropotts.plugins.output.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Series;
import org.micropotts.plugins.output.draw.Picture;

/** A moving cell's way over the substrate. */
public final class TrackFigure {
    /** The track that trails a cell in a movie has so many points, and spans a tenth of the run. */
    private static final int TRAIL = 60;

    private static final int MOST_POINTS = 4000;

    private final CellResult cell;
    private final Motion motion;
    private final double[] sweeps;
    private final List<Point> points;

    private TrackFigure(CellResult cell, Motion motion) {
        this.cell = cell;
        this.motion = motion;
        Series track = motion.track();
        int[] rows = IntStream.iterate(0, row -> row < track.rows(), row -> row + 1 + track.rows() / MOST_POINTS)
                .toArray();
        int x = track.columns().indexOf("x_um");
        sweeps = IntStream.of(rows).mapToDouble(row -> track.value(row, 0)).toArray();
        points = IntStream.of(rows)
                .mapToObj(row -> new Point(track.value(row, x), track.value(row, x + 1)))
                .toList();
    }

    /** {@return that of a single run whose cell moved} */
    public static Optional<TrackFigure> of(CellResult cell) {
        return cell.motion().filter(motion -> motion.track().rows() > 0).map(motion -> new TrackFigure(cell, motion));
    }

    double[] sweeps() {
        return sweeps;
    }

    List<Point> points() {
        return points;
    }

    private int indexOf(long sweep) {
        int found = Arrays.binarySearch(sweeps, (double) sweep);
        return Math.max(0, found < 0 ? ~found - 1 : found);
    }

    Point at(long sweep) {
        return points.get(indexOf(sweep));
    }

    List<Point> upTo(long sweep) {
        int stride = 1 + points.size() / 10 / TRAIL;
        return IntStream.iterate(indexOf(sweep), i -> i >= 0, i -> i - stride)
                .limit(TRAIL)
                .mapToObj(points::get)
                .toList();
    }

    private Stream<Bounds> outlines() {
        return cell.frames().stream()
                .flatMap(frame -> frame.contours().stream().map(Contour::bounds).reduce(Bounds::union).stream());
    }

    /** {@return the greatest extent that the cell had, in µm} */
    double cellSize() {
        return outlines()
                .mapToDouble(box -> Math.max(box.width(), box.height()))
                .max()
                .orElse(Math.max(1, cell.perimeter().mean() / 3));
    }

    /** {@return whether the pattern has no end, and the cell went further than so many times its size} */
    boolean isEndlessBeyond(double sizes) {
        Bounds way = new Contour(points).bounds();
        return motion.patternBounds().isEmpty() && Math.max(way.width(), way.height()) > sizes * cellSize();
    }

    ShapeFigure within(Bounds view) {
        // A figure shows more than its view where their proportions differ.
        return new ShapeFigure(view, motion.patternContours(view.grown(0.4 * Math.max(view.width(), view.height()))));
    }

    /** {@return a figure of all of a finite pattern, and all that the cell has crossed} */
    ShapeFigure whole() {
        Bounds way = new Contour(points).bounds();
        Bounds view = outlines()
                .reduce(
                        motion.patternBounds().map(way::union).orElseGet(() -> way.grown(cellSize() / 2)),
                        Bounds::union);
        return within(view.grown(0.05 * Math.max(view.width(), view.height())));
    }

    /** {@return the whole track, with the cell at its end} */
    public Picture picture() {
        ShapeFigure figure = whole();
        return figure.around(canvas -> {
            // Cells that part leave the centroid of their colony behind.
            List<TrackFigure> ofCells =
                    cell.cells().stream().flatMap(one -> of(one).stream()).toList();
            (ofCells.isEmpty() ? List.of(this) : ofCells).forEach(track -> figure.drawTrack(canvas, track.points));
            if (!cell.frames().isEmpty()) {
                figure.drawFrame(canvas, cell.frames().get(cell.frames().size() - 1), cell.sweepDuration());
            }
        });
    }
}
