package org.micropotts.engine.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.contour.MaskContours;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Occupancy;
import org.micropotts.engine.lattice.Sites;

/**
 * A pattern's region in the scenario's coordinates: centred, then turned about the origin.
 */
final class Layout {
    private final Region region;
    private final Point shift;
    private final double radians;
    private final double cos;
    private final double sin;
    private final @Nullable Bounds own;

    Layout(PlacedPattern placed, Notes notes) {
        region = placed.pattern().region(notes);
        own = region.bounds().orElse(null);
        if (own != null && !(own.width() >= 0 && own.height() >= 0 && Double.isFinite(own.width() + own.height()))) {
            throw new ParameterException("", "the pattern is empty: nothing is adhesive");
        }
        shift = own != null && placed.pattern().centred() ? own.centre() : new Point(0, 0);
        radians = Math.toRadians(placed.rotate());
        cos = StrictMath.cos(radians);
        sin = StrictMath.sin(radians);
    }

    boolean contains(double x, double y) {
        double u = cos * x + sin * y + shift.x();
        double v = cos * y - sin * x + shift.y();
        return (own == null || (u >= own.minX() && u <= own.maxX() && v >= own.minY() && v <= own.maxY()))
                && region.contains(u, v);
    }

    /** A rectangle that holds the pattern; empty if it has no end. */
    Optional<Bounds> bounds() {
        if (own == null) {
            return Optional.empty();
        }
        Point centre = own.centre().minus(shift).rotated(radians);
        double halfWidth = (Math.abs(cos) * own.width() + Math.abs(sin) * own.height()) / 2;
        double halfHeight = (Math.abs(sin) * own.width() + Math.abs(cos) * own.height()) / 2;
        return Optional.of(Extent.around(centre, halfWidth, halfHeight));
    }

    Mask on(Grid grid) {
        return new Mask() {
            @Override
            public Grid grid() {
                return grid;
            }

            @Override
            public boolean contains(int column, int row) {
                return Layout.this.contains(grid.x(column), grid.y(row));
            }
        };
    }

    /** The outlines of the pattern on a lattice, placed between the sites by bisection. */
    List<Contour> contours(Ground ground) {
        Sites sites = ground.sites();
        MaskContours.Crossing edge = (inner, outer) -> {
            Point from = sites.position(inner);
            Point way = sites.position(outer).minus(from);
            double crossing = 0.5;
            for (double step = 0.25; step > 0.01 && ground.kind(outer) != Ground.WALL; step /= 2) {
                crossing += contains(from.x() + crossing * way.x(), from.y() + crossing * way.y()) ? step : -step;
            }
            return crossing;
        };
        return MaskContours.of(Occupancy.of(ground), edge, 0);
    }
}
