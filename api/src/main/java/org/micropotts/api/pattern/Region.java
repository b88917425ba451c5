package org.micropotts.api.pattern;

import java.util.Optional;
import org.micropotts.api.geometry.Bounds;

/** A part of the plane. */
public interface Region {
    /**
     * Tests a position. The engine asks once for each lattice site within the bounds.
     *
     * @param x to the right, in µm
     * @param y downwards, in µm
     * @return whether it belongs to the region
     */
    boolean contains(double x, double y);

    /** {@return the least rectangle that holds the region; empty if it has no end} */
    Optional<Bounds> bounds();
}
