package org.micropotts.api.energy;

import org.micropotts.api.ParameterException;

/** The time of a run. The engine notices when a term reads it, and then evaluates the term anew in each sweep. */
public interface Clock {
    /** {@return the number of completed sweeps} */
    long sweep();

    /**
     * {@return the time in s}
     *
     * @throws ParameterException if the scenario gives no {@code run.sweep-duration}
     */
    double time();
}
