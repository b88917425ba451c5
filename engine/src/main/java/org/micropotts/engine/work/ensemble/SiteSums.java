package org.micropotts.engine.work.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.MeanShape;

/** How often each site is occupied, and the sum of its stresses, in a window of the lattice that grows as needed. */
final class SiteSums {

    /** In kPa. A long then holds the sum of 10⁷ stresses of up to 3 MPa. */
    private static final double STRESS_UNIT = 0x1p-28;

    private static final int OCCUPIED = 0;
    private static final int STRESS_X = 1;
    private static final int STRESS_Y = 2;
    private static final int PER_SITE = 3;

    private int left;
    private int top;
    private int columns;
    private int rows;
    private long[] sums = {};

    /** Shape and stress are on sites of the lattice, extended if need be, and the stress in a window that holds the shape. */
    void add(Grid lattice, Mask shape, VectorField stress) {
        Grid window = stress.grid();
        int firstColumn = Grids.column(lattice, window.x0());
        int firstRow = Grids.row(lattice, window.y0());
        cover(firstColumn, firstRow, window.columns(), window.rows());
        for (int row = 0; row < window.rows(); row++) {
            addRow(shape, stress, firstColumn, firstRow + row, row);
        }
    }

    private void addRow(Mask shape, VectorField stress, int firstColumn, int latticeRow, int row) {
        int at = index(firstColumn, latticeRow);
        int shapeColumn = Grids.column(shape.grid(), stress.grid().x0());
        int shapeRow = Grids.row(shape.grid(), stress.grid().y(row));
        for (int column = 0; column < stress.grid().columns(); column++, at += PER_SITE) {
            sums[at + OCCUPIED] += shape.contains(shapeColumn + column, shapeRow) ? 1 : 0;
            sums[at + STRESS_X] += (long) Math.rint(stress.x(column, row) / STRESS_UNIT);
            sums[at + STRESS_Y] += (long) Math.rint(stress.y(column, row) / STRESS_UNIT);
        }
    }

    private int index(int column, int row) {
        return PER_SITE * ((row - top) * columns + column - left);
    }

    private void cover(int firstColumn, int firstRow, int width, int height) {
        boolean empty = sums.length == 0;
        int newLeft = empty ? firstColumn : Math.min(left, firstColumn);
        int newTop = empty ? firstRow : Math.min(top, firstRow);
        int newColumns = empty ? width : Math.max(left + columns, firstColumn + width) - newLeft;
        int newRows = empty ? height : Math.max(top + rows, firstRow + height) - newTop;
        if (newColumns != columns || newRows != rows) {
            long[] grown = new long[PER_SITE * newColumns * newRows];
            for (int row = top; row < top + rows; row++) {
                int to = PER_SITE * ((row - newTop) * newColumns + left - newLeft);
                System.arraycopy(sums, index(left, row), grown, to, PER_SITE * columns);
            }
            left = newLeft;
            top = newTop;
            columns = newColumns;
            rows = newRows;
            sums = grown;
        }
    }

    /** The mean shape on any part of the lattice. */
    MeanShape meanShape(Grid lattice, Grid part, int cells) {
        Grid window = window(lattice);
        int right = Grids.column(window, part.x0());
        int down = Grids.row(window, part.y0());
        return MeanShape.of(
                part,
                (column, row) -> Grids.holds(window, column + right, row + down)
                        ? (int) sums[index(left + column + right, top + row + down) + OCCUPIED]
                        : 0,
                cells);
    }

    /** The part of the lattice that the sums cover. It may reach beyond the lattice's grid. */
    Grid window(Grid lattice) {
        return new Grid(lattice.x(left), lattice.y(top), lattice.spacing(), columns, rows);
    }

    VectorField meanStress(Grid lattice, int cells) {
        double[] x = new double[columns * rows];
        double[] y = new double[columns * rows];
        for (int site = 0; site < x.length; site++) {
            x[site] = (double) sums[PER_SITE * site + STRESS_X] * STRESS_UNIT / cells;
            y[site] = (double) sums[PER_SITE * site + STRESS_Y] * STRESS_UNIT / cells;
        }
        return new VectorField(window(lattice), x, y);
    }

    void save(DataOutput out) throws IOException {
        for (int number : new int[] {left, top, columns, rows}) {
            out.writeInt(number);
        }
        ByteBuffer row = ByteBuffer.allocate(Long.BYTES * PER_SITE * columns);
        for (int at = 0; at < sums.length; at += PER_SITE * columns) {
            row.asLongBuffer().put(sums, at, PER_SITE * columns);
            out.write(row.array());
        }
    }

    /** Adds what another saved. */
    void addSaved(DataInput in) throws IOException {
        int firstColumn = in.readInt();
        int firstRow = in.readInt();
        int width = in.readInt();
        int height = in.readInt();
        cover(firstColumn, firstRow, width, height);
        ByteBuffer saved = ByteBuffer.allocate(Long.BYTES * PER_SITE * width);
        for (int row = firstRow; row < firstRow + height; row++) {
            in.readFully(saved.array());
            for (int i = 0, at = index(firstColumn, row); i < PER_SITE * width; i++) {
                sums[at + i] += saved.getLong(Long.BYTES * i);
            }
        }
    }
}
