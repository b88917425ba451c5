package org.micropotts.api.energy;

/** An energy of each free arc. Its derivative by length, at fixed span, is a tension that pulls at the anchors. */
@FunctionalInterface
public interface ArcTerm extends EnergyTerm {
    /**
     * Gives the energy of one arc, as a pure function.
     *
     * @param arc the size
     * @return the energy in nN·µm
     */
    double energy(ArcMeasures arc);
}
