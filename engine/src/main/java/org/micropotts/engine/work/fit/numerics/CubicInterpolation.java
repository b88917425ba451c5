package org.micropotts.engine.work.fit.numerics;

import org.micropotts.api.geometry.Grid;

/** Cubic interpolation on a grid, and its transpose. Linear interpolation would blunt the peaks that a fit rests on. */
public final class CubicInterpolation {
    private final Grid grid;
    private final double[] alongX = new double[4];
    private final double[] alongY = new double[4];
    private int corner;

    public CubicInterpolation(Grid grid) {
        this.grid = grid;
    }

    /** Moves to a position, and says whether the grid has all the nodes around it. */
    public boolean moveTo(double x, double y) {
        double column = (x - grid.x0()) / grid.spacing();
        double row = (y - grid.y0()) / grid.spacing();
        if (!(column >= 1 && row >= 1 && column < grid.columns() - 2 && row < grid.rows() - 2)) {
            return false;
        }
        corner = ((int) row - 1) * grid.columns() + (int) column - 1;
        weigh(column - (int) column, alongX);
        weigh(row - (int) row, alongY);
        return true;
    }

    private static void weigh(double s, double[] weights) {
        weights[0] = -s * (s - 1) * (s - 2) * (1.0 / 6);
        weights[1] = (s + 1) * (s - 1) * (s - 2) / 2;
        weights[2] = -(s + 1) * s * (s - 2) / 2;
        weights[3] = (s + 1) * s * (s - 1) * (1.0 / 6);
    }

    /** The value here of the image that starts at an offset in an array. */
    public double read(double[] image, int offset) {
        double sum = 0;
        for (int j = 0, at = offset + corner; j < 4; j++, at += grid.columns()) {
            sum += alongY[j]
                    * (alongX[0] * image[at]
                            + alongX[1] * image[at + 1]
                            + alongX[2] * image[at + 2]
                            + alongX[3] * image[at + 3]);
        }
        return sum;
    }

    /** Adds an amount here to an image, with the weights by which {@link #read} would read it. */
    public void spread(double amount, double[] image) {
        for (int j = 0, at = corner; j < 4; j++, at += grid.columns()) {
            for (int i = 0; i < 4; i++) {
                image[at + i] += alongY[j] * alongX[i] * amount;
            }
        }
    }
}
