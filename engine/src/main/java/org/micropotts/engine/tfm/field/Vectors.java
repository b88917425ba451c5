package org.micropotts.engine.tfm.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Point;

/** Vectors at any positions, on their way from a file to a grid. A missing vector is NaN. */
final class Vectors {
    final double[] x;
    final double[] y;
    final double[] u;
    final double[] v;
    /** Vectors that the file's author made up from their neighbours. */
    final BitSet replaced = new BitSet();
    /** Whether the format's points need not lie on a grid. */
    boolean scattered;

    StatedScale scale = StatedScale.NONE;
    Axes axes = Axes.OF_IMAGES;
    /** Takes a position of the file to that after {@link Axes#orient}. */
    UnaryOperator<Point> turning = UnaryOperator.identity();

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
        IntStream.range(0, size()).filter(invalid).forEach(i -> {
            u[i] = Double.NaN;
            v[i] = Double.NaN;
        });
    }

    void markReplaced(IntPredicate madeUp) {
        IntStream.range(0, size()).filter(madeUp).forEach(replaced::set);
    }

    /** PIVlab's types are 0 for masked, 1 for valid, 2 for replaced, and 3 for the second peak of the correlation. */
    void applyPivLabTypes(double[] types) {
        drop(i -> types[i] == 0);
        markReplaced(i -> types[i] == 2);
    }

    static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    /** Without the vectors that have no position. */
    Vectors placed() {
        int[] kept = IntStream.range(0, size())
                .filter(i -> Double.isFinite(x[i] + y[i]))
                .toArray();
        UnaryOperator<double[]> pick =
                values -> Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
        Vectors placed = new Vectors(pick.apply(x), pick.apply(y), pick.apply(u), pick.apply(v));
        placed.markReplaced(i -> replaced.get(kept[i]));
        placed.scale = scale;
        placed.axes = axes;
        return placed;
    }
}
