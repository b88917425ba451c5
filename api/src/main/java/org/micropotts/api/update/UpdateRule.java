package org.micropotts.api.update;

import org.micropotts.api.Quantity;
import org.pf4j.ExtensionPoint;

/**
 * The extension point of update rules. The engine picks a boundary site at random and finds the change of energy; the
 * rule gives the temperature and the chance to accept. Both methods are pure functions.
 */
public interface UpdateRule extends ExtensionPoint {
    /**
     * Gives the temperature. The engine corrects the line tension for the roughness that it causes.
     *
     * @param sweep the number of completed sweeps
     * @return a plain number for kT/(λs·a), with a the lattice spacing, or with a unit kT in nN·µm
     */
    Quantity temperature(long sweep);

    /**
     * Gives the chance to accept a flip. It must not rise with its argument: the engine tabulates it.
     *
     * @param change ΔH/kT
     * @return a probability
     */
    double acceptance(double change);

    /** {@return the sweep from which the temperature stays the same; no earlier state counts as steady} */
    default long constantFrom() {
        return 0;
    }
}
