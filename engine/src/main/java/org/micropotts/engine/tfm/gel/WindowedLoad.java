package org.micropotts.engine.tfm.gel;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Point;

/**
 * Finds the traction that lies wholly within a small window and explains the displacement there, up to a drift. It
 * runs conjugate gradients, with plain FTTC as the preconditioner. Fields are rows of pairs (x, y).
 */
final class WindowedLoad {
    private static final double TOLERANCE = 2e-4;
    private static final int MOST_ITERATIONS = 100;
    /** Bounds the cost of a long, narrow strip, which cannot be coarsened. */
    private static final int WIDEST_GAP = 256;
    /** A net force counts as real if it explains all but this part of the squared traction on the window's rim. */
    private static final double UNEXPLAINED_RIM = 0.02;

    private final Modes distant;
    private final Modes tight;
    private final int columns;
    private final int rows;
    private final double[][] traction;
    private final boolean balanced;
    private final double[] drift = new double[2];

    WindowedLoad(ElasticLayer layer, double spacing, Modes tight, double[][] displacement) {
        this.tight = tight;
        rows = displacement.length;
        columns = displacement[0].length / 2;
        int gap = Math.min(WIDEST_GAP, 2 * Math.max(columns, rows));
        distant = new Modes(layer, spacing, Modes.fastSize(columns + gap), Modes.fastSize(rows + gap));
        double[][] uniform = new double[rows][2 * columns];
        Arrays.stream(uniform).forEach(row -> Arrays.fill(row, 1));
        double[][] centred = copy(displacement);
        for (int axis = 0; axis < 2; axis++) {
            drift[axis] = sum(centred, axis) / (columns * rows);
            for (double[] row : centred) {
                for (int i = axis; i < row.length; i += 2) {
                    row[i] -= drift[axis];
                }
            }
        }
        traction = solve(centred);
        double[][] ofDiagonalDrift = solve(uniform);
        List<double[][]> ofDrifts = List.of(part(ofDiagonalDrift, 0), part(ofDiagonalDrift, 1));
        for (int axis = 0; axis < 2; axis++) {
            double further = sum(traction, axis) / sum(ofDrifts.get(axis), axis);
            drift[axis] += further;
            add(traction, -further, ofDrifts.get(axis));
        }
        double[][] quietRim = copy(traction);
        double[] quieting = ofDrifts.stream()
                .mapToDouble(ofDrift -> dotOnRim(traction, ofDrift) / dotOnRim(ofDrift, ofDrift))
                .toArray();
        for (int axis = 0; axis < 2; axis++) {
            add(quietRim, -quieting[axis], ofDrifts.get(axis));
        }
        balanced = dotOnRim(quietRim, quietRim) >= UNEXPLAINED_RIM * dotOnRim(traction, traction);
        if (!balanced) {
            System.arraycopy(quietRim, 0, traction, 0, rows);
            Arrays.setAll(drift, axis -> drift[axis] + quieting[axis]);
        }
    }

    Point drift() {
        return new Point(drift[0], drift[1]);
    }

    /** Whether the net force was taken to be zero, which holds unless the field shows otherwise beyond doubt. */
    boolean balanced() {
        return balanced;
    }

    /** The displacement that this load and its periodic copies cause, over one period of the grid. */
    double[][] periodicDisplacement() {
        return new Spectrum(tight, rows, row -> traction[row]).filtered(g -> g, tight.width, tight.height);
    }

    private double[][] solve(double[][] displacement) {
        double[][] solution = new double[rows][2 * columns];
        double[][] residual = copy(displacement);
        double[][] direction = filter(tight, residual, g -> 1 / g);
        double size = dot(residual, direction);
        double goal = TOLERANCE * TOLERANCE * size;
        for (int iteration = 0; size > goal; iteration++) {
            if (iteration == MOST_ITERATIONS) {
                throw new IllegalStateException("the reconstruction of traction did not converge");
            }
            double[][] response = filter(distant, direction, g -> g);
            double step = size / dot(direction, response);
            add(solution, step, direction);
            add(residual, -step, response);
            double[][] next = filter(tight, residual, g -> 1 / g);
            double nextSize = dot(residual, next);
            add(next, nextSize / size, direction);
            direction = next;
            size = nextSize;
        }
        return solution;
    }

    private double[][] filter(Modes modes, double[][] field, DoubleUnaryOperator gain) {
        return new Spectrum(modes, rows, row -> field[row]).filtered(gain, columns, rows);
    }

    /** Separates the traction of a drift along one axis from that along the other, by their mirror symmetries. */
    private double[][] part(double[][] both, int axis) {
        double[][] part = new double[rows][2 * columns];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < 2 * columns; i++) {
                part[row][i] = (both[row][i] + (i % 2 == axis ? 1 : -1) * both[rows - 1 - row][i]) / 2;
            }
        }
        return part;
    }

    private double dotOnRim(double[][] a, double[][] b) {
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < 2 * columns; i++) {
                if (row == 0 || row == rows - 1 || i < 2 || i >= 2 * columns - 2) {
                    sum += a[row][i] * b[row][i];
                }
            }
        }
        return sum;
    }

    private static double dot(double[][] a, double[][] b) {
        double sum = 0;
        for (int row = 0; row < a.length; row++) {
            for (int i = 0; i < a[row].length; i++) {
                sum += a[row][i] * b[row][i];
            }
        }
        return sum;
    }

    private static double sum(double[][] field, int axis) {
        double sum = 0;
        for (double[] row : field) {
            for (int i = axis; i < row.length; i += 2) {
                sum += row[i];
            }
        }
        return sum;
    }

    private static void add(double[][] to, double factor, double[][] field) {
        for (int row = 0; row < to.length; row++) {
            for (int i = 0; i < to[row].length; i++) {
                to[row][i] += factor * field[row][i];
            }
        }
    }

    private static double[][] copy(double[][] field) {
        return Arrays.stream(field).map(double[]::clone).toArray(double[][]::new);
    }
}
