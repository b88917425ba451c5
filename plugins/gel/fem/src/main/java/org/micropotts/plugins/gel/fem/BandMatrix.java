package org.micropotts.plugins.gel.fem;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A small matrix that skips the zeros at both ends of each row. Its loops run along rows, which the JIT vectorises. */
final class BandMatrix {
    private static final int NARROW = 8;
    private static final int ROWS_IN_CACHE = 12;

    private final double[][] entries;
    private final double[][] transposed;
    private final int[] from;
    private final int[] to;
    private final boolean narrow;

    BandMatrix(double[][] entries) {
        this.entries = entries;
        transposed = new double[entries[0].length][entries.length];
        from = new int[entries.length];
        to = new int[entries.length];
        for (int row = 0; row < entries.length; row++) {
            for (int column = 0; column < transposed.length; column++) {
                transposed[column][row] = entries[row][column];
                if (entries[row][column] != 0) {
                    from[row] = to[row] == 0 ? column : from[row];
                    to[row] = column + 1;
                }
            }
        }
        narrow = IntStream.range(0, entries.length).allMatch(row -> to[row] - from[row] <= NARROW);
    }

    BandMatrix transpose() {
        return new BandMatrix(transposed);
    }

    BandMatrix times(double factor) {
        return new BandMatrix(Arrays.stream(entries)
                .map(row -> Arrays.stream(row).map(entry -> factor * entry).toArray())
                .toArray(double[][]::new));
    }

    static BandMatrix identity(int size) {
        double[][] entries = new double[size][size];
        IntStream.range(0, size).forEach(i -> entries[i][i] = 1);
        return new BandMatrix(entries);
    }

    double entry(int row, int column) {
        return entries[row][column];
    }

    int rows() {
        return entries.length;
    }

    /** Adds one row of the product with a matrix to a vector. */
    void addRowOfProduct(int row, double[][] matrix, double[] sum) {
        addCombination(entries[row], from[row], to[row], matrix, sum);
    }

    /** Adds the product with a matrix to another. */
    void addProduct(double[][] matrix, double[][] sum) {
        if (narrow) {
            for (int row = 0; row < sum.length; row++) {
                addRowOfProduct(row, matrix, sum[row]);
            }
        } else {
            addDenseProduct(entries, matrix, sum);
        }
    }

    /** Adds the product with each of some vectors to its sum. */
    void addProducts(double[][] vectors, double[][] sums) {
        if (narrow) {
            for (int i = 0; i < sums.length; i++) {
                addNarrowProduct(vectors[i], sums[i]);
            }
        } else {
            addDenseProduct(vectors, transposed, sums);
        }
    }

    /** Takes a few rows of the right factor at a time, which stay in the fastest cache however fine the mesh is. */
    private static void addDenseProduct(double[][] left, double[][] right, double[][] sum) {
        for (int first = 0; first < right.length; first += ROWS_IN_CACHE) {
            for (int row = 0; row < sum.length; row++) {
                addCombination(left[row], first, Math.min(right.length, first + ROWS_IN_CACHE), right, sum[row]);
            }
        }
    }

    private void addNarrowProduct(double[] vector, double[] sum) {
        for (int row = 0; row < sum.length; row++) {
            double[] weights = entries[row];
            double value = 0;
            for (int column = from[row], end = to[row]; column < end; column++) {
                value += weights[column] * vector[column];
            }
            sum[row] += value;
        }
    }

    private static void addCombination(double[] weights, int from, int to, double[][] vectors, double[] sum) {
        int k = from;
        for (; k + 3 <= to; k += 3) {
            addThree(weights[k], vectors[k], weights[k + 1], vectors[k + 1], weights[k + 2], vectors[k + 2], sum);
        }
        for (; k < to; k++) {
            add(weights[k], vectors[k], sum);
        }
    }

    private static void addThree(double a, double[] u, double b, double[] v, double c, double[] w, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * u[i] + b * v[i] + c * w[i];
        }
    }

    static void add(double factor, double[] vector, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }
}
