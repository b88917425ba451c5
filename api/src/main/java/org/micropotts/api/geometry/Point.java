package org.micropotts.api.geometry;

/**
 * A position, or any other vector in the plane.
 *
 * @param x the component to the right
 * @param y the component downwards
 */
public record Point(double x, double y) {
    /**
     * {@return the sum}
     *
     * @param other the vector to add
     */
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    /**
     * {@return the difference}
     *
     * @param other the vector to subtract
     */
    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /**
     * {@return the scaled vector}
     *
     * @param factor the scale
     */
    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /**
     * {@return the vector turned about the origin}
     *
     * @param radians the angle from x towards y, which is clockwise in a picture
     */
    public Point rotated(double radians) {
        double cos = StrictMath.cos(radians);
        double sin = StrictMath.sin(radians);
        return new Point(cos * x - sin * y, sin * x + cos * y);
    }

    /** {@return the Euclidean length} */
    public double length() {
        return Math.sqrt(x * x + y * y);
    }
}
