package org.micropotts.engine.work.fit.measurement;

import java.util.Locale;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.units.Units;

/**
 * Where a pattern lies in a measurement.
 *
 * @param origin the place of the pattern's origin
 * @param angle in radians, clockwise in a picture
 */
record Pose(Point origin, double angle) {
    Point toPattern(Point position) {
        return position.minus(origin).rotated(-angle);
    }

    Point toMeasurement(Point position) {
        return position.rotated(angle).plus(origin);
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "the pattern's origin is at (%.2f, %.2f) µm, turned by %.1f°",
                Units.toDecimals(origin.x(), 2),
                Units.toDecimals(origin.y(), 2),
                Units.toDecimals(Math.toDegrees(Math.IEEEremainder(angle, 2 * Math.PI)), 1));
    }
}
