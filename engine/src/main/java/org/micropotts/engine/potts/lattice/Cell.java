package org.micropotts.engine.potts.lattice;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/** The occupied sites with their running totals and their boundary. */
public final class Cell {
    private static final long CENTRE = 1L << Occupancy.CENTRE;
    private static final int FIRST_OF_CROSS = 19;
    /** A flip's changes to the boundary are bits of one number: sites that leave lie below this bit, those that join above. */
    private static final int JOINING = 32;

    private final Substrate substrate;
    private final Occupancy occupancy;
    private final Boundary boundary;
    /** From the flipped site to the site of each bit of the changes. */
    private final int[] offsets = new int[Long.SIZE];

    private final byte[] kinds;

    private int area;
    private int adhesiveArea;
    private long perimeter;
    private int euler;
    /** The least kind of all sites that have been on the boundary. */
    private int leastKind = Substrate.FREE;

    /** Makes a cell of the given sites: one piece with no diagonal contacts, as {@link StartingShapes} gives them. */
    public Cell(Substrate substrate, int[] members) {
        this.substrate = substrate;
        kinds = substrate.kinds();
        Sites sites = substrate.sites();
        occupancy = new Occupancy(sites);
        boundary = new Boundary(sites);
        for (int change = 0; change < Long.SIZE; change++) {
            int bit = change % JOINING + FIRST_OF_CROSS;
            offsets[change] = (bit % 8 - 3) * sites.stride() + bit / 8 - 3;
        }
        for (int site : members) {
            long window = occupancy.window(site);
            euler += Topology.eulerChange(window);
            boundary.reserve(boundary.size());
            flip(site, substrate.kind(site), window, Perimeter.change(window));
        }
    }

    public Substrate substrate() {
        return substrate;
    }

    public Occupancy occupancy() {
        return occupancy;
    }

    public Boundary boundary() {
        return boundary;
    }

    /** In sites. */
    public int area() {
        return area;
    }

    /** In sites. */
    public int adhesiveArea() {
        return adhesiveArea;
    }

    /** In {@link Perimeter#UNIT}s, with the contour's roughness. */
    public long perimeter() {
        return perimeter;
    }

    /** The mean position of the sites, from where each column enters and leaves the cell, which must not be gone. */
    public Point centroid() {
        Sites sites = substrate.sites();
        long columns = 0;
        long rows = 0;
        for (int i = 0; i < boundary.size(); i++) {
            int site = Boundary.site(boundary.entry(i));
            if (occupancy.occupied(site) != occupancy.occupied(site - 1)) {
                long above = occupancy.occupied(site) ? -sites.row(site) : sites.row(site);
                columns += above * sites.column(site);
                rows += above * (sites.row(site) - 1) / 2;
            }
        }
        Grid grid = sites.grid();
        return new Point((double) columns, (double) rows)
                .times(grid.spacing() / area)
                .plus(new Point(grid.x0(), grid.y0()));
    }

    /** The number of closed contours: the outline and one for each hole. */
    public int loops() {
        return area == 0 ? 0 : 2 - euler;
    }

    /** Whether the cell has ever held a site at the lattice's edge. */
    public boolean touchedWall() {
        return leastKind == Substrate.WALL;
    }

    /** The kind of {@link Substrate} at a site. */
    public int kind(int site) {
        return kinds[site];
    }

    /** Loads what a flip of a site reads. The sum means nothing. */
    public long touch(int site) {
        return occupancy.window(site) + boundary.indexOf(site) + kinds[site];
    }

    /** Whether the topology allows a flip. */
    public boolean allows(int site, int topology) {
        return Topology.allows(topology, occupancy, site, 1 - euler);
    }

    /** Counts any hole that the flip of a window's centre is about to open or close. */
    public void countHoles(long window) {
        euler += Topology.eulerChange(window);
    }

    /** Flips a site. Sites off the pattern that come to the boundary join the arc of the flipped one. */
    public void flip(int site, int label, long window, int lengthChange) {
        count(site, label, window, lengthChange);
        long changes = changesToBoundary(window);
        if (Long.bitCount(changes) == 2) {
            relist(site, label, Long.numberOfTrailingZeros(changes));
            relist(site, label, Long.numberOfTrailingZeros(changes & (changes - 1)));
        } else {
            for (; changes != 0; changes &= changes - 1) {
                relist(site, label, Long.numberOfTrailingZeros(changes));
            }
        }
    }

    /** Passes an adhesive site to or from a cell that holds the rest of its window. Both boundaries then change alike. */
    public void transfer(int site, long window, int lengthChange, Cell other, int theirSite, int theirLengthChange) {
        boundary.reserve(boundary.size());
        other.boundary.reserve(other.boundary.size());
        count(site, Substrate.ADHESIVE, window, lengthChange);
        other.count(theirSite, Substrate.ADHESIVE, ~window, theirLengthChange);
        for (long changes = changesToBoundary(window); changes != 0; changes &= changes - 1) {
            relist(site, Substrate.ADHESIVE, Long.numberOfTrailingZeros(changes));
            other.relist(theirSite, Substrate.ADHESIVE, Long.numberOfTrailingZeros(changes));
        }
    }

    private void count(int site, int label, long window, int lengthChange) {
        int gain = 1 - 2 * (int) (window >>> Occupancy.CENTRE & 1);
        area += gain;
        adhesiveArea += gain & (((label ^ Substrate.ADHESIVE) - 1) >> 31);
        perimeter += lengthChange;
        occupancy.flip(site);
    }

    private static long changesToBoundary(long window) {
        long across = window ^ window >>> 1;
        long down = window ^ window >>> 8;
        long before = onBoundary(across, down);
        long after = onBoundary(across ^ CENTRE ^ CENTRE >>> 1, down ^ CENTRE ^ CENTRE >>> 8);
        return (before & ~after) >>> FIRST_OF_CROSS | (after & ~before) << (JOINING - FIRST_OF_CROSS);
    }

    /** Takes a site of the cross off the boundary, or puts it on from {@link #JOINING} upwards. */
    private void relist(int site, int label, int change) {
        int near = site + offsets[change];
        int kind = kinds[near];
        leastKind = Math.min(leastKind, kind);
        int inherited = (label - kind) & (((Substrate.ADHESIVE - kind) & (Substrate.FREE - label)) >> 31);
        boundary.toggle(near, kind + inherited, (JOINING - 1 - change) >> 31);
    }

    /** From the sites of a window that differ from the next in their row, and in their column. */
    private static long onBoundary(long across, long down) {
        return (across | across << 1 | down | down << 8) & Occupancy.CROSS;
    }

    /** Writes the sites as runs, then the boundary, whose order decides which site a random number picks. */
    public void save(DataOutput out) throws IOException {
        int[] changes = IntStream.range(1, substrate.sites().count())
                .filter(site -> occupancy.occupied(site) != occupancy.occupied(site - 1))
                .toArray();
        changes = Arrays.copyOf(changes, changes.length + 1);
        substrate.sites().saveWith(changes[0], out);
        for (int i = 1; i < changes.length; i++) {
            out.writeInt(changes[i]);
        }
        boundary.save(out);
    }

    /** The run began on {@code origin}, and may have moved on from there. */
    public static Cell restore(Sites origin, Function<Sites, Substrate> substrates, DataInput in) throws IOException {
        Sites.Saved head = origin.restoreWith(in);
        IntStream.Builder members = IntStream.builder();
        for (int start = head.number(); start != 0; start = in.readInt()) {
            IntStream.range(start, in.readInt()).forEach(members);
        }
        Cell cell = new Cell(substrates.apply(head.sites()), members.build().toArray());
        cell.boundary.restore(in);
        return cell;
    }
}
