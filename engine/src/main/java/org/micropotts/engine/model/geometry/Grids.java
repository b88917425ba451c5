package org.micropotts.engine.model.geometry;

import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/** Where positions lie on a grid, which is taken to go on beyond its bounds. */
public final class Grids {
    private Grids() {}

    /** The nearest column. For the origin of another part of the same lattice, that is the offset of its columns. */
    public static int column(Grid grid, double x) {
        return (int) Math.round((x - grid.x0()) / grid.spacing());
    }

    /** Likewise the nearest row. */
    public static int row(Grid grid, double y) {
        return (int) Math.round((y - grid.y0()) / grid.spacing());
    }

    /** Whether a column and row lie within the grid's bounds. */
    public static boolean holds(Grid grid, int column, int row) {
        return column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
    }

    /** Shares a vector among the four points round a position, or round the nearest one within the grid. This keeps sum and moment. */
    public static void share(Grid grid, Point position, Point vector, double[] x, double[] y) {
        double column = Math.max(0, Math.min(grid.columns() - 2, (position.x() - grid.x0()) / grid.spacing()));
        double row = Math.max(0, Math.min(grid.rows() - 2, (position.y() - grid.y0()) / grid.spacing()));
        for (int corner = 0; corner < 4; corner++) {
            int toColumn = (int) column + corner % 2;
            int toRow = (int) row + corner / 2;
            double share = (1 - Math.abs(column - toColumn)) * (1 - Math.abs(row - toRow));
            x[toRow * grid.columns() + toColumn] += share * vector.x();
            y[toRow * grid.columns() + toColumn] += share * vector.y();
        }
    }
}
