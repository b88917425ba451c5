package org.micropotts.api.energy;

/** The change of one site at the cell's boundary. */
public interface Flip {
    /** {@return the site's column} */
    int column();

    /** {@return the site's row} */
    int row();

    /** {@return the site's position to the right, in µm} */
    double x();

    /** {@return the site's position downwards, in µm} */
    double y();

    /** {@return true if the cell gains the site, false if it loses it} */
    boolean gains();
}
