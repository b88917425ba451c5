package org.micropotts.api.measure;

import java.util.List;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.output.Traction;

/**
 * The cell at one moment, on either solver. Its sites are those within its contours.
 *
 * @since 1.1
 */
public interface CellState extends CellView {
    /** {@return the long axis over the short one, of the ellipse with the cell's second moments; 1 or more} */
    double aspectRatio();

    /** {@return the angle of that long axis in radians, from x towards y, between −π/2 and π/2} */
    double orientation();

    /** {@return the free arcs, the widest first} */
    List<Arc> arcs();

    /** {@return the traction of this moment, on a grid of about 0.5 µm} */
    Traction traction();
}
