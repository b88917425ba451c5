package org.micropotts.engine.work.fit.numerics;

import java.util.Arrays;
import java.util.List;

/** Arrays as vectors. No argument is changed. Entries beyond the end of the shorter one count as zero. */
public final class Arithmetic {
    private Arithmetic() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < Math.min(a.length, b.length); i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** a + factor·b, with the length of a. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        for (int i = 0; i < Math.min(a.length, b.length); i++) {
            sum[i] += factor * b[i];
        }
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> factor * a[i]);
        return product;
    }

    public static double[] mean(List<double[]> vectors) {
        return times(
                1.0 / vectors.size(),
                vectors.stream().reduce((a, b) -> plus(a, 1, b)).orElseThrow());
    }

    /** The greatest difference of two entries. */
    public static double distance(double[] a, double[] b) {
        return Arrays.stream(plus(a, -1, b)).map(Math::abs).max().orElse(0);
    }
}
