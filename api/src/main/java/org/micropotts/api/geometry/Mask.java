package org.micropotts.api.geometry;

/** A set of points of a grid. */
public interface Mask {
    /** {@return the grid} */
    Grid grid();

    /**
     * {@return whether a point belongs to the set; false beyond the grid}
     *
     * @param column from 0
     * @param row from 0
     */
    boolean contains(int column, int row);
}
