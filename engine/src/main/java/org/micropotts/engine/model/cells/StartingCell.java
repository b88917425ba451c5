package org.micropotts.engine.model.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.Contours;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.MaskContours;
import org.micropotts.engine.model.pattern.PlacedPattern;
import org.micropotts.engine.model.pattern.SampledPattern;

/** Where the cell of the section {@code cell} starts. */
public final class StartingCell implements Start {
    private static final int CANDIDATES = 1500;

    private final BitMask pattern;
    private final double radius;
    private final Bounds allowed;
    private final @Nullable Point fixed;
    private final @Nullable BitMask shape;
    private final List<Contour> hull;

    public StartingCell(PlacedPattern placed, SampledPattern sampled, CellSettings cell, Notes notes) {
        pattern = sampled.sites();
        BitMask saved = cell.saved().orElse(null);
        boolean covers = Boolean.TRUE.equals(cell.cover());
        if (covers && placed.endless()) {
            throw new ParameterException("cell.cover", "a pattern without end cannot be covered");
        }
        hull = covers ? List.of(Contours.convexHull(sampled.contours())) : List.of();
        shape = covers ? BitMask.within(hull, pattern.grid()) : saved;
        this.radius = cell.diameter() / 2;
        Grid grid = pattern.grid();
        Bounds room = grid.bounds().grown(-radius - 2 * grid.spacing());
        if (cell.diameter() < 3 * grid.spacing()) {
            throw new ParameterException(
                    "cell.diameter", "expected at least three lattice spacings, " + micrometres(3 * grid.spacing()));
        }
        if (room.width() < 0 || room.height() < 0) {
            throw new ParameterException(
                    "lattice.size", "too small for a cell with a diameter of " + micrometres(cell.diameter()));
        }
        // On an endless pattern a cell needs the lattice for spreading, so it starts near the middle.
        allowed = placed.endless() ? Boxes.around(room.centre(), room.width() / 12, room.height() / 12) : room;
        if (saved != null) {
            SavedCell.requireSuits(saved, pattern);
            fixed = null;
        } else if (covers) {
            notes.inform("cell: it starts as the pattern's convex hull, so its diameter and position are not used");
            fixed = null;
        } else if (cell.position() instanceof Position.At at) {
            fixed = at.point();
            if (!Boxes.holds(room, at.point()) || !touches(pattern, at.point(), radius)) {
                Point best = bestSpot();
                throw new ParameterException(
                        "cell.position",
                        String.format(
                                Locale.ROOT,
                                "the cell at [%.4g, %.4g] is off the pattern%s; expected a spot on it, such as [%.1f, %.1f], or auto",
                                at.point().x(),
                                at.point().y(),
                                Boxes.holds(room, at.point()) ? "" : " or beyond the lattice",
                                Units.toDecimals(best.x(), 1),
                                Units.toDecimals(best.y(), 1)));
            }
        } else {
            Point best = bestSpot();
            fixed = cell.position() == Position.Chosen.AUTO ? best : null;
        }
        if (fixed != null) {
            notes.derived("cell.x", Units.toDecimals(fixed.x(), 6), "um");
            notes.derived("cell.y", Units.toDecimals(fixed.y(), 6), "um");
        }
    }

    @Override
    public Optional<Mask> shape() {
        return Optional.ofNullable(shape);
    }

    @Override
    public boolean isRandom() {
        return fixed == null && shape == null;
    }

    @Override
    public boolean covers() {
        return !hull.isEmpty();
    }

    @Override
    public List<Contour> outline(long seed, double edge) {
        if (shape == null) {
            return Start.super.outline(seed, edge);
        }
        return covers()
                ? List.of(Contours.subdivided(hull.get(0), edge))
                : MaskContours.of(shape, MaskContours.HALFWAY, 2);
    }

    @Override
    public double radius() {
        return radius;
    }

    @Override
    public List<Disc> discs(long seed) {
        return List.of(new Disc(0, centre(seed), radius));
    }

    private Point centre(long seed) {
        if (fixed != null) {
            return fixed;
        }
        int[] spots = spots(1);
        return pattern.position(spots[new SplittableRandom(seed).nextInt(spots.length)]);
    }

    /** Of the spots that have nearly the most pattern under the cell, the one nearest to the pattern's middle. */
    private Point bestSpot() {
        int[] spots = spots(Math.max(1, pattern.count() / CANDIDATES));
        if (spots.length == 0) {
            spots = spots(1);
        }
        if (spots.length == 0) {
            throw new ParameterException("lattice.size", "too small: the cell has no room on the pattern");
        }
        List<Point> candidates = new ArrayList<>();
        Point sum = new Point(0, 0);
        for (int site : spots) {
            candidates.add(pattern.position(site));
            sum = sum.plus(pattern.position(site));
        }
        Point middle = sum.times(1.0 / spots.length);
        // The mean of a sample is a little off; a pattern that is symmetric has its middle exactly at the lattice's.
        if (middle.minus(allowed.centre()).length() < radius / 5) {
            middle = allowed.centre();
        }
        candidates.add(middle);
        int[] scores = new int[candidates.size()];
        int most = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = sampleUnder(candidates.get(i));
            most = Math.max(most, scores[i]);
        }
        Point best = candidates.get(0);
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < scores.length; i++) {
            double distance = candidates.get(i).minus(middle).length();
            if (scores[i] >= 0.97 * most && distance < nearest && (most > 0 || i < spots.length)) {
                best = candidates.get(i);
                nearest = distance;
            }
        }
        return best;
    }

    /** Every n-th adhesive site on which the cell has room. */
    private int[] spots(int every) {
        Grid grid = pattern.grid();
        IntStream.Builder spots = IntStream.builder();
        int firstColumn = (int) Math.ceil((allowed.minX() - grid.x0()) / grid.spacing() - 0.5);
        int firstRow = (int) Math.ceil((allowed.minY() - grid.y0()) / grid.spacing() - 0.5);
        int lastColumn = (int) ((allowed.maxX() - grid.x0()) / grid.spacing() + 0.5);
        int lastRow = (int) ((allowed.maxY() - grid.y0()) / grid.spacing() + 0.5);
        int count = 0;
        for (int column = firstColumn; column <= lastColumn; column++) {
            for (int row = firstRow; row <= lastRow; row++) {
                if (pattern.contains(column, row) && ++count % every == 0) {
                    spots.add(column * grid.rows() + row);
                }
            }
        }
        return spots.build().toArray();
    }

    /** Counts the adhesive sites among about two hundred under the cell. */
    private int sampleUnder(Point centre) {
        Grid grid = pattern.grid();
        int column = Grids.column(grid, centre.x());
        int row = Grids.row(grid, centre.y());
        int reach = (int) (radius / grid.spacing());
        int step = Math.max(1, reach / 8);
        int count = 0;
        for (int dx = -reach / step * step; dx <= reach; dx += step) {
            int half = (int) Math.sqrt(reach * reach - dx * dx) / step * step;
            for (int dy = -half; dy <= half; dy += step) {
                count += pattern.contains(column + dx, row + dy) ? 1 : 0;
            }
        }
        return count;
    }

    static boolean touches(BitMask pattern, Point centre, double radius) {
        return pattern.members()
                .anyMatch(site -> pattern.position(site).minus(centre).length() <= radius);
    }

    private static String micrometres(double length) {
        return String.format(Locale.ROOT, "%.4g um", length);
    }
}
