package org.micropotts.engine.work.fit.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.Misfit;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.search.Unknown;

/**
 * Finds the directions in z along which the measurements say nothing. The misfit's curvature is divided by the least that would
 * stand out from the errors of the predictions, so that an eigenvalue below 1 marks an unresolved direction.
 */
public final class Identifiability {
    /** The factor by which a curvature must exceed what the noise of the probed slopes alone would give. */
    private static final double ABOVE_NOISE = 4;

    /** A curvature below this fraction of the whole is a rounding error. */
    private static final double FLAT = 1e-9;

    /** Below this eigenvalue, noise makes up so much of the curvature that steps fall short. */
    private static final double BARELY_RESOLVED = 3;

    /** A quantity is not determined if the cosine between it and an unresolved direction exceeds this. */
    private static final double INVOLVED = 0.3;

    /** The same for the free scale, whose direction is exact. */
    private static final double INVOLVED_IN_SCALE = 0.02;

    private final Misfit misfit;
    private final double wholeCurvature;
    private final Optional<double[]> freeScale;
    private final List<double[]> unresolved = new ArrayList<>();
    private final List<double[]> restraints = new ArrayList<>();
    private final boolean hasValley;

    public Identifiability(Misfit misfit) {
        this.misfit = misfit;
        LocalModel local = misfit.local();
        int count = local.centre().length;
        RealMatrix curvature = misfit.curvature(misfit.total(), local.centre());
        wholeCurvature = Math.max(curvature.getTrace(), 1e-6 * misfit.atCentre() + Double.MIN_NORMAL);
        freeScale = scaleDirection(local);
        double[] floors = IntStream.range(0, count)
                .mapToDouble(j -> Math.sqrt(leastResolved(j, curvature)))
                .toArray();
        RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(floors).map(floor -> 1 / floor).toArray());
        EigenDecompositionSymmetric modes =
                Arithmetic.modes(scaling.multiply(invertible(curvature)).multiply(scaling));
        for (int k = 0; k < count; k++) {
            if (modes.getEigenvalue(k) < 1) {
                double[] mode = modes.getEigenvector(k).toArray();
                unresolved.add(Arithmetic.unit(scaling.operate(mode)));
                restraints.add(IntStream.range(0, count)
                        .mapToDouble(j -> floors[j] * mode[j])
                        .toArray());
            }
        }
        hasValley = count > 1 && modes.getEigenvalue(count - 1) < BARELY_RESOLVED;
        double stiffness = Math.sqrt(0.01 * wholeCurvature + ABOVE_NOISE * misfit.runNoise());
        freeScale.ifPresent(direction -> restraints.add(Arithmetic.times(stiffness, direction)));
    }

    /** The unit vector of z that scales all forces, if that changes no prediction. */
    private static Optional<double[]> scaleDirection(LocalModel local) {
        List<Unknown> unknowns = local.problem().unknowns();
        double[] direction = IntStream.range(0, unknowns.size())
                .mapToDouble(j -> unknowns.get(j).isForce() ? unknowns.get(j).perRelativeChange(local.centre()[j]) : 0)
                .toArray();
        return local.problem().scaleIsFree() && Arithmetic.square(direction) > 0
                ? Optional.of(Arithmetic.unit(direction))
                : Optional.empty();
    }

    /** The curvature along one unknown that noise, discretisation and rounding could feign. */
    private double leastResolved(int j, RealMatrix curvature) {
        // A parameter with a clear effect at fixed shape needs no margin; its interval shows how well it is determined.
        double margin = misfit.effectAtFixedShape(j) > misfit.runNoise() ? 1 : ABOVE_NOISE;
        double distinction = misfit.local().problem().kind().distinction();
        return margin * misfit.local().shape().noiseGain(j) * misfit.runNoise()
                + distinction * distinction * curvature.getEntry(j, j)
                + FLAT * wholeCurvature;
    }

    /** A curvature with the free scale held fixed, and with a little added so that it can be inverted. */
    RealMatrix invertible(RealMatrix curvature) {
        RealMatrix regular = curvature.add(MatrixUtils.createRealIdentityMatrix(curvature.getRowDimension())
                .scalarMultiply(1e-3 * FLAT * wholeCurvature));
        return freeScale
                .map(direction -> regular.add(
                        Arithmetic.outer(direction).scalarMultiply(100 * (wholeCurvature + misfit.runNoise()))))
                .orElse(regular);
    }

    /** Whether weights·z stays about the same along all directions that the measurements leave open. */
    boolean determines(double[] weights) {
        double length = Math.sqrt(Arithmetic.square(weights));
        return freeScale.stream()
                        .allMatch(
                                direction -> Math.abs(Arithmetic.dot(direction, weights)) <= INVOLVED_IN_SCALE * length)
                && unresolved.stream()
                        .allMatch(direction -> Math.abs(Arithmetic.dot(direction, weights)) <= INVOLVED * length);
    }

    /** Rows whose products with a step are further residuals, which keep it from drifting along those directions. */
    public List<double[]> restraints() {
        return restraints;
    }

    /** Whether some combination of parameters is only just resolved, if at all. */
    public boolean hasValley() {
        return hasValley;
    }

    /** The unit vector of z, apart from the free scale, along which the predictions change least. */
    public double[] weakestDirection() {
        double[] centre = misfit.local().centre();
        return Arithmetic.modes(invertible(misfit.curvature(misfit.total(), centre)))
                .getEigenvector(centre.length - 1)
                .toArray();
    }
}
