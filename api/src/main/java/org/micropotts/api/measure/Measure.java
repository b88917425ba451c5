package org.micropotts.api.measure;

import org.pf4j.ExtensionPoint;

/**
 * The extension point of measures. A measure's key in the scenario names a column of the series, and a mean in the
 * summary. It keeps no state, as all runs and threads of a study share it.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface Measure extends ExtensionPoint {
    /**
     * Measures the cell, for each row of the series and for up to 128 samples of the average.
     *
     * @param cell a cell that has not detached
     * @return the value, or NaN if this cell has none; means leave those out
     */
    double of(CellState cell);
}
