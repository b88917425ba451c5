package org.micropotts.api.output;

import java.util.List;
import org.micropotts.api.geometry.Point;

/**
 * What two cells share. If they touch in several places, its ends and its curvature are those of the longest.
 *
 * @since 1.1
 */
public interface Junction {
    /** {@return the index of one cell in {@link CellResult#cells()}} */
    int first();

    /** {@return the greater index of the other} */
    int second();

    /** {@return in µm, without the thermal roughness} */
    Estimate length();

    /** {@return γ = λs₁ + λs₂ − J, in nN} */
    Estimate tension();

    /** {@return the size of the mean {@link #pull()} in nN; among moving cells that of its mean part across the junction} */
    Estimate force();

    /** {@return the force of the second cell on the first, in nN} */
    Point pull();

    /** {@return in 1/µm; positive if the first cell bulges into the second} */
    Estimate curvature();

    /** {@return its two ends in µm, which are one point if it is closed} */
    List<Point> ends();

    /** {@return the mean position of its points, in µm} */
    Point position();
}
