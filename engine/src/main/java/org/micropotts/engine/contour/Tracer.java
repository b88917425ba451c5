package org.micropotts.engine.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.lattice.Boundary;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Occupancy;
import org.micropotts.engine.lattice.Sites;

/** Follows the contours of a cell and finds their free stretches. It reuses its buffers, as it runs every few sweeps. */
public final class Tracer {
    /** In sites, on average along the bulge. */
    private static final double RIPPLE_DEPTH = 4;

    /**
     * Links at each end that the circle is not fitted to. The last anchored link is picked by where the contour leaves
     * the pattern, so it lies a quarter of a site inside the mean contour, which would flatten short arcs by a fifth.
     */
    private static final int SKIPPED = 4;

    private final Cell cell;
    private final Sites sites;
    private final List<Stretch> stretches = new ArrayList<>();
    private int[] links = new int[1024];
    /** Loop i has the links from {@code starts[i]} up to {@code starts[i + 1]}. */
    private int[] starts = new int[2];

    private int loops;

    public Tracer(Cell cell) {
        this.cell = cell;
        this.sites = cell.ground().sites();
    }

    /** Traces the present cell; the other methods describe the last trace. */
    public void trace() {
        stretches.clear();
        loops = 0;
        int wanted = cell.loops();
        if (starts.length <= wanted) {
            starts = new int[wanted + 1];
        }
        Boundary boundary = cell.boundary();
        Occupancy occupancy = cell.occupancy();
        if (links.length < 2 * boundary.size() + 4) {
            links = new int[3 * boundary.size()];
        }
        BitSet seen = new BitSet(0);
        for (int i = 0; loops < wanted; i++) {
            int site = Boundary.site(boundary.entry(i));
            for (int direction = 0; direction < 4 && occupancy.occupied(site) && loops < wanted; direction++) {
                if (!occupancy.occupied(site + sites.step(direction)) && !seen.get(4 * i + direction)) {
                    follow(Sites.link(site, direction));
                    for (int k = starts[loops - 1]; loops < wanted && k < starts[loops]; k++) {
                        seen.set(4 * boundary.indexOf(Sites.inner(links[k])) + (links[k] & 3));
                    }
                }
            }
        }
    }

    public List<Stretch> stretches() {
        return stretches;
    }

    /** Labels the boundary sites along a stretch as those of an arc. */
    public void label(Stretch stretch, int arc) {
        int from = starts[stretch.loop()];
        int to = starts[stretch.loop() + 1];
        for (int k = 1, at = from + stretch.first(); k < stretch.links(); k++) {
            at = at + 1 == to ? from : at + 1;
            cell.boundary().joinArc(Sites.inner(links[at]), arc);
            cell.boundary().joinArc(sites.outer(links[at]), arc);
        }
    }

    /** A copy of the last trace. */
    public Outline outline() {
        List<int[]> copies = new ArrayList<>();
        for (int loop = 0; loop < loops; loop++) {
            copies.add(Arrays.copyOfRange(links, starts[loop], starts[loop + 1]));
        }
        return new Outline(sites, copies, List.copyOf(stretches));
    }

    private void follow(int start) {
        Occupancy occupancy = cell.occupancy();
        int from = starts[loops];
        int to = from;
        int link = start;
        do {
            links[to++] = link;
            link = occupancy.nextLink(link);
        } while (link != start);
        starts[loops + 1] = to;
        findStretches(from, to - from);
        loops++;
    }

    private void findStretches(int from, int count) {
        int origin = 0;
        while (origin < count && !anchored(links[from + origin])) {
            origin++;
        }
        int previous = origin;
        for (int i = origin + 1; origin < count && i <= origin + count; i++) {
            if (anchored(links[from + (i < count ? i : i - count)])) {
                if (i - previous > 3 && (i - previous) * sites.grid().spacing() >= Stretch.leastSpan(sites.grid())) {
                    addStretch(from, count, previous % count, i - previous);
                }
                previous = i;
            }
        }
    }

    private Point middleOf(int link) {
        return new Point(sites.linkX(link), sites.linkY(link));
    }

    private boolean anchored(int link) {
        return cell.ground().kind(Sites.inner(link)) != Ground.FREE;
    }

    private void addStretch(int from, int count, int first, int length) {
        int skipped = Math.min(SKIPPED, length / 5);
        Point start = middleOf(links[from + (first + skipped) % count]);
        double x = 0;
        double y = 0;
        double twiceArea = 0;
        for (int k = 0, at = (first + skipped) % count; k < length - 2 * skipped; k++) {
            at = at + 1 == count ? 0 : at + 1;
            double nextX = sites.linkX(links[from + at]) - start.x();
            double nextY = sites.linkY(links[from + at]) - start.y();
            twiceArea += nextX * y - x * nextY;
            x = nextX;
            y = nextY;
        }
        if (x == 0 && y == 0) {
            return;
        }
        Point firstAnchor = middleOf(links[from + first]);
        Point secondAnchor = middleOf(links[from + (first + length) % count]);
        Stretch stretch = new Stretch(loops, first, length, start, start.plus(new Point(x, y)), twiceArea / 2)
                .extendedTo(firstAnchor, secondAnchor);
        // A long way between close anchors is no arc, but it is not anchored either.
        double least = Stretch.leastSpan(sites.grid());
        boolean free = stretch.span() >= least || (length * sites.grid().spacing() >= 4 * least && stretch.span() > 0);
        if (free && !isRipple(stretch, firstAnchor, secondAnchor)) {
            stretches.add(stretch);
        }
    }

    /** A shallow bulge beyond an edge of the pattern is held by that edge: it comes and goes, and is never in balance. */
    private boolean isRipple(Stretch stretch, Point firstAnchor, Point secondAnchor) {
        Grid grid = sites.grid();
        if (Math.abs(stretch.cutOff()) > RIPPLE_DEPTH * grid.spacing() * stretch.span()) {
            return false;
        }
        Point chord = stretch.end().minus(stretch.start());
        Point inwards = new Point(-chord.y(), chord.x()).times(1.5 * grid.spacing() / stretch.span());
        Point inside = firstAnchor.plus(secondAnchor).times(0.5).plus(inwards);
        int column = (int) Math.round((inside.x() - grid.x0()) / grid.spacing());
        int row = (int) Math.round((inside.y() - grid.y0()) / grid.spacing());
        return cell.ground().kind(sites.at(column, row)) != Ground.FREE;
    }
}
