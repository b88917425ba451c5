package org.micropotts.plugins.gel.fem;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The product of one small matrix per axis, as a map of fields that are indexed [z][y][x]. */
record Kronecker(Band x, Band y, Band z) {
    static Kronecker of(IntFunction<Band> ofAxis) {
        return new Kronecker(ofAxis.apply(0), ofAxis.apply(1), ofAxis.apply(2));
    }

    Kronecker transpose() {
        return new Kronecker(x.transpose(), y.transpose(), z.transpose());
    }

    Kronecker times(double factor) {
        return new Kronecker(x, y, z.times(factor));
    }

    /** Adds the image of a field to another. Each plane has one thread, so threads do not change the result. */
    void addProduct(double[][][] field, double[][][] sum) {
        IntStream.range(0, sum.length).parallel().forEach(level -> addPlane(level, field, sum[level]));
    }

    private void addPlane(int level, double[][][] field, double[][] sum) {
        double[][] plane = new double[field[0].length][field[0][0].length];
        double[][] stack = new double[field.length][];
        for (int row = 0; row < plane.length; row++) {
            for (int k = 0; k < stack.length; k++) {
                stack[k] = field[k][row];
            }
            z.addRowOfProduct(level, stack, plane[row]);
        }
        addProductInPlane(x, y, plane, sum);
    }

    static void addProductInPlane(Band x, Band y, double[][] plane, double[][] sum) {
        double[][] lines = new double[y.rows()][plane[0].length];
        y.addProduct(plane, lines);
        x.addProducts(lines, sum);
    }
}
