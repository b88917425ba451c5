package org.micropotts.api.energy;

/**
 * All that one cell shares with another.
 *
 * @since 1.1
 */
public interface JunctionMeasures extends Clock {
    /** {@return the length in µm, without the thermal roughness} */
    double length();

    /** {@return the type of the cell that has the term; empty if the scenario gives none} */
    String ownType();

    /** {@return that of its neighbour} */
    String otherType();
}
