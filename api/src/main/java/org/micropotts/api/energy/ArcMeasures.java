package org.micropotts.api.energy;

/** The size of one free arc. */
public interface ArcMeasures extends Clock {
    /** {@return L, the length of the fitted circular arc, in µm} */
    double length();

    /** {@return d, the distance between the anchors, in µm} */
    double span();

    /**
     * {@return R of the circular arc with this length and span, in µm; at most 10⁴ spans}
     *
     * @since 1.1
     */
    default double radius() {
        // Newton's method for sin θ / θ = d / L, from the first term of its series.
        double ratio = Math.min(span() / length(), 1 - 1e-8 / 24);
        double halfAngle = Math.sqrt(6 * (1 - ratio));
        for (int i = 0; i < 6 && halfAngle > 1e-3; i++) {
            double sinc = StrictMath.sin(halfAngle) / halfAngle;
            halfAngle -= (sinc - ratio) * halfAngle / (StrictMath.cos(halfAngle) - sinc);
        }
        return Math.max(length(), span()) / (2 * halfAngle);
    }
}
