package org.micropotts.engine.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Vectors at any positions, on their way from a file to a grid. A missing vector is NaN. */
final class Vectors {
    final double[] x;
    final double[] y;
    final double[] u;
    final double[] v;
    /** Vectors that the file's author made up from their neighbours. */
    final BitSet replaced = new BitSet();
    /** The direction of y that the format implies. */
    boolean yUp;
    /** The y at which {@link #mirror()} has turned them over. */
    OptionalDouble mirror = OptionalDouble.empty();

    Vectors(double[] x, double[] y, double[] u, double[] v) {
        this.x = x;
        this.y = y;
        this.u = u;
        this.v = v;
    }

    int size() {
        return x.length;
    }

    boolean isPresent(int i) {
        return Double.isFinite(u[i]) && Double.isFinite(v[i]);
    }

    void drop(IntPredicate invalid) {
        IntStream.range(0, size()).filter(invalid).forEach(i -> u[i] = Double.NaN);
    }

    static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    /** Reverses the direction of y, and keeps the range that it covers. */
    void mirror() {
        double sum = Arrays.stream(y).min().orElse(0) + Arrays.stream(y).max().orElse(0);
        mirror = OptionalDouble.of(sum / 2);
        Arrays.setAll(y, i -> sum - y[i]);
        Arrays.setAll(v, i -> -v[i]);
    }
}
