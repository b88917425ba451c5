package org.micropotts.engine.work.fit.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.micropotts.engine.work.fit.measurement.AlignedMeasurement;
import org.micropotts.engine.work.fit.measurement.Target;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/**
 * The joint misfit of a {@link LocalModel}, as a quadratic form of its coefficients. The measurements are aligned once,
 * and then only the inner products of the basis matter, however many vectors were measured.
 */
final class Misfit {
    final LocalModel local;
    final RealMatrix total;
    /** The share of each tile of each target, and of each cell. */
    final List<RealMatrix> tiles = new ArrayList<>();

    final List<List<RealMatrix>> cellsByTarget = new ArrayList<>();
    /** The number of residuals of one cell of each target. */
    final List<Integer> entries = new ArrayList<>();

    Misfit(LocalModel local) {
        this.local = local;
        List<Target> targets = local.problem.targets();
        for (int t = 0; t < targets.size(); t++) {
            List<AlignedMeasurement> cells = targets.get(t).align(local.mean.get(t));
            double factor = local.problem.factor(targets.get(t)) / cells.size();
            List<double[]> basis = local.basis(t);
            List<RealMatrix> shares = new ArrayList<>();
            for (AlignedMeasurement cell : cells) {
                List<RealMatrix> own = products(
                        Stream.concat(
                                        Stream.of(cell.residual(local.mean.get(t))),
                                        basis.stream().map(cell::response))
                                .toArray(double[][]::new),
                        cell.tiles(),
                        factor);
                tiles.addAll(own);
                shares.add(sum(own));
            }
            cellsByTarget.add(shares);
            entries.add(cells.get(0).tiles().length);
        }
        total = sum(tiles);
    }

    static RealMatrix sum(List<RealMatrix> matrices) {
        return matrices.stream().reduce(RealMatrix::add).orElseThrow();
    }

    private static List<RealMatrix> products(double[][] vectors, int[] tiles, double factor) {
        Map<Integer, double[][]> sums = new TreeMap<>();
        for (int i = 0; i < tiles.length; i++) {
            double[][] sum = sums.computeIfAbsent(tiles[i], tile -> new double[vectors.length][vectors.length]);
            for (int a = 0; a < vectors.length; a++) {
                for (int b = 0; b < vectors.length; b++) {
                    sum[a][b] += vectors[a][i] * vectors[b][i];
                }
            }
        }
        return sums.values().stream()
                .map(sum -> MatrixUtils.createRealMatrix(sum).scalarMultiply(factor))
                .toList();
    }

    double at(double[] z) {
        double[] coefficients = local.coefficients(z);
        return Math.max(0, Arithmetic.dot(coefficients, total.operate(coefficients)));
    }

    /** What the noise of one run adds to the misfit. */
    double runNoise() {
        int count = local.replicates.size();
        return count < 2
                ? 0
                : IntStream.range(0, count)
                                .map(local::indexOf)
                                .mapToDouble(i -> total.getEntry(i, i))
                                .sum()
                        / (count - 1);
    }

    /** The squared change of the residual for one step of an unknown, if the shape stayed as it is. */
    double atFixedShape(int unknown) {
        double slope = local.problem.unknowns().get(unknown).slope(local.centre[unknown]);
        return slope * slope * total.getEntry(1 + unknown, 1 + unknown);
    }

    /** JᵀJ of a share of the misfit, for the derivatives J by z. */
    RealMatrix curvature(RealMatrix share, double[] z) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(local.jacobian(z));
        RealMatrix product = jacobian.transposeMultiply(share.multiply(jacobian));
        return product.add(product.transpose()).scalarMultiply(0.5);
    }

    /** Jᵀr of a share of the misfit, for the vector r of the given coefficients. */
    double[] pull(RealMatrix share, double[] z, double[] coefficients) {
        return MatrixUtils.createRealMatrix(local.jacobian(z)).preMultiply(share.operate(coefficients));
    }
}
