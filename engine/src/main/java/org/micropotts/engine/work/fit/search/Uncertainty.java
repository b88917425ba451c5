package org.micropotts.engine.work.fit.search;

import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.search.Unknown;

/**
 * Confidence intervals from the linearised fit. The variance has two parts, which Welch's rule joins: the errors of the
 * measurement, and the scatter of the simulation from seed to seed.
 */
final class Uncertainty {
    private static final double UPPER_QUANTILE = 0.975;
    /** A quantity with this much weight in a direction that shows only noise is not determined. */
    private static final double INVOLVED = 0.3;

    /** What the contour solver is validated to. It has no scatter between seeds to show its errors, so they are allowed for by this. */
    private static final double CONTOUR_ACCURACY = 0.005;

    /** The variance from tiles, as a multiple of that from independent errors and from seeds. Windows that overlap by half give about 4. */
    private static final double SYSTEMATIC = 10;

    private final Step step;
    private final Misfit misfit;
    private final double[] z;
    private final RealMatrix inverse;
    /** Three estimates of the measurement's part, of which the largest counts. */
    private final List<VariancePart> ofMeasurement;

    private final VariancePart ofSimulation;

    private record VariancePart(RealMatrix covariance, double freedom) {
        double along(double[] weights) {
            return Math.max(0, Arithmetic.dot(weights, covariance.operate(weights)));
        }
    }

    Uncertainty(Step step, double[] z) {
        this.step = step;
        this.misfit = step.misfit;
        this.z = z;
        inverse = invert(misfit.total);
        ofMeasurement = List.of(ofIndependentErrors(), ofTiles(), ofCells());
        ofSimulation = ofSimulation();
    }

    private RealMatrix invert(RealMatrix share) {
        return new SingularValueDecomposition(step.pinned(misfit.curvature(share, z)))
                .getSolver()
                .getInverse();
    }

    private RealMatrix zero() {
        return MatrixUtils.createRealMatrix(z.length, z.length);
    }

    private static RealMatrix square(double[] vector) {
        RealVector column = MatrixUtils.createRealVector(vector);
        return column.outerProduct(column);
    }

    private VariancePart ofIndependentErrors() {
        double[] residual = misfit.local.coefficients(z);
        int fitted = z.length - (step.freeScale.isPresent() ? 1 : 0);
        int entries = misfit.entries.stream().mapToInt(Integer::intValue).sum();
        RealMatrix spread = zero();
        for (int t = 0; t < misfit.entries.size(); t++) {
            List<RealMatrix> cells = misfit.cellsByTarget.get(t);
            RealMatrix share = Misfit.sum(cells);
            double variance =
                    Arithmetic.dot(residual, share.operate(residual)) / (misfit.entries.get(t) * cells.size());
            spread = spread.add(
                    misfit.curvature(share, z).scalarMultiply(variance * entries / Math.max(1, entries - fitted)));
        }
        return new VariancePart(inverse.multiply(spread).multiply(inverse), entries - fitted);
    }

    /** The jackknife, which allows for errors that are correlated within a tile. */
    private VariancePart ofTiles() {
        double[] residual = misfit.local.coefficients(z);
        int count = misfit.tiles.size();
        RealMatrix covariance = zero();
        for (RealMatrix tile : misfit.tiles) {
            covariance =
                    covariance.add(square(invert(misfit.total.subtract(tile)).operate(misfit.pull(tile, z, residual))));
        }
        return new VariancePart(covariance.scalarMultiply((count - 1.0) / count), count - 1.0);
    }

    /** From the scatter between the cells of each target. */
    private VariancePart ofCells() {
        double[] residual = misfit.local.coefficients(z);
        RealMatrix covariance = zero();
        int freedom = 0;
        for (List<RealMatrix> cells : misfit.cellsByTarget) {
            List<double[]> shifts = cells.stream()
                    .map(cell -> inverse.operate(misfit.pull(cell, z, residual)))
                    .toList();
            double[] mean = Arithmetic.mean(shifts);
            for (double[] shift : shifts) {
                covariance = covariance.add(square(Arithmetic.plus(shift, -1, mean))
                        .scalarMultiply(cells.size() / Math.max(1.0, cells.size() - 1)));
            }
            freedom += cells.size() - 1;
        }
        return new VariancePart(covariance, Math.max(1, freedom));
    }

    /**
     * The model is a mean of a few runs, and a measured cell counts as one more. The probed response of the shape is
     * noisy too, which adds variance in proportion to the remaining residual.
     */
    private VariancePart ofSimulation() {
        LocalModel local = misfit.local;
        int runs = local.replicates.size();
        int cells = misfit.cellsByTarget.stream().mapToInt(List::size).min().orElse(1);
        double[] overlaps = misfit.total.operate(local.coefficients(z));
        RealMatrix spread = zero();
        for (int r = 0; r < runs; r++) {
            double[] deviation = new double[overlaps.length];
            deviation[local.indexOf(r)] = 1;
            spread = spread.add(
                    square(misfit.pull(misfit.total, z, deviation)).scalarMultiply(1.0 / runs + 1.0 / cells));
            for (int j = 0; j < z.length; j++) {
                spread.addToEntry(
                        j, j, local.shape.noiseGain(j) * overlaps[local.indexOf(r)] * overlaps[local.indexOf(r)]);
            }
        }
        int freedom = Math.max(1, runs - 1);
        return new VariancePart(inverse.multiply(spread).multiply(inverse).scalarMultiply(1.0 / freedom), freedom);
    }

    /** Whether the residual is far smoother than noise, even that of overlapping windows in PIV. */
    boolean residualIsSystematic() {
        double chance = ofMeasurement.get(0).covariance.getTrace() + ofSimulation.covariance.getTrace();
        return ofMeasurement.get(1).covariance.getTrace() > SYSTEMATIC * chance;
    }

    /** Half the width of the 95 % interval of weights·z; infinite if the measurements say nothing about it. */
    double reach(double[] weights) {
        double length = Math.sqrt(Arithmetic.dot(weights, weights));
        if (ofMeasurement.get(0).freedom < 1
                || step.freeScale
                        .filter(direction -> Math.abs(Arithmetic.dot(direction, weights)) > 0.02 * length)
                        .isPresent()
                || step.unresolved.stream()
                        .anyMatch(direction -> Math.abs(Arithmetic.dot(direction, weights)) > INVOLVED * length)) {
            return Double.POSITIVE_INFINITY;
        }
        double statistical = ofMeasurement.stream()
                .mapToDouble(part -> reach(part, weights))
                .max()
                .orElseThrow();
        return misfit.local.problem.isExact() ? Math.hypot(statistical, ofResolution(weights)) : statistical;
    }

    private double ofResolution(double[] weights) {
        double squares = 0;
        for (int j = 0; j < z.length; j++) {
            Unknown unknown = misfit.local.problem.unknowns().get(j);
            double reach = weights[j] * CONTOUR_ACCURACY * unknown.value(z[j]) / unknown.slope(z[j]);
            squares += reach * reach;
        }
        return Math.sqrt(squares);
    }

    private double reach(VariancePart part, double[] weights) {
        double measurement = part.along(weights);
        double simulation = ofSimulation.along(weights);
        double variance = measurement + simulation;
        if (variance == 0 || !Double.isFinite(variance)) {
            return variance;
        }
        double share = measurement / variance;
        double freedom =
                1 / (share * share / Math.max(1, part.freedom) + (1 - share) * (1 - share) / ofSimulation.freedom);
        return new TDistribution(Math.min(freedom, 1000)).inverseCumulativeProbability(UPPER_QUANTILE)
                * Math.sqrt(variance);
    }
}
