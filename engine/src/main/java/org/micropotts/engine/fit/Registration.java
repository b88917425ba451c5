package org.micropotts.engine.fit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Point;

/**
 * Finds the shift and rotation of a pattern in a measurement.
 *
 * @param centre the pattern's origin in the measurement, if the user gave it
 * @param degrees its rotation, if the user gave it
 */
record Registration(@Nullable Point centre, @Nullable Double degrees) {
    private static final int ANGLES = 24;
    /** Poses whose misfits differ by less than this part are alike, as on a symmetric pattern. */
    private static final double TIE = 0.01;

    /**
     * Tries angles all round on a few of the points, and refines the best on more of them.
     *
     * @param measuredMiddle a point of the measurement that roughly corresponds to {@code modelMiddle} of the pattern
     */
    Pose find(
            Point measuredMiddle,
            Point modelMiddle,
            Function<Pose, double[]> roughMisfit,
            Function<Pose, double[]> misfit) {
        Pose best = new Pose(measuredMiddle, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < (degrees == null ? ANGLES : 1); n++) {
            int turns = n % 2 == 0 ? -n / 2 : (n + 1) / 2;
            double angle = degrees == null ? 2 * Math.PI * turns / ANGLES : Math.toRadians(degrees);
            Pose pose = refine(
                    new Pose(centre == null ? measuredMiddle.minus(modelMiddle.rotated(angle)) : centre, angle),
                    roughMisfit,
                    1e-3);
            double[] residuals = roughMisfit.apply(pose);
            double cost = Arithmetic.dot(residuals, residuals);
            if (cost < (1 - TIE) * least) {
                least = cost;
                best = pose;
            }
        }
        return refine(best, misfit, 1e-6);
    }

    private Pose refine(Pose start, Function<Pose, double[]> misfit, double tolerance) {
        return moved(
                start,
                LeastSquares.minimise(
                        change -> misfit.apply(moved(start, change)), new double[freedoms()], tolerance, 20));
    }

    /** The derivatives of a vector by each freedom of the pose. */
    List<double[]> changes(Pose pose, Function<Pose, double[]> vector) {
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
