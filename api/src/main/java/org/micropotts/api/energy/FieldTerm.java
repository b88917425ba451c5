package org.micropotts.api.energy;

/** An energy that the cell pays for each place that it covers. It acts as a surface tension that varies in space. */
@FunctionalInterface
public interface FieldTerm extends EnergyTerm {
    /**
     * Gives the energy per area, as a pure function.
     *
     * @param place where and when
     * @return the density in nN/µm; negative values attract the cell
     */
    double density(Place place);

    /** {@return true for a contractility, which pulls on the substrate; false for an adhesion, which does not} */
    default boolean exertsTraction() {
        return true;
    }
}
