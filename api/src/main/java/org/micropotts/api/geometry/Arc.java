package org.micropotts.api.geometry;

/**
 * A circular arc between two anchors, bent into the cell. The anchors come in the order of the {@link Contour}, so in a
 * picture the cell lies to the right of the way from start to end, and the arc runs anticlockwise about its centre.
 *
 * @param start the first anchor
 * @param end the second anchor
 * @param halfAngle θ, half the angle that the arc subtends, between 0 and π; π/2 is a semicircle
 */
public record Arc(Point start, Point end, double halfAngle) {
    /** {@return d, the distance between the anchors} */
    public double span() {
        return end.minus(start).length();
    }

    /** {@return R = d / (2 sin θ)} */
    public double radius() {
        return span() / (2 * StrictMath.sin(halfAngle));
    }

    /** {@return L = 2Rθ} */
    public double length() {
        return 2 * radius() * halfAngle;
    }

    /** {@return the centre of the circle} */
    public Point centre() {
        Point outwards = end.minus(start).rotated(-Math.PI / 2);
        return start.plus(end).times(0.5).plus(outwards.times(0.5 / StrictMath.tan(halfAngle)));
    }

    /**
     * {@return a point on the arc}
     *
     * @param fraction 0 at the start to 1 at the end
     */
    public Point at(double fraction) {
        Point centre = centre();
        return centre.plus(start.minus(centre).rotated(-2 * halfAngle * fraction));
    }
}
