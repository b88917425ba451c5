package org.micropotts.plugins.gel.fem;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The product of one small matrix per axis, as a map of fields that are indexed [z][y][x]. */
record Kronecker(BandMatrix x, BandMatrix y, BandMatrix z) {
    private static final int PARTS = 8;

    static Kronecker of(IntFunction<BandMatrix> ofAxis) {
        return new Kronecker(ofAxis.apply(0), ofAxis.apply(1), ofAxis.apply(2));
    }

    Kronecker transpose() {
        return new Kronecker(x.transpose(), y.transpose(), z.transpose());
    }

    Kronecker times(double factor) {
        return new Kronecker(x, y, z.times(factor));
    }

    /**
     * Adds this matrix times {@code field} to {@code sum}. It goes slice by slice along y, whose matrix must be narrow, so that it works
     * within the cache on any mesh. Each slice has one thread, so threads do not change the result.
     */
    void addProduct(double[][][] field, double[][][] sum) {
        int parts = Math.min(PARTS, y.rows());
        IntStream.range(0, parts)
                .parallel()
                .forEach(part -> addSlices(part * y.rows() / parts, (part + 1) * y.rows() / parts, field, sum));
    }

    private void addSlices(int from, int to, double[][][] field, double[][][] sum) {
        double[][] alongY = new double[field.length][field[0][0].length];
        double[][] alongZ = new double[sum.length][field[0][0].length];
        double[][] slice = new double[sum.length][];
        for (int row = from; row < to; row++) {
            for (int level = 0; level < field.length; level++) {
                Arrays.fill(alongY[level], 0);
                y.addRowOfProduct(row, field[level], alongY[level]);
            }
            for (int level = 0; level < sum.length; level++) {
                Arrays.fill(alongZ[level], 0);
                slice[level] = sum[level][row];
            }
            z.addProduct(alongY, alongZ);
            x.addProducts(alongZ, slice);
        }
    }

    static void addProductInPlane(BandMatrix x, BandMatrix y, double[][] plane, double[][] sum) {
        double[][] lines = new double[y.rows()][plane[0].length];
        y.addProduct(plane, lines);
        x.addProducts(lines, sum);
    }
}
