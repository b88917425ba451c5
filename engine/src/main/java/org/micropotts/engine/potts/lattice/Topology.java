package org.micropotts.engine.potts.lattice;

/**
 * Decides which flips keep the cell in one piece and its bulk free of holes.
 *
 * <p>No flip may leave two sites in diagonal contact alone. That makes each ordinary flip reversible, and gives the cell
 * and the medium the same notion of connection.
 */
public final class Topology {
    /** The flip changes no connection. */
    public static final int ORDINARY = 0;
    /** The flip joins or parts two stretches of the contour; {@link #allows} decides. */
    static final int BRIDGE = 1;
    /** The flip fills a hole's last site, or empties the cell's. */
    static final int LAST_SITE = 2;

    private static final int FORBIDDEN = 3;

    /** Fronts may fuse only round a hole with more links than this; anything smaller is a pore in the bulk. */
    private static final int LEAST_HOLE = 24;

    /** A window's bits round its centre, clockwise from above. */
    private static final int[] RING = {19, 20, 28, 36, 35, 34, 26, 18};

    /** By the 3×3 sites round the centre, row after row. */
    private static final byte[] KINDS = new byte[512];

    static {
        for (int block = 0; block < KINDS.length; block++) {
            KINDS[block] = (byte) kindOf(ring((block & 7L) << 18 | (block & 070L) << 23 | (block & 0700L) << 28));
        }
    }

    private Topology() {}

    /** Classifies the flip of a window's centre by its eight neighbours. */
    public static int classify(long window) {
        return KINDS[(int) ((window >>> 18 & 7) | (window >>> 23 & 070) | (window >>> 28 & 0700))];
    }

    private static int kindOf(int ring) {
        int edges = (ring ^ (ring >>> 1 | ring << 7)) & 0xFF;
        boolean loneCorner = (edges & edges << 1 & 0xAA) != 0;
        if (loneCorner) {
            return FORBIDDEN;
        }
        return switch (Integer.bitCount(edges)) {
            case 0 -> LAST_SITE;
            case 2 -> ORDINARY;
            case 4 -> BRIDGE;
            default -> FORBIDDEN;
        };
    }

    /** The change of pieces less holes when a window's centre flips: vertices − edges + faces. */
    static int eulerChange(long window) {
        int ring = ring(window);
        int twice = ring | ring << 8;
        int gain = 1 - Integer.bitCount(ring & 0x55) + Integer.bitCount(twice & twice >>> 1 & twice >>> 2 & 0x55);
        return (window >>> Occupancy.CENTRE & 1) == 0 ? gain : -gain;
    }

    private static int ring(long window) {
        int ring = 0;
        for (int i = 0; i < 8; i++) {
            ring |= (int) (window >>> RING[i] & 1) << i;
        }
        return ring;
    }

    /** False for a flip that its eight neighbours alone rule out. */
    public static boolean isPossible(int kind) {
        return kind != FORBIDDEN;
    }

    static boolean allows(int kind, Occupancy cell, int site, int holes) {
        if (kind != BRIDGE) {
            return isPossible(kind);
        }
        if (cell.occupied(site)) {
            return holes > 0 && !touchesItselfAt(cell, site);
        }
        cell.flip(site);
        boolean wide = true;
        for (int direction = 0; direction < 4 && wide; direction++) {
            wide = cell.occupied(site + cell.sites().step(direction)) || !isPore(cell, Sites.link(site, direction));
        }
        cell.flip(site);
        return wide;
    }

    /** The same for all cells of a colony as one. They may part, and no pore may open between them. */
    public static boolean allowsAmongCells(int kind, Occupancy cells, int site) {
        if (!cells.occupied(site)) {
            return allows(kind, cells, site, 0);
        }
        return kind == LAST_SITE ? ring(cells.window(site)) == 0 : isPossible(kind);
    }

    /** Whether a contour is that of a small hole. The outline turns to the right in all, and a hole's contour to the left. */
    private static boolean isPore(Occupancy cell, int start) {
        int link = start;
        int turns = 0;
        for (int i = 0; i < LEAST_HOLE; i++) {
            int next = cell.nextLink(link);
            turns += ((next - link + 1) & 3) - 1;
            link = next;
            if (link == start) {
                return turns < 0;
            }
        }
        return false;
    }

    /** Whether one contour passes both open sides of a bridge, which then is all that joins two parts of the cell. */
    private static boolean touchesItselfAt(Occupancy cell, int site) {
        int direction = 0;
        while (cell.occupied(site + cell.sites().step(direction))) {
            direction++;
        }
        int start = Sites.link(site, direction);
        for (int link = cell.nextLink(start); link != start; link = cell.nextLink(link)) {
            if (Sites.inner(link) == site) {
                return true;
            }
        }
        return false;
    }
}
