package org.micropotts.api.energy;

/**
 * An energy ∮ f(θ, κ, x, y) dl of the contour. The engine derives from f how the contour moves, and how it pulls on the
 * substrate. A constant f is a line tension.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface ContourTerm extends EnergyTerm {
    /**
     * Gives the energy per length, as a pure function that is smooth in angle and curvature.
     *
     * @param point where, when and in which direction
     * @return f in nN
     */
    double perLength(ContourPoint point);
}
