package org.micropotts.api.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;

/**
 * How a cell moved. All but the track describe the sweeps that were averaged over. Each table of times in sweeps also gives
 * them in s, if sweeps have a duration.
 *
 * @since 1.1
 */
public interface Motion {
    /** {@return the centroid at even times, as {@code sweep}, {@code x_um} and {@code y_um}; no rows for a mean cell} */
    Series track();

    /** {@return the mean squared displacement, as {@code lag_sweeps} and {@code msd_um2}} */
    Series meanSquaredDisplacement();

    /**
     * {@return each stay from the arrival on one island to that on another, as {@code island}, {@code arrival_sweep} and
     * {@code stay_sweeps}; no rows for a mean cell}
     */
    Series stays();

    /**
     * {@return the numbers by their names in results, NaN where there is none} They are {@code speed_um_per_sweep},
     * {@code persistence_sweeps}, {@code velocity_x_um_per_sweep}, {@code velocity_y_um_per_sweep}, {@code hops} and
     * {@code stay_sweeps}, and if sweeps have a duration {@code speed_um_per_s}, {@code persistence_s} and {@code stay_s}.
     */
    Map<String, Estimate> numbers();

    /**
     * {@return whether the cell's mean shape and traction are in its own frame} That has the centroid at the origin and x along
     * the direction of motion, if there is one, and holds no pattern. A colony is not turned: its middle is at the
     * origin, and groups of cells that have parted lie side by side. Track and frames are always on the substrate.
     */
    boolean inOwnFrame();

    /** {@return the rectangle that holds the pattern; empty if it has no end} */
    Optional<Bounds> patternBounds();

    /**
     * {@return the outlines of the pattern and its holes, fine enough for a picture}
     *
     * @param view the part of the substrate, at whose edge they are cut off
     */
    List<Contour> patternContours(Bounds view);
}
