package org.micropotts.engine.model.energy;

/** The energy of the junctions between two kinds of cell: the mean of both cells' contact terms. */
public record ContactLaw(Energy own, String ownType, Energy other, String otherType) {
    /** In µm. */
    private static final double STEP = 0.05;

    public double energy(String term, double length) {
        return (own.ofJunction(term, length, ownType, otherType) + other.ofJunction(term, length, otherType, ownType))
                / 2;
    }

    private double energy(double length) {
        return (own.ofJunction(length, ownType, otherType) + other.ofJunction(length, otherType, ownType)) / 2;
    }

    /** J = −∂H/∂l, in nN. */
    public double adhesion(double length) {
        double at = Math.max(length, STEP);
        return (energy(at - STEP) - energy(at + STEP)) / (2 * STEP);
    }

    /** ∂²H/∂l², in nN/µm. */
    public double stiffness(double length) {
        return (adhesion(length + STEP) - adhesion(length + 2 * STEP)) / STEP;
    }
}
