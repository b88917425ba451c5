package org.micropotts.engine.tfm.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Grid;

/**
 * The least bent surface on a grid that passes close to given values: a thin-plate spline. Slight tension keeps it from
 * running away across wide gaps.
 */
final class ThinPlate implements RealLinearOperator {
    private static final double BENDING = 0.003;
    private static final double TENSION = 0.02 * BENDING;
    private static final int ORDER = 4;

    private final int columns;
    private final int rows;
    private final int[] samples;
    /** For each sample, the first node and the weights of its cubic interpolation. */
    private final int[] corners;

    private final double[] weightsX;
    private final double[] weightsY;

    ThinPlate(Grid grid, Vectors vectors) {
        columns = grid.columns();
        rows = grid.rows();
        samples = IntStream.range(0, vectors.size()).filter(vectors::isPresent).toArray();
        corners = new int[samples.length];
        weightsX = new double[ORDER * samples.length];
        weightsY = new double[ORDER * samples.length];
        for (int s = 0; s < samples.length; s++) {
            corners[s] = stencil((vectors.x[samples[s]] - grid.x0()) / grid.spacing(), columns, weightsX, s)
                    + columns * stencil((vectors.y[samples[s]] - grid.y0()) / grid.spacing(), rows, weightsY, s);
        }
    }

    private static int stencil(double position, int nodes, double[] weights, int sample) {
        int first = Math.max(0, Math.min(nodes - ORDER, (int) position - 1));
        for (int n = 0; n < ORDER; n++) {
            weights[ORDER * sample + n] = 1;
            for (int other = 0; other < ORDER; other++) {
                weights[ORDER * sample + n] *= other == n ? 1 : (position - first - other) / (n - other);
            }
        }
        return first;
    }

    /** The values at the grid's points, for one value at each of the vectors' positions. */
    double[] through(double[] values) {
        double mean =
                Arrays.stream(samples).mapToDouble(i -> values[i]).average().orElse(0);
        double[] pull = new double[columns * rows];
        double[] diagonal = new double[columns * rows];
        for (int s = 0; s < samples.length; s++) {
            for (int n = 0; n < ORDER * ORDER; n++) {
                pull[node(s, n)] += weight(s, n) * (values[samples[s]] - mean);
                diagonal[node(s, n)] += weight(s, n) * weight(s, n);
            }
        }
        Arrays.setAll(diagonal, i -> 1 / (diagonal[i] + 20 * BENDING));
        try {
            return new ConjugateGradient(20_000, 1e-8, false)
                    .solve(this, new DiagonalMatrix(diagonal), new ArrayRealVector(pull))
                    .mapAdd(mean)
                    .toArray();
        } catch (MathIllegalStateException e) {
            throw new InputException(
                    "the gaps between the vectors are too wide to interpolate; use a larger grid spacing", e);
        }
    }

    private int node(int sample, int n) {
        return corners[sample] + n / ORDER * columns + n % ORDER;
    }

    private double weight(int sample, int n) {
        return weightsX[ORDER * sample + n % ORDER] * weightsY[ORDER * sample + n / ORDER];
    }

    @Override
    public RealVector operate(RealVector vector) {
        double[] z = vector.toArray();
        double[] gradient = new double[z.length];
        for (int s = 0; s < samples.length; s++) {
            double value = 0;
            for (int n = 0; n < ORDER * ORDER; n++) {
                value += weight(s, n) * z[node(s, n)];
            }
            for (int n = 0; n < ORDER * ORDER; n++) {
                gradient[node(s, n)] += weight(s, n) * value;
            }
        }
        for (int row = 0, i = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, i++) {
                resist(z, gradient, i, 1, columns - 1 - column);
                resist(z, gradient, i, columns, rows - 1 - row);
                if (column + 1 < columns && row + 1 < rows) {
                    double twist = 2 * BENDING * (z[i] - z[i + 1] - z[i + columns] + z[i + columns + 1]);
                    gradient[i] += twist;
                    gradient[i + 1] -= twist;
                    gradient[i + columns] -= twist;
                    gradient[i + columns + 1] += twist;
                }
            }
        }
        return new ArrayRealVector(gradient, false);
    }

    /** Adds the forces of slope and curvature along one axis, as far as nodes remain. */
    private static void resist(double[] z, double[] gradient, int i, int step, int remaining) {
        if (remaining >= 1) {
            double slope = TENSION * (z[i + step] - z[i]);
            gradient[i] -= slope;
            gradient[i + step] += slope;
        }
        if (remaining >= 2) {
            double bend = BENDING * (z[i] - 2 * z[i + step] + z[i + 2 * step]);
            gradient[i] += bend;
            gradient[i + step] -= 2 * bend;
            gradient[i + 2 * step] += bend;
        }
    }

    @Override
    public int getRowDimension() {
        return columns * rows;
    }

    @Override
    public int getColumnDimension() {
        return columns * rows;
    }
}
