package org.micropotts.engine.potts.lattice;

/**
 * The length of the contour by refined marching squares, in whole {@link #UNIT}s so that sums of changes never drift.
 *
 * <p>The contour crosses a link at clamp((m − 4.5)/3, 1/6, 5/6) from the occupied site, where m counts the occupied sites
 * in that site's 3×3 block. Its length in one plaquette thus depends on 4×4 sites, and a flip changes 16 plaquettes.
 */
public final class Perimeter {
    /** The length of one lattice spacing. */
    public static final int UNIT = 1024;

    /**
     * A segment at the angle φ counts 1 + c₄·cos 4φ + c₈·cos 8φ times its length. Without this the stiffness of a thermal
     * contour, and so the radius of an arc, varies by a tenth with direction. The values null those two harmonics in the
     * shape of a free droplet at T = 0.2, which {@code SofteningCalibration} measures.
     */
    static final double FOURFOLD = -0.0103;

    static final double EIGHTFOLD = 0.0155;

    /** The bits of a window that {@link #inPlaquette} depends on. */
    public static final long PLAQUETTE = 0x0F0F0F0FL << 18;

    /** The corners of the plaquette in the middle of a 4×4 block, in order round it. */
    private static final int[] X = {1, 2, 2, 1};

    private static final int[] Y = {1, 1, 2, 2};

    /** One more than the length of each block; 0 until first needed. Threads that race write the same value. */
    private static final char[] LENGTHS = new char[1 << 16];

    private Perimeter() {}

    /** The exact change of length when the centre of an {@link Occupancy#window window} flips. */
    static int change(long window) {
        int change = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            change += change(window, quarter);
        }
        return change;
    }

    /** The length in the plaquette below and to the right of a window's centre. */
    public static int inPlaquette(long window) {
        return length(window >>> 18);
    }

    /** The change in four of the 16 plaquettes. */
    static int change(long window, int quarter) {
        long flipped = window ^ (1L << Occupancy.CENTRE);
        int change = 0;
        for (int plaquette = 0; plaquette < 4; plaquette++) {
            int shift = cornerOf(quarter) + 8 * (plaquette >> 1) + (plaquette & 1);
            change += length(flipped >>> shift) - length(window >>> shift);
        }
        return change;
    }

    /** The 5×5 sites of a window that a quarter of the change depends on. They include the centre's 3×3 block. */
    static long sitesOf(long window, int quarter) {
        return (window >>> cornerOf(quarter)) & 0x1F1F1F1F1FL;
    }

    private static int cornerOf(int quarter) {
        return 16 * (quarter >> 1) + 2 * (quarter & 1);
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
        double squared = dx * dx + dy * dy;
        if (squared == 0) {
            return 0;
        }
        double cos4 = 1 - 8 * dx * dx * dy * dy / (squared * squared);
        double weight = 1 + FOURFOLD * cos4 + EIGHTFOLD * (2 * cos4 * cos4 - 1);
        return (int) Math.round(UNIT * weight * Math.sqrt(squared));
    }

    private static int occupied(int block, int corner) {
        return block >>> (4 * Y[corner] + X[corner]) & 1;
    }
}
