package org.micropotts.engine.model.geometry;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Point;

/**
 * A run of a cell's contour that faces one neighbour, or the medium, all along.
 *
 * @param first the index of its first vertex in its loop
 * @param vertices their number; the run may pass the loop's start
 * @param from the corner at which it begins, where three owners meet; null if it is a whole loop, as {@code to} then is
 */
public record Side(
        int cell,
        int loop,
        int first,
        int vertices,
        int neighbour,
        @Nullable Point from,
        @Nullable Point to) {
    /** The neighbour of a side that faces no cell. */
    public static final int MEDIUM = -1;

    public boolean isShared() {
        return neighbour != MEDIUM;
    }
}
