package org.micropotts.engine.work.fit.misfit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.fit.observation.Target;

/**
 * The misfit of a {@link LocalModel}, as a quadratic form of its coefficients. The measurements are aligned once, and then only
 * the inner products of the basis matter, however many vectors were measured.
 *
 * @param total the form's matrix
 * @param tiles the part of it from each {@linkplain AlignedMeasurement#tiles() tile} of each cell
 * @param targets the parts of it from each target
 */
public record Misfit(LocalModel local, RealMatrix total, List<RealMatrix> tiles, List<OfTarget> targets) {
    /** The part of the matrix from each cell of a target, and the number of residuals of one cell. */
    public record OfTarget(List<RealMatrix> cells, int residuals) {
        public RealMatrix total() {
            return sum(cells);
        }
    }

    public static Misfit of(LocalModel local) {
        List<Prediction> basis = local.basis();
        List<RealMatrix> tiles = new ArrayList<>();
        List<OfTarget> targets = new ArrayList<>();
        for (Target target : local.problem().targets()) {
            int t = targets.size();
            List<AlignedMeasurement> cells = target.align(local.mean().of(t));
            double factor = local.problem().factor(target) / cells.size();
            List<RealMatrix> ofCells = new ArrayList<>();
            for (AlignedMeasurement cell : cells) {
                double[][] vectors = Stream.concat(
                                Stream.of(cell.residual(local.mean().of(t))),
                                basis.stream().map(change -> cell.response(change.of(t))))
                        .toArray(double[][]::new);
                List<RealMatrix> ofTiles = innerProducts(vectors, cell.tiles(), factor);
                tiles.addAll(ofTiles);
                ofCells.add(sum(ofTiles));
            }
            targets.add(new OfTarget(ofCells, cells.get(0).tiles().length));
        }
        return new Misfit(local, sum(tiles), tiles, targets);
    }

    private static RealMatrix sum(List<RealMatrix> matrices) {
        return matrices.stream().reduce(RealMatrix::add).orElseThrow();
    }

    /** For each tile, the inner products of all pairs of vectors over its entries. */
    private static List<RealMatrix> innerProducts(double[][] vectors, int[] tiles, double factor) {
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

    public double at(double[] z) {
        double[] coefficients = local.coefficients(z);
        return Math.max(0, Arithmetic.dot(coefficients, total.operate(coefficients)));
    }

    /** The misfit of the runs themselves. */
    public double atCentre() {
        return at(local.centre());
    }

    /** What the noise of one run adds to the misfit; 0 without replicates. */
    public double runNoise() {
        int count = local.replicates().size();
        return IntStream.range(0, count)
                        .map(local::indexOf)
                        .mapToDouble(i -> total.getEntry(i, i))
                        .sum()
                / Math.max(1, count - 1);
    }

    /** The squared change of the residual for a step of 1 in an unknown's z, if the shape stayed as it is. */
    public double effectAtFixedShape(int unknown) {
        double slope = local.problem().unknowns().get(unknown).slope(local.centre()[unknown]);
        return slope * slope * total.getEntry(1 + unknown, 1 + unknown);
    }

    /** JᵀJ of a part of the misfit, where J holds the residuals' derivatives by z. */
    public RealMatrix curvature(RealMatrix part, double[] z) {
        RealMatrix jacobian = local.jacobian(z);
        return Arithmetic.symmetric(jacobian.transposeMultiply(part.multiply(jacobian)));
    }

    /** Jᵀr of a part of the misfit, where r is the residual of the given coefficients. That is half the gradient. */
    public double[] gradient(RealMatrix part, double[] z, double[] coefficients) {
        return local.jacobian(z).preMultiply(part.operate(coefficients));
    }
}
