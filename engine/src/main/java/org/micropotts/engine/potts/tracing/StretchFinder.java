package org.micropotts.engine.potts.tracing;

import java.util.List;
import java.util.function.IntPredicate;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.PatternEdge.Vertex;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;

/**
 * Finds the free stretches of a loop of links, and fits a circle to each.
 *
 * <p>The links at which the contour leaves the pattern's fringe make poor anchors. They lie a quarter of a site inside
 * the mean contour, which would flatten a short arc by a fifth; and an arc that grazes an edge leaves the fringe far from
 * where it touches, which would cost it much of its strain. So the circle is fitted to the middle of the stretch, and
 * followed at each end to where it meets the pattern; see {@link AnchorSearch}.
 */
final class StretchFinder {
    /** Links at each end that the circle is not fitted to. */
    private static final int SKIPPED = 3;
    /** In sites: the greatest mean depth of a bulge that counts as a ripple of the pattern's edge. */
    private static final double RIPPLE_DEPTH = 4;

    private final Substrate substrate;
    private final Occupancy occupancy;
    private final IntPredicate taken;
    private final Sites sites;
    private final double spacing;
    private final double leastSpan;

    private int[] links = {};
    private int from;
    private int count;

    StretchFinder(Cell cell, IntPredicate taken) {
        this.taken = taken;
        substrate = cell.substrate();
        occupancy = cell.occupancy();
        sites = substrate.sites();
        spacing = substrate.grid().spacing();
        leastSpan = Stretch.leastSpan(substrate.grid());
    }

    /** Adds the stretches of the loop that has {@code count} links from {@code links[from]}. */
    void find(int loop, int[] links, int from, int count, List<Stretch> found) {
        this.links = links;
        this.from = from;
        this.count = count;
        int origin = 0;
        while (origin < count && !anchored(links[from + origin])) {
            origin++;
        }
        if (origin == count) {
            addRing(loop, 0, count, found);
        }
        int previous = origin;
        for (int i = origin + 1; origin < count && i <= origin + count; i++) {
            if (anchored(links[from + (i < count ? i : i - count)])) {
                if ((i - previous) * spacing >= leastSpan) {
                    fit(loop, previous, i, found);
                }
                previous = i;
            }
        }
    }

    private boolean anchored(int link) {
        return substrate.kind(Sites.inner(link)) != Substrate.FREE || taken.test(sites.outer(link));
    }

    private Point point(int index) {
        int link = links[from + Math.floorMod(index, count)];
        return new Point(sites.linkX(link), sites.linkY(link));
    }

    /** The mean of the links within a reach. A single link jitters, and a stiff arc turns jitter into a bias. */
    private Point meanPoint(int index, int reach) {
        Point sum = point(index);
        for (int k = 1; k <= reach; k++) {
            sum = sum.plus(point(index - k)).plus(point(index + k));
        }
        return reach > 0 ? sum.times(1.0 / (2 * reach + 1)) : sum;
    }

    /** The links {@code first} and {@code last} are anchored, and those between them are not. */
    private void fit(int loop, int first, int last, List<Stretch> found) {
        int skipped = Math.min(SKIPPED, (last - first) / 5);
        Point start = meanPoint(first + skipped, skipped - 2);
        Point end = meanPoint(last - skipped, skipped - 2);
        double span = end.minus(start).length();
        double gap = point(last).minus(point(first)).length();
        // A long stretch between close anchors is no arc, but it is not anchored either.
        if (gap < leastSpan && (last - first) * spacing < 4 * leastSpan) {
            return;
        }
        if (span < leastSpan && gap < leastSpan && addRing(loop, first, last, found)) {
            return;
        }
        if (span == 0) {
            return;
        }
        double cutOff = cutOff(first + skipped, start, last - skipped, end);
        Point along = end.minus(start).times(1 / span);
        if (Math.abs(cutOff) <= RIPPLE_DEPTH * spacing * span && liesOnPattern(point(first), point(last), along)) {
            return;
        }

        double halfAngle = CircularSegment.halfAngle(span, cutOff);
        double curvature = 2 * StrictMath.sin(halfAngle) / span;
        Heading backwards = new Heading(start, along.rotated(halfAngle).times(-1), curvature);
        Heading forwards = new Heading(end, along.rotated(-halfAngle), -curvature);
        double before = distanceToAnchor(backwards, first, -1, span);
        double after = distanceToAnchor(forwards, last, 1, span);
        double wider = halfAngle + (before + after) * curvature / 2;
        if (Math.abs(wider) > 0.9 * Math.PI || before + after < -span / 2) {
            found.add(new Stretch(loop, first % count, last - first, start, end, cutOff));
            return;
        }
        backwards = backwards.after(before);
        forwards = forwards.after(after);
        int spare = (count - (last - first)) / 2;
        int firstLink = linkAt(backwards.position(), first, -1, (last - first) / 3, spare);
        int lastLink = linkAt(forwards.position(), last, 1, (last - first) / 3, spare);
        double fullSpan = forwards.position().minus(backwards.position()).length();
        found.add(new Stretch(
                loop,
                Math.floorMod(firstLink, count),
                lastLink - firstLink,
                backwards.position(),
                forwards.position(),
                CircularSegment.cutOff(fullSpan, wider)));
    }

    /**
     * Adds a stretch whose ends have met round a hole, and says whether it is one. It keeps its fibre, as an arc of the least
     * span. Else the hole would widen, catch on the pattern and be pulled off for ever.
     */
    private boolean addRing(int loop, int first, int last, List<Stretch> found) {
        Point start = point(first);
        double hole = cutOff(first, start, last, point(last));
        return hole > 0
                && found.add(new Stretch(
                        loop, first % count, last - first, start, start.plus(new Point(1.001 * leastSpan, 0)), hole));
    }

    /** The area between the contour from one link to another and their chord. */
    private double cutOff(int first, Point start, int last, Point end) {
        double x = 0;
        double y = 0;
        double twice = 0;
        for (int k = first, at = first % count; k < last - 1; k++) {
            at = at + 1 == count ? 0 : at + 1;
            double nextX = sites.linkX(links[from + at]) - start.x();
            double nextY = sites.linkY(links[from + at]) - start.y();
            twice += nextX * y - x * nextY;
            x = nextX;
            y = nextY;
        }
        return (twice + (end.x() - start.x()) * y - x * (end.y() - start.y())) / 2;
    }

    /** A shallow bulge beyond an edge of the pattern is held by that edge: it comes and goes, and is never in balance. */
    private boolean liesOnPattern(Point start, Point end, Point along) {
        Point inside = start.plus(end).times(0.5).plus(new Point(-along.y(), along.x()).times(1.5 * spacing));
        return substrate.kind(sites.nearest(inside)) != Substrate.FREE;
    }

    /** The distance along the circle to its anchor. {@code sense} is 1 at the stretch's last link, −1 at its first. */
    private double distanceToAnchor(Heading circle, int link, int sense, double span) {
        Vertex near = substrate.edge().nearest(point(link));
        return near == null
                ? circle.distanceTo(point(link))
                : new AnchorSearch(circle, sense, near, occupancy).distance(span);
    }

    /** The link nearest to an anchor, from {@code inwards} links before the anchored one to {@code outwards} after it. */
    private int linkAt(Point anchor, int link, int sense, int inwards, int outwards) {
        int nearest = link;
        double least = point(link).minus(anchor).length();
        int reach = (int) (1.5 * least / spacing) + 1;
        for (int k = -Math.min(inwards, reach); k <= Math.min(outwards, reach); k++) {
            double distance = point(link + sense * k).minus(anchor).length();
            if (distance < least) {
                nearest = link + sense * k;
                least = distance;
            }
        }
        return nearest;
    }
}
