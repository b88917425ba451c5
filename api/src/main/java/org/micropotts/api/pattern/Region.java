package org.micropotts.api.pattern;

import java.util.Map;
import java.util.Optional;
import org.micropotts.api.geometry.Bounds;

/** A part of the plane. */
public interface Region {
    /**
     * Tests a position. The engine asks at each lattice site within the bounds, and between sites to find the edge.
     *
     * @param x to the right, in µm
     * @param y downwards, in µm
     * @return whether it belongs to the region
     */
    boolean contains(double x, double y);

    /** {@return the least rectangle that holds the region; empty if it has no end} */
    Optional<Bounds> bounds();

    /**
     * Tells how much ligand a position of the region has. Each µm² that a cell covers there adds so much to its adhesive area.
     *
     * @param x to the right, in µm
     * @param y downwards, in µm
     * @return from 0 to 1
     * @since 1.1
     */
    default double ligand(double x, double y) {
        return 1;
    }

    /**
     * Gives the cells that a file tells apart, such as those of a label image or of a set of outlines.
     *
     * @return each cell by its label, in ascending order and in this region's coordinates; empty if there are no labels
     * @since 1.1
     */
    default Map<Integer, Region> labels() {
        return Map.of();
    }
}
