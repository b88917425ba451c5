package org.micropotts.api.energy;

/**
 * A point of the cell's contour. It counts as adhesive wherever the contour is anchored, on the pattern's edge too.
 *
 * @since 1.1
 */
public interface ContourPoint extends Place {
    /** {@return θ, the tangent's angle in radians from −π to π} It grows from x towards y, and the cell lies to its right in a picture. */
    double angle();

    /** {@return κ in 1/µm, positive where the cell is convex} A term that reads it needs the contour solver. */
    double curvature();
}
