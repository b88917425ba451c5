package org.micropotts.engine.model.traction;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Grids;

/**
 * The pattern that forces are spread on, at any site of a lattice, however far beyond the lattice's grid.
 *
 * @param count gives 1 for a column and row that are adhesive, else 0; or for {@link #inBlocks blocks} their adhesive sites
 */
public record AdhesiveSites(Grid lattice, IntBinaryOperator count) {
    /** In µm. */
    private static final double WIDEST_BLOCK = 0.6;

    /** Whether the site at a position is adhesive, or any within so many sites along both axes. */
    public boolean holds(Point position, int reach) {
        int column = Grids.column(lattice, position.x());
        int row = Grids.row(lattice, position.y());
        for (int dx = -reach; dx <= reach; dx++) {
            for (int dy = -reach; dy <= reach; dy++) {
                if (count.applyAsInt(column + dx, row + dy) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** On any part of the lattice. */
    public BitMask on(Grid part) {
        int left = Grids.column(lattice, part.x0());
        int top = Grids.row(lattice, part.y0());
        return new BitMask(part, (column, row) -> count.applyAsInt(left + column, top + row) > 0);
    }

    /**
     * The same in blocks of sites, for the many tractions of a series. Forces are spread over 2 µm anyway, so their sums hardly
     * need the lattice's own resolution.
     */
    public AdhesiveSites inBlocks() {
        int side = Math.max(1, (int) (WIDEST_BLOCK / lattice.spacing() + 1e-9));
        double offset = (side - 1) * lattice.spacing() / 2;
        Grid blocks = new Grid(
                lattice.x0() + offset,
                lattice.y0() + offset,
                side * lattice.spacing(),
                (lattice.columns() + side - 1) / side,
                (lattice.rows() + side - 1) / side);
        int columns = blocks.columns();
        int[] counts = new int[blocks.size()];
        Arrays.setAll(counts, block -> countBlock(block % columns, block / columns, side));
        return new AdhesiveSites(
                blocks,
                (column, row) -> Grids.holds(blocks, column, row)
                        ? counts[row * columns + column]
                        : countBlock(column, row, side));
    }

    private int countBlock(int column, int row, int side) {
        int sum = 0;
        for (int dx = 0; dx < side; dx++) {
            for (int dy = 0; dy < side; dy++) {
                sum += count.applyAsInt(side * column + dx, side * row + dy);
            }
        }
        return sum;
    }
}
