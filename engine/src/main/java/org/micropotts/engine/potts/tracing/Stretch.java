package org.micropotts.engine.potts.tracing;

import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.CircularSegment;

/**
 * A part of a loop that runs off the pattern from one anchor to the next.
 *
 * @param loop the index of its loop
 * @param first the index in that loop of the link at its first anchor
 * @param links the number of steps from there to the link at its second
 * @param cutOff S in µm², the area between chord and contour; positive if the stretch is bent into the cell
 */
public record Stretch(int loop, int first, int links, Point start, Point end, double cutOff) {
    /** The least span of an arc, in µm: anything shorter is a flicker of the contour, with no fibre in it. */
    public static double leastSpan(Grid grid) {
        return Math.max(1.5, 4 * grid.spacing());
    }

    public double span() {
        return end.minus(start).length();
    }

    public boolean isArc(Grid grid) {
        return cutOff > 0 && span() >= leastSpan(grid);
    }

    public Arc arc() {
        return new Arc(start, end, CircularSegment.halfAngle(span(), cutOff));
    }
}
