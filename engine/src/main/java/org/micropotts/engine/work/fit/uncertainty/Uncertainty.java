package org.micropotts.engine.work.fit.uncertainty;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.Misfit;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/**
 * Confidence intervals from the linearised fit. The variance has two parts, which Welch's rule joins: the errors of the
 * measurement, and the scatter of the simulation from seed to seed.
 */
public final class Uncertainty {
    private static final double UPPER_QUANTILE = 0.975;

    /** A residual is systematic if the variance from tiles is this multiple of that by chance. PIV windows that overlap by half give about 4. */
    private static final double SYSTEMATIC = 10;

    /** A covariance of z, with the degrees of freedom of its estimate. */
    private record Covariance(RealMatrix matrix, double freedom) {
        double along(double[] weights) {
            return Math.max(0, Arithmetic.dot(weights, matrix.operate(weights)));
        }
    }

    private final Misfit misfit;
    private final Problem problem;
    private final Identifiability identifiability;
    private final double[] z;

    /** The coefficients of the residual at z. */
    private final double[] residual;

    private final RealMatrix inverseCurvature;
    private final Covariance ofIndependentErrors;
    private final Covariance ofTiles;
    private final Covariance ofCells;
    private final Covariance ofSimulation;

    /** The uncertainty of the point z of least misfit. */
    public Uncertainty(Misfit misfit, double[] z) {
        this.misfit = misfit;
        this.z = z;
        problem = misfit.local().problem();
        identifiability = new Identifiability(misfit);
        residual = misfit.local().coefficients(z);
        inverseCurvature = inverseCurvature(misfit.total());
        ofIndependentErrors = ofIndependentErrors();
        ofTiles = ofTiles();
        ofCells = ofCells();
        ofSimulation = ofSimulation();
    }

    private RealMatrix inverseCurvature(RealMatrix part) {
        return new SingularValueDecomposition(identifiability.invertible(misfit.curvature(part, z)))
                .getSolver()
                .getInverse();
    }

    private RealMatrix zero() {
        return MatrixUtils.createRealMatrix(z.length, z.length);
    }

    /** The covariance of z that follows from one of the gradient. */
    private RealMatrix propagated(RealMatrix ofGradient) {
        return inverseCurvature.multiply(ofGradient).multiply(inverseCurvature);
    }

    /** As if each residual had an error of its own, of one size within a target. */
    private Covariance ofIndependentErrors() {
        int residuals =
                misfit.targets().stream().mapToInt(Misfit.OfTarget::residuals).sum();
        int freedom = residuals - z.length + (problem.scaleIsFree() ? 1 : 0);
        RealMatrix ofGradient = zero();
        for (Misfit.OfTarget target : misfit.targets()) {
            RealMatrix part = target.total();
            double variance = Arithmetic.dot(residual, part.operate(residual))
                    / (target.residuals() * target.cells().size());
            ofGradient = ofGradient.add(
                    misfit.curvature(part, z).scalarMultiply(variance * residuals / Math.max(1, freedom)));
        }
        return new Covariance(propagated(ofGradient), freedom);
    }

    /** The jackknife, which leaves out one tile at a time and so allows for errors that are correlated within a tile. */
    private Covariance ofTiles() {
        int count = misfit.tiles().size();
        RealMatrix sum = zero();
        for (RealMatrix tile : misfit.tiles()) {
            double[] shift =
                    inverseCurvature(misfit.total().subtract(tile)).operate(misfit.gradient(tile, z, residual));
            sum = sum.add(Arithmetic.outer(shift));
        }
        return new Covariance(sum.scalarMultiply((count - 1.0) / count), count - 1.0);
    }

    /** From the scatter between the cells of each target. */
    private Covariance ofCells() {
        RealMatrix sum = zero();
        int freedom = 0;
        for (Misfit.OfTarget target : misfit.targets()) {
            List<double[]> shifts = target.cells().stream()
                    .map(cell -> inverseCurvature.operate(misfit.gradient(cell, z, residual)))
                    .toList();
            double[] mean = Arithmetic.mean(shifts);
            double unbiased = shifts.size() / Math.max(1.0, shifts.size() - 1);
            for (double[] shift : shifts) {
                sum = sum.add(Arithmetic.outer(Arithmetic.plus(shift, -1, mean)).scalarMultiply(unbiased));
            }
            freedom += shifts.size() - 1;
        }
        return new Covariance(sum, Math.max(1, freedom));
    }

    /**
     * The model is a mean of a few runs, and a measured cell counts as one more. The probed response of the shape is
     * noisy too, which adds variance in proportion to the remaining residual.
     */
    private Covariance ofSimulation() {
        LocalModel local = misfit.local();
        int runs = local.replicates().size();
        int cells = misfit.targets().stream()
                .mapToInt(target -> target.cells().size())
                .min()
                .orElse(1);
        double[] overlaps = misfit.total().operate(residual);
        RealMatrix ofGradient = zero();
        for (int r = 0; r < runs; r++) {
            int index = local.indexOf(r);
            double[] deviation = new double[overlaps.length];
            deviation[index] = 1;
            ofGradient = ofGradient.add(Arithmetic.outer(misfit.gradient(misfit.total(), z, deviation))
                    .scalarMultiply(1.0 / runs + 1.0 / cells));
            for (int j = 0; j < z.length; j++) {
                ofGradient.addToEntry(j, j, local.shape().noiseGain(j) * overlaps[index] * overlaps[index]);
            }
        }
        int freedom = Math.max(1, runs - 1);
        return new Covariance(propagated(ofGradient).scalarMultiply(1.0 / freedom), freedom);
    }

    /** Whether the residual is far smoother than noise, even that of overlapping windows in PIV. */
    public boolean residualIsSystematic() {
        return ofTiles.matrix.getTrace()
                > SYSTEMATIC * (ofIndependentErrors.matrix.getTrace() + ofSimulation.matrix.getTrace());
    }

    /**
     * Half the width of the 95 % interval of weights·z; infinite if the measurements say nothing about it. Of the three
     * estimates of the measurement's errors, the one that gives the widest interval counts.
     */
    public double halfWidth(double[] weights) {
        if (ofIndependentErrors.freedom < 1 || !identifiability.determines(weights)) {
            return Double.POSITIVE_INFINITY;
        }
        double statistical = Stream.of(ofIndependentErrors, ofTiles, ofCells)
                .mapToDouble(ofMeasurement -> halfWidth(ofMeasurement, weights))
                .max()
                .orElseThrow();
        double[] ofSolver = IntStream.range(0, z.length)
                .mapToDouble(j -> weights[j]
                        * problem.kind().accuracy()
                        * problem.unknowns().get(j).perRelativeChange(z[j]))
                .toArray();
        return Math.hypot(statistical, Math.sqrt(Arithmetic.square(ofSolver)));
    }

    private double halfWidth(Covariance ofMeasurement, double[] weights) {
        double measurement = ofMeasurement.along(weights);
        double variance = measurement + ofSimulation.along(weights);
        if (variance == 0 || !Double.isFinite(variance)) {
            return variance;
        }
        double share = measurement / variance;
        double freedom = 1
                / (share * share / Math.max(1, ofMeasurement.freedom)
                        + (1 - share) * (1 - share) / ofSimulation.freedom);
        return new TDistribution(Math.min(freedom, 1000)).inverseCumulativeProbability(UPPER_QUANTILE)
                * Math.sqrt(variance);
    }
}
