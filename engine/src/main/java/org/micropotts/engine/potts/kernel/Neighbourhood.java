package org.micropotts.engine.potts.kernel;

import org.micropotts.api.Quantity;
import org.micropotts.engine.potts.lattice.Sites;

/** What a cell has to know of the others on its lattice. For one that is alone, that is the update rule's temperature. */
@FunctionalInterface
public interface Neighbourhood {
    /** Among several cells it has a unit, since they must agree on kT. */
    Quantity temperature(long sweep);

    /** Whether any cell holds a site, which may lie on the rim of its part of the lattice. */
    default boolean isTaken(Sites sites, int site) {
        return false;
    }
}
