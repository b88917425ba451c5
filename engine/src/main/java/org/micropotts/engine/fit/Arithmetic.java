package org.micropotts.engine.fit;

import java.util.Arrays;
import java.util.List;

/** Arrays as vectors. No argument is changed. */
final class Arithmetic {
    private Arithmetic() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** a + factor·b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> factor * a[i]);
        return product;
    }

    static double[] mean(List<double[]> vectors) {
        return times(
                1.0 / vectors.size(),
                vectors.stream().reduce((a, b) -> plus(a, 1, b)).orElseThrow());
    }

    /** The greatest difference of two entries. */
    static double distance(double[] a, double[] b) {
        return Arrays.stream(plus(a, -1, b)).map(Math::abs).max().orElse(0);
    }
}
