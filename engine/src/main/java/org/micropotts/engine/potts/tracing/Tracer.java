package org.micropotts.engine.potts.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;

/** Follows the contours of a cell and finds their free stretches. It reuses its buffers, as it runs every few sweeps. */
public final class Tracer {
    /** In links. */
    private static final int SHORT_CHAIN = 12;

    private final Cell cell;
    private final Sites sites;
    private final StretchFinder finder;
    private final List<Stretch> stretches = new ArrayList<>();
    private int[] links = new int[1024];
    /** Loop i has the links from {@code starts[i]} up to {@code starts[i + 1]}. */
    private int[] starts = new int[2];

    private int loops;

    public Tracer(Cell cell) {
        this(cell, site -> false);
    }

    /** {@code taken} tells the sites of other cells, along which the contour is not free. */
    public Tracer(Cell cell, IntPredicate taken) {
        this.cell = cell;
        this.sites = cell.substrate().sites();
        this.finder = new StretchFinder(cell, taken);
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

    /**
     * The long runs of links that are off the pattern, each with the anchored link before it and the one after.
     *
     * @param clear tells the sites that are far enough from other cells; all others count as anchored
     */
    public List<int[]> freeChains(IntPredicate clear) {
        List<int[]> chains = new ArrayList<>();
        for (int loop = 0; loop < loops; loop++) {
            int from = starts[loop];
            int count = starts[loop + 1] - from;
            int anchored = -1;
            for (int i = 0; i < 2 * count && anchored < count; i++) {
                int site = Sites.inner(links[from + i % count]);
                if (cell.substrate().kind(site) != Substrate.FREE || !clear.test(site)) {
                    if (anchored >= 0 && i - anchored > SHORT_CHAIN) {
                        chains.add(IntStream.rangeClosed(anchored, i)
                                .map(k -> links[from + k % count])
                                .toArray());
                    }
                    anchored = i;
                }
            }
        }
        return chains;
    }

    /** A copy of the last trace. */
    public LatticeOutline outline() {
        List<int[]> copies = new ArrayList<>();
        for (int loop = 0; loop < loops; loop++) {
            copies.add(Arrays.copyOfRange(links, starts[loop], starts[loop + 1]));
        }
        return new LatticeOutline(sites, copies, List.copyOf(stretches));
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
