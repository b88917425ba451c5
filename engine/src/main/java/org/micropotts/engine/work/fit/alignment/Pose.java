package org.micropotts.engine.work.fit.alignment;

import java.util.Locale;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.units.Units;

/**
 * Where a pattern lies in a measurement.
 *
 * @param origin the place of the pattern's origin
 * @param angle in radians, clockwise in a picture
 */
public record Pose(Point origin, double angle) {
    public Point toPattern(Point position) {
        return position.minus(origin).rotated(-angle);
    }

    public Point toMeasurement(Point position) {
        return position.rotated(angle).plus(origin);
    }

    public String describe() {
        return String.format(
                Locale.ROOT,
                "the pattern's origin is at (%.2f, %.2f) µm, turned by %.1f°",
                Units.toDecimals(origin.x(), 2),
                Units.toDecimals(origin.y(), 2),
                Units.toDecimals(Math.toDegrees(Math.IEEEremainder(angle, 2 * Math.PI)), 1));
    }
}
