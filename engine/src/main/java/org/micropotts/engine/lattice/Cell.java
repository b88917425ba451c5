package org.micropotts.engine.lattice;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.stream.IntStream;

/** The occupied sites with their running totals and their boundary. */
public final class Cell {
    /** A window's centre and its four neighbours: the only sites that a flip can put on the boundary or take off it. */
    private static final long CROSS = 1L << 19 | 7L << 26 | 1L << 35;

    private static final int FIRST_OF_CROSS = 19;
    /** A flip's changes to the boundary are bits of one number: sites that leave lie below this bit, those that join above. */
    private static final int JOINING = 32;

    private final Ground ground;
    private final Occupancy occupancy;
    private final Boundary boundary;
    /** From the flipped site to the site of each bit of the changes. */
    private final int[] offsets = new int[Long.SIZE];

    /** Those of the ground, unless an {@link Enclosure} has put walls in. */
    private byte[] kinds;

    private int area;
    private int adhesiveArea;
    private long perimeter;
    private int euler;
    /** The least kind of all sites that have been on the boundary. */
    private int leastKind = Ground.FREE;

    /** Makes a cell of the given sites: one piece with no diagonal contacts, as {@link Shapes} gives them. */
    public Cell(Ground ground, int[] members) {
        this.ground = ground;
        kinds = ground.kinds();
        Sites sites = ground.sites();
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
            flip(site, ground.kind(site), window, Perimeter.change(window));
        }
    }

    public Ground ground() {
        return ground;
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

    /** The number of closed contours: the outline and one for each hole. */
    public int loops() {
        return area == 0 ? 0 : 2 - euler;
    }

    /** Whether the cell has ever held a site at the lattice's edge. */
    public boolean touchedWall() {
        return leastKind == Ground.WALL;
    }

    void standOn(byte[] otherKinds, boolean touchedWall) {
        kinds = otherKinds;
        leastKind = touchedWall ? Ground.WALL : Ground.FREE;
    }

    /** Decides whether the topology allows a flip, and if so counts any hole that it is about to open or close. */
    public boolean admit(int site, long window, int topology) {
        boolean allowed = Topology.allows(topology, occupancy, site, 1 - euler);
        euler += allowed ? Topology.eulerChange(window) : 0;
        return allowed;
    }

    /** Flips a site. Free sites that come to the boundary join the arc of the flipped one. */
    public void flip(int site, int label, long window, int lengthChange) {
        int gain = 1 - 2 * (int) (window >>> Occupancy.CENTRE & 1);
        area += gain;
        adhesiveArea += gain & (((label ^ Ground.ADHESIVE) - 1) >> 31);
        perimeter += lengthChange;
        occupancy.flip(site);

        long before = onBoundary(window);
        long after = onBoundary(window ^ (1L << Occupancy.CENTRE));
        long changes = (before & ~after) >>> FIRST_OF_CROSS | (after & ~before) << (JOINING - FIRST_OF_CROSS);
        if (Long.bitCount(changes) == 2) {
            relist(site, label, Long.numberOfTrailingZeros(changes));
            relist(site, label, Long.numberOfTrailingZeros(changes & (changes - 1)));
        } else {
            for (; changes != 0; changes &= changes - 1) {
                relist(site, label, Long.numberOfTrailingZeros(changes));
            }
        }
    }

    /** Takes a site of the cross off the boundary, or puts it on from {@link #JOINING} upwards. */
    private void relist(int site, int label, int change) {
        int near = site + offsets[change];
        int kind = kinds[near];
        leastKind = Math.min(leastKind, kind);
        int inherited = (label - kind) & (((Ground.FREE - 1 - kind) & (kind - label)) >> 31);
        boundary.toggle(near, kind + inherited, -(change / JOINING));
    }

    private static long onBoundary(long w) {
        return ((w ^ w << 1) | (w ^ w >>> 1) | (w ^ w << 8) | (w ^ w >>> 8)) & CROSS;
    }

    /** Writes the sites as runs, then the boundary, whose order decides which site a random number picks. */
    public void save(DataOutput out) throws IOException {
        for (int site = 1; site < ground.sites().count(); site++) {
            if (occupancy.occupied(site) != occupancy.occupied(site - 1)) {
                out.writeInt(site);
            }
        }
        out.writeInt(0);
        boundary.save(out);
    }

    public static Cell restore(Ground ground, DataInput in) throws IOException {
        IntStream.Builder members = IntStream.builder();
        for (int start = in.readInt(); start != 0; start = in.readInt()) {
            IntStream.range(start, in.readInt()).forEach(members);
        }
        Cell cell = new Cell(ground, members.build().toArray());
        cell.boundary.restore(in);
        return cell;
    }
}
