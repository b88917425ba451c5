package org.micropotts.engine.lattice;

/**
 * The length of the contour by refined marching squares, in whole {@link #UNIT}s so that sums of changes never drift.
 *
 * <p>The contour crosses a link at clamp((m − 4.5)/3, 1/6, 5/6) from the occupied site, where m counts the occupied sites
 * in that site's 3×3 block. Its length in one plaquette thus depends on 4×4 sites, and a flip changes 16 plaquettes.
 */
public final class Perimeter {
    /** The length of one lattice spacing. */
    public static final int UNIT = 1024;

    /** The corners of the plaquette in the middle of a 4×4 block, in order round it. */
    private static final int[] X = {1, 2, 2, 1};

    private static final int[] Y = {1, 1, 2, 2};

    /** One more than the length of each block; 0 until first needed. Threads that race write the same value. */
    private static final char[] LENGTHS = new char[1 << 16];

    private Perimeter() {}

    /** The exact change of length when the centre of an {@link Occupancy#window window} flips. */
    static int change(long window) {
        long flipped = window ^ (1L << Occupancy.CENTRE);
        int change = 0;
        for (int dy = 0; dy < 4; dy++) {
            for (int dx = 0; dx < 4; dx++) {
                change += length(flipped >>> (8 * dy + dx)) - length(window >>> (8 * dy + dx));
            }
        }
        return change;
    }

    private static int length(long rows) {
        int block = (int) rows & 0x0F0F0F0F;
        block = (block | block >>> 4) & 0x00FF00FF;
        block = (block | block >>> 8) & 0xFFFF;
        int known = LENGTHS[block];
        if (known == 0) {
            known = 1 + measure(block);
            LENGTHS[block] = (char) known;
        }
        return known - 1;
    }

    /** A cell has no diagonal contacts (see {@link Topology}), so a plaquette holds two crossings or none. */
    private static int measure(int block) {
        double dx = 0;
        double dy = 0;
        for (int from = 0; from < 4; from++) {
            int to = (from + 1) % 4;
            int sign = occupied(block, from) - occupied(block, to);
            if (sign != 0) {
                int in = sign > 0 ? from : to;
                int out = sign > 0 ? to : from;
                int around = Integer.bitCount(block & (0x777 << (4 * (Y[in] - 1) + X[in] - 1)));
                double crossing = Math.max(1 / 6.0, Math.min(5 / 6.0, (around - 4.5) / 3));
                dx += sign * (X[in] + crossing * (X[out] - X[in]));
                dy += sign * (Y[in] + crossing * (Y[out] - Y[in]));
            }
        }
        return (int) Math.round(UNIT * Math.sqrt(dx * dx + dy * dy));
    }

    private static int occupied(int block, int corner) {
        return block >>> (4 * Y[corner] + X[corner]) & 1;
    }
}
