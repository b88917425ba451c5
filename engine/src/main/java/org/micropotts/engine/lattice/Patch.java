package org.micropotts.engine.lattice;

import org.micropotts.api.geometry.Grid;

/** A rectangle of sites. Both ends of each range belong to it. */
public record Patch(int firstColumn, int lastColumn, int firstRow, int lastRow) {
    boolean holds(Patch other) {
        return firstColumn <= other.firstColumn
                && lastColumn >= other.lastColumn
                && firstRow <= other.firstRow
                && lastRow >= other.lastRow;
    }

    /** Larger by a margin all round, as far as the lattice and its wall reach. */
    Patch grown(int margin, Grid grid) {
        return new Patch(
                Math.max(-1, firstColumn - margin),
                Math.min(grid.columns(), lastColumn + margin),
                Math.max(-1, firstRow - margin),
                Math.min(grid.rows(), lastRow + margin));
    }
}
