package org.micropotts.engine.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.micropotts.engine.lattice.Boundary;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.Occupancy;
import org.micropotts.engine.lattice.Patch;
import org.micropotts.engine.lattice.Sites;

/** Follows the contours of a cell and finds their free stretches. It reuses its buffers, as it runs every few sweeps. */
public final class Tracer {
    private final Cell cell;
    private final Sites sites;
    private final StretchFinder finder;
    private final List<Stretch> stretches = new ArrayList<>();
    private int[] links = new int[1024];
    /** Loop i has the links from {@code starts[i]} up to {@code starts[i + 1]}. */
    private int[] starts = new int[2];

    private int loops;

    public Tracer(Cell cell) {
        this.cell = cell;
        this.sites = cell.ground().sites();
        this.finder = new StretchFinder(cell.ground());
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

    /** The least patch that holds the cell's sites along a stretch. */
    public Patch patchOf(Stretch stretch) {
        int from = starts[stretch.loop()];
        int count = starts[stretch.loop() + 1] - from;
        int[] along = new int[stretch.links() + 1];
        Arrays.setAll(along, k -> links[from + (stretch.first() + k) % count]);
        return Patch.around(sites, List.of(along));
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
        finder.find(loops, links, from, to - from, stretches);
        loops++;
    }
}
