package org.micropotts.engine.model.energy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.model.geometry.Grids;

/** A number for each site of a grid, 0 unless it was set. It takes no memory until one is. */
final class SiteMarks {
    private final Grid grid;
    private final int rows;
    private double[] values = {};

    SiteMarks(Grid grid) {
        this.grid = grid;
        rows = grid.rows();
    }

    double get(int column, int row) {
        int index = column * rows + row;
        return row >= 0 && row < rows && index >= 0 && index < values.length ? values[index] : 0;
    }

    void set(int column, int row, double value) {
        if (Grids.holds(grid, column, row)) {
            if (values.length == 0) {
                values = new double[grid.size()];
            }
            values[column * rows + row] = value;
        }
    }

    /** The same marks on another part of the same lattice. */
    SiteMarks on(Grid other) {
        SiteMarks moved = new SiteMarks(other);
        int right = Grids.column(other, grid.x0());
        int down = Grids.row(other, grid.y0());
        for (int index = 0; index < values.length; index++) {
            if (values[index] != 0) {
                moved.set(index / rows + right, index % rows + down, values[index]);
            }
        }
        return moved;
    }

    void save(DataOutput out) throws IOException {
        for (int index = 0; index < values.length; index++) {
            if (values[index] != 0) {
                out.writeInt(index);
                out.writeDouble(values[index]);
            }
        }
        out.writeInt(-1);
    }

    void restore(DataInput in) throws IOException {
        for (int index = in.readInt(); index >= 0; index = in.readInt()) {
            set(index / rows, index % rows, in.readDouble());
        }
    }
}
