package org.micropotts.api.energy;

import org.micropotts.api.Notes;

/** What a {@link TermFactory} may know of the model. */
public interface TermContext extends Notes {
    /**
     * Differentiates the other whole-cell terms, at the start of the run.
     *
     * @param area the area in µm² of a round cell that lies wholly on the pattern
     * @return the tensions of that cell
     */
    Tensions tensionsOfRoundCell(double area);
}
