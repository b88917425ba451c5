package org.micropotts.api.energy;

import java.util.Optional;
import org.micropotts.api.Notes;
import org.micropotts.api.gel.ElasticLayer;

/** What a {@link TermFactory} may know of the model. */
public interface TermContext extends Notes {
    /**
     * Differentiates the other whole-cell and contour terms, at the start of the run.
     *
     * @param area the area in µm² of a round cell that lies wholly on the pattern
     * @return the tensions of that cell
     */
    Tensions tensionsOfRoundCell(double area);

    /**
     * {@return the substrate's material, if the scenario has a gel} It lets contractility follow the stiffness.
     *
     * @since 1.1
     */
    default Optional<ElasticLayer> gel() {
        return Optional.empty();
    }
}
