package org.micropotts.api.output;

import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.VectorField;

/** The cell at one moment. */
public interface Frame {
    /** {@return the number of completed sweeps} */
    long sweep();

    /** {@return the outline first, then any holes, smoothed over a few sites; none if the cell is gone} */
    List<Contour> contours();

    /** {@return the arcs, the widest first} */
    List<Arc> arcs();

    /**
     * {@return those of {@link CellResult#cells()} that have been born} The other methods then describe all cells as one.
     *
     * @since 1.1
     */
    default List<Frame> cells() {
        return List.of();
    }

    /**
     * {@return the shades of the cell's sites, if an active term gives any}
     *
     * @since 1.1
     */
    default Optional<Shading> shading() {
        return Optional.empty();
    }

    /**
     * {@return the traction in kPa on a grid of about 0.5 µm, if the run {@link CellResult#dependsOnTime depends on time}}
     *
     * @since 1.1
     */
    default Optional<VectorField> traction() {
        return Optional.empty();
    }
}
