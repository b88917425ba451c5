package org.micropotts.engine.model.cells;

import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Contours;

/** Where the cells of a scenario start. */
public sealed interface Start permits StartingCell, ColonyStart {
    /** A round cell of the kind with this index. */
    record Disc(int kind, Point centre, double radius) {
        /** Whether it keeps a point that another disc would take too: by the power of the point, unless one lies inside the other. */
        public boolean keeps(Point point, Disc other) {
            return other.liesWithin(this)
                    ? other.power(point) > 0
                    : liesWithin(other) || power(point) <= other.power(point);
        }

        boolean liesWithin(Disc other) {
            return centre.minus(other.centre).length() + radius < other.radius;
        }

        private double power(Point point) {
            return ColonyStart.squared(point.minus(centre)) - radius * radius;
        }
    }

    /** The round cells, in the scenario's order. They share what they would overlap in. */
    List<Disc> discs(long seed);

    /** Of the widest round cell, in µm. */
    double radius();

    /** Whether each seed has another start. */
    boolean isRandom();

    /** The start if it is not round: the cell of an earlier run, or the pattern's convex hull. */
    default Optional<Mask> shape() {
        return Optional.empty();
    }

    /** Whether it lies across all gaps of the pattern. */
    default boolean covers() {
        return false;
    }

    /** The start as contours, outlines first. Round cells and a hull have edges of at most the given length. */
    default List<Contour> outline(long seed, double edge) {
        return discs(seed).stream()
                .map(disc -> Contours.circle(disc.centre(), disc.radius(), edge))
                .toList();
    }
}
