package org.micropotts.api.energy;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;

/** The cell on its lattice, at this moment. */
public interface CellView extends CellMeasures {
    /** {@return the occupied sites} */
    Mask sites();

    /** {@return the adhesive sites, on the same grid} */
    Mask pattern();

    /** {@return the mean position of the occupied sites} */
    Point centroid();

    /** {@return the outline first, then any holes; this traces the contour, so it is too slow for each flip} */
    List<Contour> contours();
}
