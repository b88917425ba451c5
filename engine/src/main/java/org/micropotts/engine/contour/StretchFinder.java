package org.micropotts.engine.contour;

import java.util.List;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Sites;

/**
 * Finds the free stretches of a loop of links, and fits a circle to each.
 *
 * <p>The links at which the contour leaves the pattern's fringe make poor anchors. They lie a quarter of a site inside
 * the mean contour, which would flatten a short arc by a fifth; and an arc that grazes an edge leaves the fringe far from
 * where it touches, which would cost it much of its strain. So the circle is fitted to the middle of the stretch, and
 * followed at each end to where it comes closest to the pattern.
 */
final class StretchFinder {
    /** Links at each end that the circle is not fitted to. */
    private static final int SKIPPED = 3;
    /** In sites, on average along a bulge. */
    private static final double RIPPLE_DEPTH = 4;
    /** In sites; a circle that is further from the pattern has passed it by. */
    private static final int NEAR = 2;

    private final Ground ground;
    private final Sites sites;
    private final double spacing;
    private final double leastSpan;

    private int[] links = {};
    private int from;
    private int count;

    StretchFinder(Ground ground) {
        this.ground = ground;
        sites = ground.sites();
        spacing = ground.grid().spacing();
        leastSpan = Stretch.leastSpan(ground.grid());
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
        return ground.kind(Sites.inner(link)) != Ground.FREE;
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
        // A long way between close anchors is no arc, but it is not anchored either.
        if (span == 0 || (gap < leastSpan && (last - first) * spacing < 4 * leastSpan)) {
            return;
        }
        double cutOff = cutOff(first + skipped, start, last - skipped, end);
        Point along = end.minus(start).times(1 / span);
        if (Math.abs(cutOff) <= RIPPLE_DEPTH * spacing * span && liesOnPattern(point(first), point(last), along)) {
            return;
        }

        double halfAngle = Segment.halfAngle(span, cutOff);
        double curvature = 2 * StrictMath.sin(halfAngle) / span;
        Heading backwards = new Heading(start, along.rotated(halfAngle).times(-1), curvature);
        Heading forwards = new Heading(end, along.rotated(-halfAngle), -curvature);
        double before = wayToAnchor(backwards, point(first), span);
        double after = wayToAnchor(forwards, point(last), span);
        double wider = halfAngle + (before + after) * curvature / 2;
        if (Math.abs(wider) > 0.9 * Math.PI || before + after < -span / 2) {
            found.add(new Stretch(loop, first % count, last - first, start, end, cutOff));
            return;
        }
        backwards = backwards.after(before);
        forwards = forwards.after(after);
        int spare = (count - (last - first)) / 2;
        int firstLink = first - linksBehind(backwards, first, -1, spare);
        int lastLink = last + linksBehind(forwards, last, 1, spare);
        double fullSpan = forwards.position().minus(backwards.position()).length();
        found.add(new Stretch(
                loop,
                Math.floorMod(firstLink, count),
                lastLink - firstLink,
                backwards.position(),
                forwards.position(),
                Segment.cutOff(fullSpan, wider)));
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
        Grid grid = ground.grid();
        int column = (int) Math.round((inside.x() - grid.x0()) / spacing);
        int row = (int) Math.round((inside.y() - grid.y0()) / spacing);
        return ground.kind(sites.at(column, row)) != Ground.FREE;
    }

    /** Along the circle to abreast of the anchored link, and on to where it first enters or is nearest to the pattern. */
    private double wayToAnchor(Heading heading, Point link, double span) {
        double abreast = heading.aheadTo(link);
        Heading here = heading.after(abreast);
        double step = spacing / 2;
        double turn = step * heading.curvature();
        double x = here.position().x();
        double y = here.position().y();
        double dx = step * here.direction().x();
        double dy = step * here.direction().y();
        double nearest = Double.POSITIVE_INFINITY;
        double best = 0;
        for (int steps = 0; steps * step < span / 2 && nearest > 0; steps++) {
            double distance = squaredDistanceToPattern(x, y);
            if (distance < nearest) {
                nearest = distance;
                best = steps * step;
            } else if (distance > NEAR * NEAR) {
                break;
            }
            x += dx;
            y += dy;
            dx -= turn * dy;
            dy += turn * dx;
        }
        return abreast + best;
    }

    /** In sites, to the nearest square of an adhesive site; infinite if none is near. */
    private double squaredDistanceToPattern(double x, double y) {
        double u = (x - ground.grid().x0()) / spacing;
        double v = (y - ground.grid().y0()) / spacing;
        int column = (int) Math.round(u);
        int row = (int) Math.round(v);
        double least = Double.POSITIVE_INFINITY;
        for (int c = column - NEAR; c <= column + NEAR && sites.holds(column, row); c++) {
            double dx = Math.max(0, Math.abs(c - u) - 0.5);
            for (int r = row - NEAR; r <= row + NEAR; r++) {
                if (ground.kind(sites.at(c, r)) == Ground.ADHESIVE) {
                    double dy = Math.max(0, Math.abs(r - v) - 0.5);
                    least = Math.min(least, dx * dx + dy * dy);
                }
            }
        }
        return least;
    }

    /** How many of the links beyond an anchored one the circle has passed. */
    private int linksBehind(Heading anchor, int link, int step, int most) {
        int passed = 0;
        while (passed < most) {
            int next = link + step * (passed + 1);
            if (!anchored(links[from + Math.floorMod(next, count)]) || anchor.aheadTo(point(next)) > spacing / 2) {
                break;
            }
            passed++;
        }
        return passed;
    }
}
