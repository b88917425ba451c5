package org.micropotts.api.energy;

/**
 * An energy of the junction between two cells. With J = −∂H/∂l, the junction's tension is γ = λs₁ + λs₂ − J. Both cells' terms
 * are asked, and the mean of their answers counts.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface ContactTerm extends EnergyTerm {
    /**
     * Gives the energy, as a pure function that is smooth in the length.
     *
     * @param junction its length and the cells' types
     * @return the energy in nN·µm; negative values make the cells adhere
     */
    double energy(JunctionMeasures junction);
}
