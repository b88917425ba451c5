package org.micropotts.api.geometry;

/**
 * A rectangle along the axes.
 *
 * @param minX the left edge
 * @param minY the top edge
 * @param maxX the right edge
 * @param maxY the bottom edge
 */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    /** {@return the extent along x} */
    public double width() {
        return maxX - minX;
    }

    /** {@return the extent along y} */
    public double height() {
        return maxY - minY;
    }

    /** {@return the middle} */
    public Point centre() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }

    /**
     * {@return the least rectangle that holds both}
     *
     * @param other the second rectangle
     */
    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    /**
     * {@return a larger rectangle}
     *
     * @param margin what is added on each side
     */
    public Bounds grown(double margin) {
        return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }
}
