package org.micropotts.plugins.energy.polarity;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.ActiveCell;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.geometry.Point;

/**
 * A force F on the centroid along the direction θ, so that a flip gets the work F·Δc. In each sweep θ changes by
 * √(2/τ)·ξ + sin(φ − θ)/τa, where ξ is a normal random number and φ the direction of the velocity over the last τa. Example:
 * {@code polarity: {force: 5 nN, persistence: 2000}}.
 */
@Plugin(
        name = "polarity",
        description =
                "Active: a force on the cell's centroid, in a direction that is fixed, diffuses, or turns towards the velocity.")
public record CellPolarity(
        @Param(unit = "nN", min = 0, description = "Force F")
        double force,

        @Param(
                unit = "deg",
                description =
                        "Direction at the start, clockwise from x in a picture; by default 0 if it is fixed, and else random")
        @Nullable
        Double angle,

        @Param(
                unit = "s",
                above = 0,
                description =
                        "Time τ in which the direction is forgotten, in sweeps or with a unit; by default it never is")
        @Nullable
        Quantity persistence,

        @Param(
                unit = "s",
                above = 0,
                description =
                        "Time τa in which the direction turns towards the velocity, in sweeps or with a unit; by default it does not")
        @Nullable
        Quantity alignment)
        implements TermFactory {

    @Override
    public EnergyTerm create(TermContext context) {
        return new Direction();
    }

    /** Per sweep; 0 if no time is given. */
    private static double rate(@Nullable Quantity time, Clock clock) {
        return time == null ? 0 : (time.hasUnit() ? clock.time() / (double) clock.sweep() : 1) / time.value();
    }

    private final class Direction implements ActiveTerm {
        private double heading;
        private Point pull = new Point(0, 0);

        /** A running mean of the centroid. It trails the cell by τa times the recent velocity. */
        private @Nullable Point trail;

        Direction() {
            turnTo(angle == null ? 0 : Math.toRadians(angle));
        }

        private void turnTo(double radians) {
            heading = radians;
            pull = new Point(force, 0).rotated(radians);
        }

        @Override
        public double work(ActiveCell cell, Flip flip) {
            double spacing = cell.sites().grid().spacing();
            double gained = flip.gains() ? spacing * spacing : -spacing * spacing;
            Point centroid = cell.centroid();
            double lever = pull.x() * (flip.x() - centroid.x()) + pull.y() * (flip.y() - centroid.y());
            // The last site leaves no centroid behind.
            return lever * gained / Math.max(cell.area() + gained, spacing * spacing);
        }

        /** No site is further from the centroid than half the perimeter. The rest allows for change within the sweep. */
        @Override
        public double greatestWork(ActiveCell cell) {
            double spacing = cell.sites().grid().spacing();
            return 2 * force * (cell.perimeter() + 4 * spacing) * spacing * spacing / cell.area();
        }

        @Override
        public void advance(ActiveCell cell, RandomGenerator random) {
            if (persistence == null && alignment == null) {
                return;
            }
            Point centroid = cell.centroid();
            if (trail == null) {
                trail = centroid;
                heading = angle == null ? random.nextDouble(2 * Math.PI) : heading;
            }
            double turning = -StrictMath.expm1(-rate(alignment, cell));
            Point way = centroid.minus(trail);
            trail = trail.plus(way.times(turning));
            double sine = way.length() == 0 ? 0 : way.rotated(-heading).y() / way.length();
            turnTo(heading + turning * sine + Math.sqrt(2 * rate(persistence, cell)) * random.nextGaussian());
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeDouble(heading);
            out.writeBoolean(trail != null);
            if (trail != null) {
                out.writeDouble(trail.x());
                out.writeDouble(trail.y());
            }
        }

        @Override
        public void restore(DataInput in) throws IOException {
            turnTo(in.readDouble());
            trail = in.readBoolean() ? new Point(in.readDouble(), in.readDouble()) : null;
        }
    }
}
