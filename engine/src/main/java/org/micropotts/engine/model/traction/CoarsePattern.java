package org.micropotts.engine.model.traction;

import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.model.geometry.BitMask;

/**
 * The pattern in blocks of sites, for the many tractions of a series. Forces are spread over 2 µm anyway, so their sums
 * hardly need the lattice's own resolution.
 */
public final class CoarsePattern {
    /** In µm. */
    private static final double WIDEST_BLOCK = 0.6;

    private final Grid grid;
    /** The adhesive sites of each block, row by row. */
    private final int[] counts;

    public CoarsePattern(BitMask pattern) {
        Grid fine = pattern.grid();
        int side = Math.max(1, (int) (WIDEST_BLOCK / fine.spacing() + 1e-9));
        double offset = (side - 1) * fine.spacing() / 2;
        grid = new Grid(
                fine.x0() + offset,
                fine.y0() + offset,
                side * fine.spacing(),
                (fine.columns() + side - 1) / side,
                (fine.rows() + side - 1) / side);
        counts = new int[grid.size()];
        pattern.members()
                .forEach(site -> counts[site % fine.rows() / side * grid.columns() + site / fine.rows() / side]++);
    }

    /** For the forces of a cell within some bounds. */
    public DiscKernel kernelAround(Bounds cell) {
        return new DiscKernel(DiscKernel.gridAround(cell, grid), grid, this::count, true);
    }

    private int count(int column, int row) {
        return column >= 0 && row >= 0 && column < grid.columns() && row < grid.rows()
                ? counts[row * grid.columns() + column]
                : 0;
    }
}
