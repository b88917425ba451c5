package org.micropotts.engine.fit;

import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Confidence intervals from the linearised fit. The variance has two parts, which Welch's rule joins: the errors of the
 * measurement, and the scatter of the simulation from seed to seed.
 */
final class Uncertainty {
    private static final double UPPER_QUANTILE = 0.975;
    /** A quantity with this much weight in a direction that shows only noise is not determined. */
    private static final double INVOLVED = 0.3;

    private final Step step;
    private final Misfit misfit;
    private final double[] z;
    private final RealMatrix inverse;
    /** Three estimates of the measurement's part, of which the largest counts. */
    private final List<Part> ofMeasurement;

    private final Part ofSimulation;

    private record Part(RealMatrix covariance, double freedom) {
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

    private Part ofIndependentErrors() {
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
        return new Part(inverse.multiply(spread).multiply(inverse), entries - fitted);
    }

    /** The jackknife, which allows for errors that are correlated within a tile. */
    private Part ofTiles() {
        double[] residual = misfit.local.coefficients(z);
        int count = misfit.tiles.size();
        RealMatrix covariance = zero();
        for (RealMatrix tile : misfit.tiles) {
            covariance =
                    covariance.add(square(invert(misfit.total.subtract(tile)).operate(misfit.pull(tile, z, residual))));
        }
        return new Part(covariance.scalarMultiply((count - 1.0) / count), count - 1.0);
    }

    /** From the scatter between the cells of each target. */
    private Part ofCells() {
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
        return new Part(covariance, Math.max(1, freedom));
    }

    /**
     * The model is a mean of a few runs, and a measured cell counts as one more. The probed response of the shape is
     * noisy too, which matters as far as a residual remains.
     */
    private Part ofSimulation() {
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
        return new Part(inverse.multiply(spread).multiply(inverse).scalarMultiply(1.0 / freedom), freedom);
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
        return ofMeasurement.stream()
                .mapToDouble(part -> reach(part, weights))
                .max()
                .orElseThrow();
    }

    private double reach(Part part, double[] weights) {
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
