package org.micropotts.api.output;

import java.util.List;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;

/** The cell at one moment. */
public interface Frame {
    /** {@return the number of completed sweeps} */
    long sweep();

    /** {@return the outline first, then any holes, smoothed over a few sites; none if the cell is gone} */
    List<Contour> contours();

    /** {@return the arcs, the widest first} */
    List<Arc> arcs();
}
