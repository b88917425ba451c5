package org.micropotts.api.energy;

import org.micropotts.api.ParameterException;

/** Parameters that become a term once the rest of the model is known, or that make a term with state. */
@FunctionalInterface
public interface TermFactory extends EnergyTerm {
    /**
     * Makes the term, once for each run.
     *
     * @param context the other terms
     * @return a term of one of the other kinds
     * @throws ParameterException if the parameters do not suit the model
     */
    EnergyTerm create(TermContext context);
}
