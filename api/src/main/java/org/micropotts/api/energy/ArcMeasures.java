package org.micropotts.api.energy;

/** The size of one free arc. */
public interface ArcMeasures extends Clock {
    /** {@return L, the length of the fitted circular arc, in µm} */
    double length();

    /** {@return d, the distance between the anchors, in µm} */
    double span();
}
