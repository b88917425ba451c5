package org.micropotts.engine.tfm.gel;

import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.VectorField;

/**
 * Continues a displacement beyond its window into one period of a periodic field.
 *
 * <p>The gel moves beyond the window too. Padding with zeros, or wrapping the window around, would put a step there
 * that FTTC reads as force. So the field is continued as the gel would move if all traction lay inside the window.
 * That is found on a grid of at most 64² nodes, since it varies slowly.
 */
final class Continuation {
    private static final int MOST_NODES = 64;
    private static final int LEAST_NODES = 4;
    private static final int LEAST_GAP = 16;

    private final VectorField field;
    private final int columns;
    private final int rows;
    private final int stride;
    private final Modes coarse;
    private final WindowedLoad load;
    /** The coarse periodic field. */
    private final double[][] periodic;
    /** What the load's periodic copies and the drift add to the measured field, at the nodes within the window. */
    private final double[][] offset;

    Continuation(VectorField field, ElasticLayer layer) {
        this.field = field;
        columns = field.grid().columns();
        rows = field.grid().rows();
        int wanted = (Math.max(columns, rows) + MOST_NODES - 1) / MOST_NODES;
        stride = Modes.smooth(Math.max(1, Math.min(wanted, Math.min(columns, rows) / LEAST_NODES)));
        double[][] samples = new double[(rows - 1) / stride + 1][2 * ((columns - 1) / stride + 1)];
        for (int j = 0; j < samples.length; j++) {
            for (int i = 0; i < samples[j].length / 2; i++) {
                average(i * stride, j * stride, samples[j], 2 * i);
            }
        }
        double spacing = stride * field.grid().spacing();
        coarse = new Modes(layer, spacing, period(samples[0].length / 2), period(samples.length));
        load = new WindowedLoad(layer, spacing, coarse, samples);
        periodic = load.periodicDisplacement();
        offset = samples;
        for (int j = 0; j < offset.length; j++) {
            for (int i = 0; i < offset[j].length; i++) {
                offset[j][i] = periodic[j][i] - samples[j][i];
            }
        }
    }

    private static int period(int nodes) {
        return Modes.fastSize(nodes + Math.max(LEAST_GAP, nodes / 2));
    }

    int width() {
        return stride * coarse.width;
    }

    int height() {
        return stride * coarse.height;
    }

    WindowedLoad load() {
        return load;
    }

    /** Averages over a square that stays centred on the point, so it shrinks at the window's edge. */
    private void average(int column, int row, double[] to, int at) {
        int reachX = Math.min(stride / 2, Math.min(column, columns - 1 - column));
        int reachY = Math.min(stride / 2, Math.min(row, rows - 1 - row));
        double weight = 1.0 / ((2 * reachX + 1) * (2 * reachY + 1));
        for (int j = row - reachY; j <= row + reachY; j++) {
            for (int i = column - reachX; i <= column + reachX; i++) {
                to[at] += weight * field.x(i, j);
                to[at + 1] += weight * field.y(i, j);
            }
        }
    }

    /** One row of the periodic field, as pairs (x, y). The window is its top left corner. */
    double[] row(int row) {
        double[] line = smoothRow(row);
        int beyond = row - (rows - 1);
        int before = height() - row;
        int nearest = beyond <= 0 ? row : beyond < before ? rows - 1 : 0;
        double share = beyond <= 0 ? 1 : fade(Math.min(beyond, before));
        if (share > 0) {
            double[] detail = detail(nearest, nearest == row ? line : smoothRow(nearest));
            for (int i = 0; i < line.length; i++) {
                line[i] += share * detail[i];
            }
        }
        return line;
    }

    /** What the coarse field lacks in a row of the window. Beyond the row's ends it fades out. */
    private double[] detail(int row, double[] smooth) {
        double[] detail = new double[smooth.length];
        int above = Math.min(row / stride, offset.length - 2);
        double[] shift = refine(offset[above], offset[above + 1], (double) row / stride - above, columns, false);
        for (int column = 0; column < columns; column++) {
            detail[2 * column] = field.x(column, row) + shift[2 * column] - smooth[2 * column];
            detail[2 * column + 1] = field.y(column, row) + shift[2 * column + 1] - smooth[2 * column + 1];
        }
        for (int distance = 1; fade(distance) > 0; distance++) {
            for (int axis = 0; axis < 2; axis++) {
                detail[2 * (columns - 1 + distance) + axis] += fade(distance) * detail[2 * (columns - 1) + axis];
                detail[2 * (width() - distance) + axis] += fade(distance) * detail[axis];
            }
        }
        return detail;
    }

    private double fade(int distance) {
        return Math.max(0, 1 - distance / (3.0 * stride));
    }

    private double[] smoothRow(int row) {
        int above = row / stride;
        return refine(
                periodic[above], periodic[(above + 1) % periodic.length], (double) row / stride - above, width(), true);
    }

    /** Interpolates linearly between two rows of nodes, and along them. Past the last node it wraps or extrapolates. */
    private double[] refine(double[] upper, double[] lower, double down, int points, boolean wraps) {
        double[] line = new double[2 * points];
        int nodes = upper.length / 2;
        int intervals = wraps ? nodes : nodes - 1;
        for (int node = 0; node < intervals; node++) {
            int end = node == intervals - 1 ? points : (node + 1) * stride;
            for (int axis = 0; axis < 2; axis++) {
                int left = 2 * node + axis;
                int right = 2 * ((node + 1) % nodes) + axis;
                double start = upper[left] + down * (lower[left] - upper[left]);
                double slope = (upper[right] + down * (lower[right] - upper[right]) - start) / stride;
                for (int point = node * stride; point < end; point++) {
                    line[2 * point + axis] = start + slope * (point - node * stride);
                }
            }
        }
        return line;
    }
}
