package org.micropotts.api.geometry;

/** A vector at each point of a grid: a traction in kPa or a displacement in µm. */
public final class VectorField {
    private final Grid grid;
    private final double[] x;
    private final double[] y;

    /**
     * Copies the components.
     *
     * @param grid where the vectors sit
     * @param x the components to the right, row by row
     * @param y the components downwards, row by row
     */
    public VectorField(Grid grid, double[] x, double[] y) {
        if (x.length != grid.size() || y.length != grid.size()) {
            throw new IllegalArgumentException(
                    "The grid has " + grid.size() + " points, the components " + x.length + " and " + y.length);
        }
        this.grid = grid;
        this.x = x.clone();
        this.y = y.clone();
    }

    /** {@return where the vectors sit} */
    public Grid grid() {
        return grid;
    }

    /**
     * {@return the component to the right}
     *
     * @param column from 0
     * @param row from 0
     */
    public double x(int column, int row) {
        return x[row * grid.columns() + column];
    }

    /**
     * {@return the component downwards}
     *
     * @param column from 0
     * @param row from 0
     */
    public double y(int column, int row) {
        return y[row * grid.columns() + column];
    }

    /**
     * Interpolates bilinearly. Beyond the grid the value at its edge holds.
     *
     * @param position anywhere
     * @return the vector there
     */
    public Point at(Point position) {
        double u = Math.max(0, Math.min(grid.columns() - 1, (position.x() - grid.x0()) / grid.spacing()));
        double v = Math.max(0, Math.min(grid.rows() - 1, (position.y() - grid.y0()) / grid.spacing()));
        return new Point(interpolate(x, u, v), interpolate(y, u, v));
    }

    private double interpolate(double[] values, double u, double v) {
        int left = (int) u;
        int right = Math.min(left + 1, grid.columns() - 1);
        int top = ((int) v) * grid.columns();
        int bottom = Math.min((int) v + 1, grid.rows() - 1) * grid.columns();
        double upper = values[top + left] + (u - left) * (values[top + right] - values[top + left]);
        double lower = values[bottom + left] + (u - left) * (values[bottom + right] - values[bottom + left]);
        return upper + (v - (int) v) * (lower - upper);
    }
}
