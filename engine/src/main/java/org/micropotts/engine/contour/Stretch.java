package org.micropotts.engine.contour;

import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/**
 * A part of a loop that runs over free ground between two anchors.
 *
 * @param loop the index of its loop
 * @param first the index in that loop of the anchored link before it
 * @param links the number of steps from there to the anchored link after it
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

    /** The same circle, lengthened at each end until it is abreast of an anchor. */
    Stretch extendedTo(Point firstAnchor, Point secondAnchor) {
        double halfAngle = Segment.halfAngle(span(), cutOff);
        double curvature = 2 * StrictMath.sin(halfAngle) / span();
        Point along = end.minus(start).times(1 / span());
        Point backwards = along.rotated(halfAngle).times(-1);
        Point forwards = along.rotated(-halfAngle);
        double before = dot(firstAnchor.minus(start), backwards);
        double after = dot(secondAnchor.minus(end), forwards);
        double wider = halfAngle + (before + after) * curvature / 2;
        if (Math.abs(wider) > 0.9 * Math.PI || before + after < -span() / 2) {
            return this;
        }
        Point newStart = start.plus(backwards.rotated(before * curvature / 2).times(before));
        Point newEnd = end.plus(forwards.rotated(-after * curvature / 2).times(after));
        return new Stretch(
                loop,
                first,
                links,
                newStart,
                newEnd,
                Segment.cutOff(newEnd.minus(newStart).length(), wider));
    }

    private static double dot(Point a, Point b) {
        return a.x() * b.x() + a.y() * b.y();
    }

    public boolean isArc(Grid grid) {
        return cutOff > 0 && span() >= leastSpan(grid);
    }

    public Arc arc() {
        return new Arc(start, end, Segment.halfAngle(span(), cutOff));
    }
}
