package org.micropotts.api.geometry;

/**
 * A regular grid of points. Arrays over it go row by row: the index of a point is {@code row * columns + column}.
 *
 * @param x0 x of the first column
 * @param y0 y of the first row
 * @param spacing the distance between neighbours, along both axes
 * @param columns the number of points along x
 * @param rows the number of points along y
 */
public record Grid(double x0, double y0, double spacing, int columns, int rows) {
    /**
     * {@return x of a column}
     *
     * @param column from 0
     */
    public double x(int column) {
        return x0 + column * spacing;
    }

    /**
     * {@return y of a row}
     *
     * @param row from 0
     */
    public double y(int row) {
        return y0 + row * spacing;
    }

    /** {@return the number of points} */
    public int size() {
        return columns * rows;
    }

    /** {@return the rectangle that the points cover, each with its square} */
    public Bounds bounds() {
        return new Bounds(x0, y0, x(columns - 1), y(rows - 1)).grown(spacing / 2);
    }
}
