package org.micropotts.api.output;

import org.micropotts.api.geometry.Grid;

/**
 * A value for each site, for pictures: the activity of actin that an active term shows, or the ligand of a pattern.
 *
 * @since 1.1
 */
public interface Shading {
    /** {@return the sites; of a cell, those within its bounds} */
    Grid grid();

    /**
     * {@return a site's shade, from 0 for none to 1 for the strongest}
     *
     * @param column from 0
     * @param row from 0
     */
    double at(int column, int row);
}
