package org.micropotts.plugins.pattern.presets;

import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Region;

/** The part of a ring about the origin that lies within an angle of the upward axis, or of the downward one. */
final class Sector implements Region {
    private final double inner;
    private final double outer;
    private final double sin;
    private final double cos;
    private final double direction;

    Sector(double inner, double outer, double halfAngle, boolean downwards) {
        this.inner = inner;
        this.outer = outer;
        sin = StrictMath.sin(halfAngle);
        cos = StrictMath.cos(halfAngle);
        direction = downwards ? 1 : -1;
    }

    @Override
    public boolean contains(double x, double y) {
        double radius = Math.sqrt(x * x + y * y);
        double beyondEnd = Math.abs(x) * cos - direction * y * sin;
        return radius >= inner - PolygonRegion.TOLERANCE
                && radius <= outer + PolygonRegion.TOLERANCE
                && beyondEnd <= PolygonRegion.TOLERANCE;
    }

    @Override
    public Optional<Bounds> bounds() {
        double halfWidth = cos < 0 ? outer : outer * sin;
        double ends = direction * Math.min(inner * cos, outer * cos);
        double apex = direction * outer;
        return Optional.of(new Bounds(-halfWidth, Math.min(ends, apex), halfWidth, Math.max(ends, apex)));
    }
}
