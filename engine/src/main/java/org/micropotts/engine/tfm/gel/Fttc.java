package org.micropotts.engine.tfm.gel;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.micropotts.api.InputException;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.engine.model.traction.TractionIntegrals;

/**
 * Regularised Fourier-transform traction cytometry: (GᵀG + λ²I)·t = Gᵀu, wave by wave. The displacement is transformed
 * once, so further values of λ² cost one inverse FFT each. A uniform drift has no effect.
 */
public final class Fttc {
    private static final int LEAST_POINTS_ACROSS = 4;
    private static final int MOST_POINTS_ACROSS = 4096;
    /** Users give λ² in µm²/Pa², and the response G is in µm/kPa. */
    private static final double PER_SQUARE_KILOPASCAL = 1e6;
    /** Without noise, smoothing only loses force, so a small loss has to count as none. */
    private static final double KEPT_FORCE = 0.999;

    private final Grid grid;
    private final Spectrum spectrum;
    private final boolean balanced;
    private final Point drift;
    /** The logarithms of a λ² that changes nothing, and of one that leaves only the longest waves. */
    private final double logLeast;

    private final double logMost;

    /** Prepares the reconstruction from a displacement in µm. */
    public Fttc(VectorField displacement, ElasticLayer layer) {
        grid = displacement.grid();
        if (Math.min(grid.columns(), grid.rows()) < LEAST_POINTS_ACROSS
                || Math.max(grid.columns(), grid.rows()) > MOST_POINTS_ACROSS) {
            throw new InputException("the displacement has " + grid.columns() + " × " + grid.rows()
                    + " points, but a reconstruction takes " + LEAST_POINTS_ACROSS + " to " + MOST_POINTS_ACROSS
                    + " along each side");
        }
        Continuation continued = new Continuation(displacement, layer);
        Modes modes = new Modes(layer, grid.spacing(), continued.width(), continued.height());
        balanced = continued.load().balanced();
        drift = continued.load().drift();
        spectrum = new Spectrum(modes, modes.height, continued::row);
        logLeast = StrictMath.log(1e-4 / PER_SQUARE_KILOPASCAL)
                + 2 * StrictMath.log(modes.longitudinal[modes.width / 2][modes.height / 2]);
        logMost = StrictMath.log(1 / PER_SQUARE_KILOPASCAL) + 2 * StrictMath.log(modes.transverse[1][1]);
    }

    /** Whether the net force was taken to be zero, which holds unless the field shows otherwise beyond doubt. */
    public boolean balanced() {
        return balanced;
    }

    /** The uniform displacement in µm that no traction accounts for. */
    public Point drift() {
        return drift;
    }

    /** Reconstructs with a given λ², in µm²/Pa². */
    public Reconstruction with(double regularization) {
        double damping = regularization * PER_SQUARE_KILOPASCAL;
        double[][] rows = spectrum.filtered(g -> g / (g * g + damping), grid.columns(), grid.rows());
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                x[row * grid.columns() + column] = rows[row][2 * column];
                y[row * grid.columns() + column] = rows[row][2 * column + 1];
            }
        }
        VectorField field = new VectorField(grid, x, y);
        return new Found(field, regularization, TractionIntegrals.totalForce(field));
    }

    /** Reconstructs with the λ² that best predicts each displacement from the others (generalised cross-validation). */
    public Reconstruction byCrossValidation() {
        CrossValidation score = new CrossValidation();
        spectrum.forEachPower(score);
        double best = StrictMath.exp(logLeast);
        double leastScore = Double.POSITIVE_INFINITY;
        for (double log = logLeast; log <= logMost; log += 0.05) {
            double value = score.at(StrictMath.exp(log) * PER_SQUARE_KILOPASCAL);
            if (value < leastScore) {
                leastScore = value;
                best = StrictMath.exp(log);
            }
        }
        return with(best);
    }

    /** Reconstructs with the λ² that keeps a total force in nN to 0.1 %, or with none if even that falls short. */
    Reconstruction keepingTotalForce(double totalForce) {
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator excess = log ->
                known.computeIfAbsent(log, key -> with(StrictMath.exp(key)).totalForce() - KEPT_FORCE * totalForce);
        double upper = logMost;
        double step = (logMost - logLeast) / 4;
        for (int tried = 0; tried < 4; tried++, upper -= step) {
            if (excess.applyAsDouble(upper - step) >= 0) {
                double log = excess.applyAsDouble(upper) >= 0
                        ? upper
                        : new BrentSolver(0, 0.003, 2e-4 * totalForce)
                                .solve(100, excess::applyAsDouble, upper - step, upper);
                return with(StrictMath.exp(log));
            }
        }
        return with(0);
    }

    private record Found(VectorField field, double regularization, double totalForce) implements Reconstruction {}
}
