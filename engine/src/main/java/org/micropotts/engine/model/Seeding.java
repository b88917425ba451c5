package org.micropotts.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Shapes;
import org.micropotts.engine.units.Units;

/** Where the cell starts. */
final class Seeding {
    private static final int CANDIDATES = 1500;

    private final Ground ground;
    private final double radius;
    private final Bounds allowed;
    private final @Nullable Point fixed;
    private final int @Nullable [] savedSites;

    Seeding(Ground ground, CellSettings cell, boolean endless, @Nullable SavedCell saved) {
        this.ground = ground;
        this.radius = cell.diameter() / 2;
        Grid grid = ground.grid();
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
        allowed = endless ? Extent.around(room.centre(), room.width() / 12, room.height() / 12) : room;
        savedSites = saved == null ? null : saved.sitesOn(ground);
        if (saved != null) {
            fixed = null;
        } else if (cell.position() instanceof Position.At at) {
            fixed = at.point();
            if (!holds(room, at.point()) || adhesiveSitesUnder(at.point()) == 0) {
                Point best = bestSpot();
                throw new ParameterException(
                        "cell.position",
                        String.format(
                                Locale.ROOT,
                                "the cell at [%.4g, %.4g] is off the pattern%s; expected a spot on it, such as [%.1f, %.1f], or auto",
                                at.point().x(),
                                at.point().y(),
                                holds(room, at.point()) ? "" : " or beyond the lattice",
                                Units.toDecimals(best.x(), 1),
                                Units.toDecimals(best.y(), 1)));
            }
        } else {
            Point best = bestSpot();
            fixed = cell.position() == Position.Chosen.AUTO ? best : null;
        }
    }

    /** The centre, unless it is drawn for each seed. */
    Optional<Point> fixed() {
        return Optional.ofNullable(fixed);
    }

    int[] sites(long seed) {
        if (savedSites != null) {
            return savedSites.clone();
        }
        Point centre = fixed;
        if (centre == null) {
            int[] spots = spots(1);
            centre = ground.sites().position(spots[new SplittableRandom(seed).nextInt(spots.length)]);
        }
        return Shapes.disc(ground.sites(), centre, radius);
    }

    /** Of the spots that have nearly the most pattern under the cell, the one nearest to the pattern's middle. */
    private Point bestSpot() {
        int[] spots = spots(Math.max(1, ground.adhesiveSites() / CANDIDATES));
        if (spots.length == 0) {
            spots = spots(1);
        }
        if (spots.length == 0) {
            throw new ParameterException("lattice.size", "too small: the cell has no room on the pattern");
        }
        List<Point> candidates = new ArrayList<>();
        Point sum = new Point(0, 0);
        for (int site : spots) {
            candidates.add(ground.sites().position(site));
            sum = sum.plus(ground.sites().position(site));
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
        Grid grid = ground.grid();
        IntStream.Builder spots = IntStream.builder();
        int firstColumn = (int) Math.ceil((allowed.minX() - grid.x0()) / grid.spacing() - 0.5);
        int firstRow = (int) Math.ceil((allowed.minY() - grid.y0()) / grid.spacing() - 0.5);
        int lastColumn = (int) ((allowed.maxX() - grid.x0()) / grid.spacing() + 0.5);
        int lastRow = (int) ((allowed.maxY() - grid.y0()) / grid.spacing() + 0.5);
        int count = 0;
        for (int column = firstColumn; column <= lastColumn; column++) {
            int end = ground.sites().at(column, lastRow);
            for (int site = ground.sites().at(column, firstRow); site <= end; site++) {
                if (ground.kind(site) == Ground.ADHESIVE && ++count % every == 0) {
                    spots.add(site);
                }
            }
        }
        return spots.build().toArray();
    }

    /** Counts the adhesive sites among about two hundred under the cell. */
    private int sampleUnder(Point centre) {
        Grid grid = ground.grid();
        int column = (int) Math.round((centre.x() - grid.x0()) / grid.spacing());
        int row = (int) Math.round((centre.y() - grid.y0()) / grid.spacing());
        int reach = (int) (radius / grid.spacing());
        int step = Math.max(1, reach / 8);
        int count = 0;
        for (int dx = -reach / step * step; dx <= reach; dx += step) {
            int half = (int) Math.sqrt(reach * reach - dx * dx) / step * step;
            int middle = ground.sites().at(column + dx, row);
            for (int site = middle - half; site <= middle + half; site += step) {
                count += ground.kind(site) == Ground.ADHESIVE ? 1 : 0;
            }
        }
        return count;
    }

    private int adhesiveSitesUnder(Point centre) {
        int count = 0;
        for (int site : Shapes.disc(ground.sites(), centre, radius)) {
            count += ground.kind(site) == Ground.ADHESIVE ? 1 : 0;
        }
        return count;
    }

    private static boolean holds(Bounds bounds, Point point) {
        return point.x() >= bounds.minX()
                && point.x() <= bounds.maxX()
                && point.y() >= bounds.minY()
                && point.y() <= bounds.maxY();
    }

    private static String micrometres(double length) {
        return String.format(Locale.ROOT, "%.4g um", length);
    }
}
