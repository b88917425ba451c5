package org.micropotts.plugins.pattern.presets;

import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

/** A filled circle. */
record Circle(Point centre, double radius) implements Region {
    static Circle about(double x, double y, double radius) {
        return new Circle(new Point(x, y), radius);
    }

    @Override
    public boolean contains(double x, double y) {
        return new Point(x, y).minus(centre).length() <= radius + PolygonRegion.TOLERANCE;
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(new Bounds(centre.x(), centre.y(), centre.x(), centre.y()).grown(radius));
    }
}
