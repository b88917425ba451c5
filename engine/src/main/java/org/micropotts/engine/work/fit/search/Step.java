package org.micropotts.engine.work.fit.search;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.Misfit;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.numerics.LeastSquares;
import org.micropotts.engine.work.fit.uncertainty.Identifiability;

/**
 * A step from the centre of a local model to its least misfit nearby. It does not follow directions that show only noise.
 *
 * @param end the z that it leads to
 */
@SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
public record Step(Misfit misfit, Identifiability identifiability, double[] end) {
    /** The best step that stays within the bounds, and changes no coordinate by more than a radius. */
    static Step within(double radius, Misfit misfit) {
        LocalModel local = misfit.local();
        double[] centre = local.centre();
        double[] from =
                local.problem().clamp(Arrays.stream(centre).map(z -> z - radius).toArray());
        double[] to =
                local.problem().clamp(Arrays.stream(centre).map(z -> z + radius).toArray());
        Identifiability identifiability = new Identifiability(misfit);
        RealMatrix root = root(misfit.total());
        UnaryOperator<double[]> residuals = z -> {
            double[] change = Arithmetic.plus(z, -1, centre);
            return DoubleStream.concat(
                            Arrays.stream(root.operate(local.coefficients(z))),
                            identifiability.restraints().stream().mapToDouble(row -> Arithmetic.dot(row, change)))
                    .toArray();
        };
        return new Step(misfit, identifiability, LeastSquares.minimiseWithin(from, to, residuals, centre));
    }

    /** A matrix R for which RᵀR is the given one. That is scaled first, as its entries differ by many orders of magnitude. */
    private static RealMatrix root(RealMatrix products) {
        double[] sizes = IntStream.range(0, products.getRowDimension())
                .mapToDouble(i -> Math.sqrt(Math.max(products.getEntry(i, i), 1e-200)))
                .toArray();
        RealMatrix shrink = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(sizes).map(size -> 1 / size).toArray());
        EigenDecompositionSymmetric modes =
                Arithmetic.modes(shrink.multiply(products).multiply(shrink));
        double[] roots = Arrays.stream(modes.getEigenvalues())
                .map(value -> Math.sqrt(Math.max(0, value)))
                .toArray();
        return MatrixUtils.createRealDiagonalMatrix(roots)
                .multiply(modes.getVT())
                .multiply(MatrixUtils.createRealDiagonalMatrix(sizes));
    }

    public LocalModel local() {
        return misfit.local();
    }

    /** The greatest change of a coordinate. */
    double length() {
        return Arithmetic.distance(end, local().centre());
    }
}
