package org.micropotts.engine.lattice;

import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/**
 * Numbers the sites of a grid, column by column, with a rim so that no look at a site's surroundings needs a range check.
 *
 * <p>A <em>link</em> joins an occupied site to an empty neighbour. It is stored as {@code site * 4 + direction}; the
 * directions 0 to 3 are up, right, down and left.
 */
public final class Sites {
    private static final int RIM = 5;
    private static final int[] COLUMN_STEP = {0, 1, 0, -1};
    private static final int[] ROW_STEP = {-1, 0, 1, 0};

    private final Grid grid;
    private final int stride;
    private final int[] steps;

    public Sites(Grid grid) {
        this.grid = grid;
        // An odd stride spreads the sites of one row over all cache sets.
        this.stride = (grid.rows() + 2 * RIM) | 1;
        this.steps = new int[] {-1, stride, 1, -stride};
    }

    public Grid grid() {
        return grid;
    }

    /** The length of an array with one entry per site, the rim included. */
    public int count() {
        return stride * (grid.columns() + 2 * RIM);
    }

    public int at(int column, int row) {
        return (column + RIM) * stride + row + RIM;
    }

    public int column(int site) {
        return site / stride - RIM;
    }

    public int row(int site) {
        return site % stride - RIM;
    }

    public Point position(int site) {
        return new Point(grid.x(column(site)), grid.y(row(site)));
    }

    public boolean holds(int column, int row) {
        return column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
    }

    /** The difference of a neighbour's number and the site's. */
    public int step(int direction) {
        return steps[direction & 3];
    }

    int stride() {
        return stride;
    }

    public static int link(int site, int direction) {
        return site << 2 | (direction & 3);
    }

    public static int inner(int link) {
        return link >>> 2;
    }

    public int outer(int link) {
        return inner(link) + step(link);
    }

    /** x of the link's middle, in µm. */
    public double linkX(int link) {
        return grid.x0() + (column(inner(link)) + 0.5 * COLUMN_STEP[link & 3]) * grid.spacing();
    }

    /** y of the link's middle, in µm. */
    public double linkY(int link) {
        return grid.y0() + (row(inner(link)) + 0.5 * ROW_STEP[link & 3]) * grid.spacing();
    }
}
