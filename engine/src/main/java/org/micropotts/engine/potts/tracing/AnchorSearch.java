package org.micropotts.engine.potts.tracing;

import org.micropotts.api.geometry.Point;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.PatternEdge.Vertex;

/**
 * Finds where an arc's circle meets the pattern's edge.
 *
 * <p>Where the pattern stands out of the cell, at a front or a sharp corner, the anchor is where the circle crosses the
 * edge. But an arc often touches the edge, and then the crossing is ill-conditioned: an offset δ moves it by √(2Rδ), and
 * thermal motion alone keeps the contour one or two sites off the edge. Such an arc is anchored where its circle runs
 * parallel to the edge, which no offset changes.
 */
final class AnchorSearch {
    /** In sites: an edge that stands out of the cell by no more than this is touched. */
    private static final double TOUCHING = 1.5;
    /** In sites: an edge that stands out this far is crossed. Between the two the anchor is interpolated. */
    private static final double CROSSING = 3;
    /** In sites: how far the noise of the fit can carry a circle into an edge that the cell covers. */
    private static final double FIT_NOISE = 4;
    /** In sites: the search ends where the edge has drawn away from the circle by this much. */
    private static final double PASSED = 2;

    private final Occupancy cell;
    private final Heading circle;
    private final int sense;
    private final Vertex start;
    private final double spacing;

    /**
     * @param circle at an end of the fitted part, heading away from it
     * @param sense 1 if that is the direction in which the contour runs, else −1
     * @param start a vertex near the first anchored link
     */
    AnchorSearch(Heading circle, int sense, Vertex start, Occupancy cell) {
        this.circle = circle;
        this.sense = sense;
        this.start = start;
        this.cell = cell;
        spacing = cell.grid().spacing();
    }

    /** The distance along the circle to the anchor, for a fitted part with the given span. */
    double distance(double span) {
        int closest = closestFrom(closestFrom(0, -1, span / 4), 1, span);
        double parallel = circle.distanceTo(vertex(closest));
        double depth = Math.max(-gap(closest) - FIT_NOISE, cell.distanceTo(vertex(closest)) - 0.5);
        if (gap(closest) >= 0 || depth <= TOUCHING) {
            return parallel;
        }
        double weight = Math.min(1, (depth - TOUCHING) / (CROSSING - TOUCHING));
        return parallel + weight * (circle.distanceTo(crossingBefore(closest, span)) - parallel);
    }

    /** Walks along the edge, no further ahead or back than {@code reach}, and gives the vertex with the least gap. */
    private int closestFrom(int from, int step, double reach) {
        int closest = from;
        double least = gap(from);
        for (int i = from + step; Math.abs(i) < start.contour().size() && least > -CROSSING - FIT_NOISE; i += step) {
            double gap = gap(i);
            if (gap > least + PASSED || step * circle.aheadTo(vertex(i)) > reach) {
                break;
            }
            if (gap < least) {
                closest = i;
                least = gap;
            }
        }
        return closest;
    }

    /** Where the edge comes out from under the cell, before a vertex that lies outside the cell. */
    private Point crossingBefore(int outside, double span) {
        int i = outside;
        while (gap(i - 1) < 0) {
            if (outside - --i >= start.contour().size() || circle.aheadTo(vertex(i)) < -span / 4) {
                return start.after(0);
            }
        }
        return vertex(i).plus(vertex(i - 1).minus(vertex(i)).times(gap(i) / (gap(i) - gap(i - 1))));
    }

    private Point vertex(int steps) {
        return start.after(sense * steps);
    }

    /** In sites, from the circle to a vertex; positive on the cell's side. */
    private double gap(int steps) {
        return sense * circle.rightTo(vertex(steps)) / spacing;
    }
}
