package org.micropotts.engine.work.fit.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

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

    /** The sum of the squared entries. */
    public static double square(double[] a) {
        return dot(a, a);
    }

    public static double[] unit(double[] a) {
        return times(1 / Math.sqrt(square(a)), a);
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

    /** The matrix a·aᵀ. */
    public static RealMatrix outer(double[] a) {
        RealVector column = MatrixUtils.createRealVector(a);
        return column.outerProduct(column);
    }

    /** A matrix that is symmetric but for rounding errors, without these. */
    public static RealMatrix symmetric(RealMatrix matrix) {
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }

    /** The eigenvalues and eigenvectors of such a matrix, the greatest first. */
    public static EigenDecompositionSymmetric modes(RealMatrix matrix) {
        return new EigenDecompositionSymmetric(symmetric(matrix));
    }

    /** The x and y of each point in turn. */
    public static double[] pairs(Stream<Point> points) {
        return points.flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    /** The mean of some points, if there are any. */
    public static Optional<Point> centroid(List<Point> points) {
        return points.stream().reduce(Point::plus).map(sum -> sum.times(1.0 / points.size()));
    }

    /** The point that an entry of an image belongs to. */
    public static Point position(Grid grid, int index) {
        return new Point(grid.x(index % grid.columns()), grid.y(index / grid.columns()));
    }
}
