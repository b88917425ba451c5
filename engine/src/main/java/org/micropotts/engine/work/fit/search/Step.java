package org.micropotts.engine.work.fit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.numerics.LeastSquares;

/** Finds the least misfit near a local model's centre, without following directions that show only noise. */
final class Step {
    /** A direction is resolved if the predictions change along it by this multiple of what noise alone would give. */
    private static final double RESOLVED = 4;
    /** The curvature, as a part of the greatest, below which a direction has only rounding errors. */
    private static final double FLAT = 1e-9;

    /**
     * Lattice artefacts make the effects of any two parameters differ slightly, unlike in a real cell. So effects that
     * differ by less than about this fraction count as indistinguishable. On a crossbow they differ by
     * 0.25 or more.
     */
    private static final double LATTICE_ARTEFACT = 0.12;

    /** Below this multiple of the least resolved curvature, noise makes up so much of it that steps fall short. */
    private static final double BARELY = 3;

    final Misfit misfit;
    final Optional<double[]> freeScale;
    /** Unit vectors of z, beside the free scale, along which the measurements say nothing. */
    final List<double[]> unresolved = new ArrayList<>();

    /** Whether some direction is only just resolved, if at all. */
    final boolean hasValley;

    private final List<double[]> restraints = new ArrayList<>();
    private final double stiffest;

    Step(Misfit misfit) {
        this.misfit = misfit;
        LocalModel local = misfit.local;
        int count = local.centre.length;
        freeScale = FreeScale.of(local.problem, local.centre);
        RealMatrix curvature = misfit.curvature(misfit.total, local.centre);
        double alike = local.problem.needsRuns() ? LATTICE_ARTEFACT * LATTICE_ARTEFACT : 0;
        stiffest = Math.max(curvature.getTrace(), 1e-6 * misfit.at(local.centre) + Double.MIN_NORMAL);
        double[] floors = IntStream.range(0, count)
                .mapToDouble(j -> Math.sqrt(margin(j) * local.shape.noiseGain(j) * misfit.runNoise()
                        + alike * curvature.getEntry(j, j)
                        + FLAT * stiffest))
                .toArray();
        RealMatrix whitening = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(floors).map(floor -> 1 / floor).toArray());
        EigenDecompositionSymmetric modes =
                decompose(whitening.multiply(pinned(curvature)).multiply(whitening));
        for (int k = 0; k < count; k++) {
            if (modes.getEigenvalue(k) < 1) {
                double[] mode = modes.getEigenvector(k).toArray();
                double[] direction = whitening.operate(mode);
                unresolved.add(Arithmetic.times(1 / Math.sqrt(Arithmetic.dot(direction, direction)), direction));
                restraints.add(IntStream.range(0, count)
                        .mapToDouble(j -> floors[j] * mode[j])
                        .toArray());
            }
        }
        hasValley = count > 1 && modes.getEigenvalue(count - 1) < BARELY;
        freeScale.ifPresent(direction ->
                restraints.add(Arithmetic.times(Math.sqrt(0.01 * stiffest + RESOLVED * misfit.runNoise()), direction)));
    }

    /** Keep a parameter that has a clear effect at fixed shape; its interval shows how well it is determined. */
    private double margin(int unknown) {
        return misfit.atFixedShape(unknown) > misfit.runNoise() ? 1 : RESOLVED;
    }

    private static EigenDecompositionSymmetric decompose(RealMatrix matrix) {
        return new EigenDecompositionSymmetric(matrix.add(matrix.transpose()).scalarMultiply(0.5));
    }

    /** A curvature that holds the free scale fixed, and that can be inverted. */
    RealMatrix pinned(RealMatrix curvature) {
        RealMatrix regular = curvature.add(MatrixUtils.createRealIdentityMatrix(curvature.getRowDimension())
                .scalarMultiply(1e-3 * FLAT * stiffest));
        return freeScale
                .map(MatrixUtils::createRealVector)
                .map(v -> regular.add(v.outerProduct(v).scalarMultiply(100 * (stiffest + misfit.runNoise()))))
                .orElse(regular);
    }

    /** The unit vector of z, beside the free scale, along which the predictions change least. */
    double[] weakest() {
        double[] centre = misfit.local.centre;
        return decompose(pinned(misfit.curvature(misfit.total, centre)))
                .getEigenvector(centre.length - 1)
                .toArray();
    }

    /** The best z within the bounds and within a reach of the centre. */
    double[] within(double reach) {
        LocalModel local = misfit.local;
        int count = local.centre.length;
        double[] from = IntStream.range(0, count)
                .mapToDouble(j -> local.problem.unknowns().get(j).clamp(local.centre[j] - reach))
                .toArray();
        double[] to = IntStream.range(0, count)
                .mapToDouble(j -> local.problem.unknowns().get(j).clamp(local.centre[j] + reach))
                .toArray();
        // The optimiser knows no bounds, so it moves angles whose sines span them. At a bound itself it would stall.
        UnaryOperator<double[]> bounded = angles -> IntStream.range(0, count)
                .mapToDouble(j -> from[j] + (to[j] - from[j]) * (1 + StrictMath.sin(angles[j])) / 2)
                .toArray();
        double[] start = IntStream.range(0, count)
                .mapToDouble(j -> StrictMath.asin(Math.max(
                                -0.98, Math.min(0.98, 2 * (local.centre[j] - from[j]) / (to[j] - from[j]) - 1)))
                        + 2 * Math.PI)
                .toArray();
        RealMatrix root = root(misfit.total);
        return bounded.apply(LeastSquares.minimise(
                angles -> {
                    double[] z = bounded.apply(angles);
                    double[] change = Arithmetic.plus(z, -1, local.centre);
                    return DoubleStream.concat(
                                    Arrays.stream(root.operate(local.coefficients(z))),
                                    restraints.stream().mapToDouble(row -> Arithmetic.dot(row, change)))
                            .toArray();
                },
                start,
                1e-12,
                300));
    }

    /** R with RᵀR equal to the matrix, whose entries may differ by many orders of magnitude. */
    private static RealMatrix root(RealMatrix products) {
        double[] sizes = IntStream.range(0, products.getRowDimension())
                .mapToDouble(i -> Math.sqrt(Math.max(products.getEntry(i, i), 1e-200)))
                .toArray();
        RealMatrix shrink = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(sizes).map(size -> 1 / size).toArray());
        EigenDecompositionSymmetric modes = decompose(shrink.multiply(products).multiply(shrink));
        return MatrixUtils.createRealDiagonalMatrix(Arrays.stream(modes.getEigenvalues())
                        .map(value -> Math.sqrt(Math.max(0, value)))
                        .toArray())
                .multiply(modes.getVT())
                .multiply(MatrixUtils.createRealDiagonalMatrix(sizes));
    }
}
