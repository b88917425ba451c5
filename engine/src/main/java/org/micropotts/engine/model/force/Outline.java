package org.micropotts.engine.model.force;

import java.util.List;
import java.util.function.IntPredicate;
import org.micropotts.api.geometry.Arc;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.geometry.Side;

/**
 * One closed contour of a cell, as the force law reads it. Edge i leads from vertex i to the next.
 *
 * @param anchored says of a vertex whether it holds on to the pattern
 * @param arcs the stretches that run off the pattern from one anchor to the next
 * @param sides what each part of it faces; may be empty if the cell is alone
 * @param blur the number of vertices over which smoothing has spread each corner; 0 for a polygon without thermal noise
 */
public record Outline(Polyline polygon, IntPredicate anchored, List<FreeArc> arcs, List<Side> sides, int blur) {
    /**
     * A stretch between two anchors.
     *
     * @param first the vertex of its first anchor
     * @param edges their number up to its second
     * @param circle the one that was fitted to it
     * @param elasticTension λe, in nN
     */
    public record FreeArc(int first, int edges, Arc circle, double elasticTension) {}

    /** Whether it was smoothed from a contour with thermal noise, so that single edges say little. */
    boolean isNoisy() {
        return blur > 0;
    }
}
