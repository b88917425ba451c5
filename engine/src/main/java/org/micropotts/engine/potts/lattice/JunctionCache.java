package org.micropotts.engine.potts.lattice;

import java.util.stream.IntStream;

/**
 * A {@link FlipCache} for junctions. One look-up gives a flip's effects on a window and on the rest of it, which along a junction is
 * the other cell. Both cells, a flip and its reverse, and a window and its mirror image share a slot.
 */
public final class JunctionCache {
    private static final int SLOT_BITS = 15;

    /** A site of the middle row, which stays in place when the window is turned upside down. */
    private static final int SAMPLE = Occupancy.CENTRE - 3;

    private static final long CENTRE = 1L << Occupancy.CENTRE;
    private static final ThreadLocal<JunctionCache> OF_THREAD = ThreadLocal.withInitial(JunctionCache::new);

    /** By block of 4×4 sites: its {@link Perimeter}, and in the upper half that of its rest. */
    private static final int[] LENGTHS = IntStream.range(0, 1 << 16)
            .map(block -> Perimeter.measure(block) | Perimeter.measure(block ^ 0xFFFF) << 16)
            .toArray();

    /** Pairs of a key and its answers: the upper half with the centre occupied, the lower with it empty. */
    private final long[] slots = new long[2 << SLOT_BITS];

    private JunctionCache() {}

    public static JunctionCache ofThisThread() {
        return OF_THREAD.get();
    }

    /** Both effects, packed, to be read by {@link #own} and {@link #rest}. */
    public int effectsOf(long window) {
        long key = key(window);
        int slot = 2 * (int) ((key * FlipCache.SCATTER) >>> (64 - SLOT_BITS));
        if (slots[slot] != key) {
            slots[slot] = key;
            slots[slot + 1] = answers(key);
        }
        int swapped = (int) (window >>> SAMPLE) & 1;
        int occupied = (int) (window >>> Occupancy.CENTRE) & 1;
        return Integer.rotateLeft((int) (slots[slot + 1] >>> (32 * (occupied ^ swapped))), 16 * swapped);
    }

    /** The {@link FlipCache#effectsOf effects} on the window's occupied sites. */
    public static int own(int both) {
        return (short) both;
    }

    /** Those on its empty sites, taken as a cell. */
    public static int rest(int both) {
        return both >> 16;
    }

    /** The window or its rest, whichever has {@link #SAMPLE} empty, with the centre occupied; or that upside down, if it is less. */
    private static long key(long window) {
        long upright = ((window ^ -(window >>> SAMPLE & 1)) & Occupancy.WINDOW) | CENTRE;
        long excess = (Long.reverseBytes(upright) >>> 8) - upright;
        return upright + (excess & excess >> 63);
    }

    private static long answers(long key) {
        int topology = Topology.classify(key);
        int changes = 0;
        for (int dx = 0; dx < 4; dx++) {
            int strip = Perimeter.strip(key >>> dx);
            changes += lengths(strip ^ (0x8000 >>> dx)) - lengths(strip);
        }
        int own = (short) changes;
        int rest = (changes - own) >> 16;
        return pack(own, rest, topology) << 32 | pack(-own, -rest, topology);
    }

    private static int lengths(int strip) {
        return LENGTHS[strip & 0xFFFF]
                + LENGTHS[strip >>> 4 & 0xFFFF]
                + LENGTHS[strip >>> 8 & 0xFFFF]
                + LENGTHS[strip >>> 12];
    }

    private static long pack(int own, int rest, int topology) {
        return (long) FlipCache.pack(rest, topology) << 16 | FlipCache.pack(own, topology);
    }
}
