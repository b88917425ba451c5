package org.micropotts.engine.potts.kernel;

import org.micropotts.api.Quantity;
import org.micropotts.engine.potts.lattice.Sites;

/** What a cell has to know of the others on its lattice. */
public interface Neighbourhood {
    boolean hasOtherCells();

    /** Whether any cell holds a site, which may lie on the rim of its part of the lattice. */
    boolean isTaken(Sites sites, int site);

    /** That of the update rule; among several cells it has a unit, since they must agree on kT. */
    Quantity temperature(long sweep);

    /** That of a cell which is alone. */
    static Neighbourhood none(Acceptance acceptance) {
        return new Neighbourhood() {
            @Override
            public boolean hasOtherCells() {
                return false;
            }

            @Override
            public boolean isTaken(Sites sites, int site) {
                return false;
            }

            @Override
            public Quantity temperature(long sweep) {
                return acceptance.temperature(sweep);
            }
        };
    }
}
