package org.micropotts.api.energy;

import org.micropotts.api.geometry.Point;

/**
 * Parallel fibres along a direction e, which add the stress α·e⊗e to the surface tension. They have no energy.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface StressTerm extends EnergyTerm {
    /**
     * Gives the fibres' stress, as a pure function.
     *
     * @param clock when
     * @return α·e, a vector along the fibres whose length is their tension in nN/µm
     */
    Point stress(Clock clock);
}
