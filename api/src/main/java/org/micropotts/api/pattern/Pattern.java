package org.micropotts.api.pattern;

import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.pf4j.ExtensionPoint;

/** The extension point of patterns. The engine centres the region, applies {@code rotate} and lays the lattice on it. */
@FunctionalInterface
public interface Pattern extends ExtensionPoint {
    /**
     * Builds the adhesive region.
     *
     * @param notes takes word of how a file was read
     * @return the region, which several threads may read
     * @throws ParameterException if the parameters give no region
     */
    Region region(Notes notes);

    /** {@return true to move the middle of the region's bounds to the origin, false to keep its coordinates} */
    default boolean centred() {
        return true;
    }
}
