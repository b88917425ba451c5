package org.micropotts.api.energy;

/** A position on the substrate. */
public interface Place extends Clock {
    /** {@return the position to the right, in µm} */
    double x();

    /** {@return the position downwards, in µm} */
    double y();

    /** {@return whether the pattern covers the position} */
    boolean adhesive();
}
