package org.micropotts.engine.model.measure;

import java.util.Arrays;
import java.util.function.Function;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;

/** Means of axes in degrees. An axis is the same after half a turn, so it is averaged as the unit vector of twice its angle. */
public final class Orientations {
    /** The column that holds them. */
    public static final String COLUMN = "orientation_deg";

    private Orientations() {}

    /** The unit vector of an axis. */
    public static Point doubled(double degrees) {
        return new Point(1, 0).rotated(2 * Math.toRadians(degrees));
    }

    /** The axis of a sum of such vectors, between −90 and 90. */
    public static double axisOf(Point sum) {
        return Math.toDegrees(StrictMath.atan2(sum.y(), sum.x())) / 2;
    }

    /** The axis of the mean vector of some independent axes. Its error is that of a wrapped normal distribution. */
    public static Estimate estimate(Point mean, int count) {
        double square = mean.x() * mean.x() + mean.y() * mean.y();
        double error =
                count < 2 ? Double.NaN : Math.sqrt(Math.max(0, 1 - square * square) / (8 * square * (count - 1)));
        return new Estimate(axisOf(mean), Math.min(90, Math.toDegrees(error)));
    }

    /** The mean of axes, with the error that a method for plain numbers finds from their angles to it. */
    static Estimate mean(double[] degrees, Function<double[], Estimate> method) {
        double axis =
                axisOf(Arrays.stream(degrees).mapToObj(Orientations::doubled).reduce(new Point(0, 0), Point::plus));
        double[] turns = Arrays.stream(degrees)
                .map(one -> Math.IEEEremainder(one - axis, 180))
                .toArray();
        return new Estimate(axis, method.apply(turns).error());
    }
}
