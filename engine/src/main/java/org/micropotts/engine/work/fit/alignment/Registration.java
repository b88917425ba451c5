package org.micropotts.engine.work.fit.alignment;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.numerics.LeastSquares;

/**
 * Finds the shift and rotation of a pattern in a measurement.
 *
 * @param centre the pattern's origin in the measurement, if the user gave it
 * @param degrees its rotation, if the user gave it
 */
public record Registration(@Nullable Point centre, @Nullable Double degrees) {
    private static final int ANGLES = 24;
    private static final int ITERATIONS = 20;
    private static final int FEW_ITERATIONS = 2;
    /** Relative tolerances of the misfit. */
    private static final double ROUGH = 1e-3;

    private static final double FINE = 1e-6;
    /** Poses whose misfits differ by less than this fraction are equally good, as on a symmetric pattern. */
    private static final double TIE = 0.01;

    /**
     * Finds the pose of least misfit. It fits the shift at each of many angles, then shift and angle from each local minimum
     * among these, and at last refines the best with the full misfit.
     *
     * @param measuredMiddle a point of the measurement that roughly corresponds to {@code modelMiddle} of the pattern
     * @param roughMisfit the residuals of a pose on a few of the points
     * @param misfit those on more of them
     */
    public Pose find(
            Point measuredMiddle,
            Point modelMiddle,
            Function<Pose, double[]> roughMisfit,
            Function<Pose, double[]> misfit) {
        int count = degrees == null ? ANGLES : 1;
        Pose[] shifted = new Pose[count];
        double[] costs = new double[count];
        for (int n = 0; n < count; n++) {
            double angle = degrees == null ? 360.0 * (2 * n > count ? n - count : n) / count : degrees;
            Pose start = new Pose(
                    centre == null ? measuredMiddle.minus(modelMiddle.rotated(Math.toRadians(angle))) : centre,
                    Math.toRadians(angle));
            shifted[n] = new Registration(centre, angle).refine(start, roughMisfit, ROUGH, FEW_ITERATIONS);
            costs[n] = cost(shifted[n], roughMisfit);
        }
        Pose best = shifted[0];
        double least = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < count; turn++) {
            // The smallest rotations are tried first, and so win a tie.
            int n = Math.floorMod(turn % 2 == 0 ? -turn / 2 : (turn + 1) / 2, count);
            if ((1 - TIE) * costs[n] <= Math.min(costs[(n + 1) % count], costs[(n + count - 1) % count])) {
                Pose pose = refine(shifted[n], roughMisfit, ROUGH, ITERATIONS);
                double cost = cost(pose, roughMisfit);
                if (cost < (1 - TIE) * least) {
                    least = cost;
                    best = pose;
                }
            }
        }
        return refine(best, misfit);
    }

    private static double cost(Pose pose, Function<Pose, double[]> misfit) {
        return Arithmetic.square(misfit.apply(pose));
    }

    /** Refines a pose that was found for a similar prediction. */
    public Pose refine(Pose start, Function<Pose, double[]> misfit) {
        return refine(start, misfit, FINE, ITERATIONS);
    }

    private Pose refine(Pose start, Function<Pose, double[]> misfit, double tolerance, int iterations) {
        return moved(
                start,
                LeastSquares.minimise(
                        change -> misfit.apply(moved(start, change)), new double[freedoms()], tolerance, iterations));
    }

    /** How a vector changes along each free coordinate of the pose, up to a common factor. */
    public List<double[]> derivatives(Pose pose, Function<Pose, double[]> vector) {
        double[] here = vector.apply(pose);
        return IntStream.range(0, freedoms())
                .mapToObj(j -> {
                    double[] change = new double[freedoms()];
                    change[j] = 1e-3;
                    return Arithmetic.plus(vector.apply(moved(pose, change)), -1, here);
                })
                .toList();
    }

    private int freedoms() {
        return (centre == null ? 2 : 0) + (degrees == null ? 1 : 0);
    }

    /** A change is in µm, and in tenths of a radian, which move a cell's edge about as far. */
    private Pose moved(Pose pose, double[] change) {
        return new Pose(
                centre == null ? pose.origin().plus(new Point(change[0], change[1])) : pose.origin(),
                degrees == null ? pose.angle() + change[change.length - 1] / 10 : pose.angle());
    }
}
