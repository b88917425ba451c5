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

    /** More than the length in 16 plaquettes. */
    private static final int KNOWN = 1 << 15;

    /** By block: its length plus {@link #KNOWN}, or 0 until first needed. Threads that race write the same value. */
    private static final char[] LENGTHS = new char[1 << 16];

    private Perimeter() {}

    /** The exact change of length when the centre of an {@link Occupancy#window window} flips. */
    static int change(long window) {
        int before = 0;
        int after = 0;
        for (int dx = 0; dx < 4; dx++) {
            int strip = strip(window >>> dx);
            int flipped = strip ^ (0x8000 >>> dx);
            before += LENGTHS[strip & 0xFFFF]
                    + LENGTHS[strip >>> 4 & 0xFFFF]
                    + LENGTHS[strip >>> 8 & 0xFFFF]
                    + LENGTHS[strip >>> 12];
            after += LENGTHS[flipped & 0xFFFF]
                    + LENGTHS[flipped >>> 4 & 0xFFFF]
                    + LENGTHS[flipped >>> 8 & 0xFFFF]
                    + LENGTHS[flipped >>> 12];
        }
        return Math.min(before, after) >= 16 * KNOWN
                ? after - before
                : around(window ^ 1L << Occupancy.CENTRE) - around(window);
    }

    /** The length in the 16 plaquettes that a window's centre bears on. */
    private static int around(long window) {
        int sum = 0;
        for (int plaquette = 0; plaquette < 16; plaquette++) {
            sum += length(window >>> (8 * (plaquette / 4) + plaquette % 4));
        }
        return sum;
    }

    /** The length in the plaquette below and to the right of a window's centre. */
    public static int inPlaquette(long window) {
        return length(window >>> 18);
    }

    /** The first four sites of each of a window's rows, packed. Four rows of them are a block. */
    static int strip(long window) {
        long rows = window & 0x000F0F0F0F0F0F0FL;
        rows = (rows | rows >>> 4) & 0x00FF00FF00FF00FFL;
        rows = (rows | rows >>> 8) & 0x0000FFFF0000FFFFL;
        return (int) (rows | rows >>> 16);
    }

    private static int length(long rows) {
        int block = strip(rows) & 0xFFFF;
        int known = LENGTHS[block];
        if (known == 0) {
            known = KNOWN + measure(block);
            LENGTHS[block] = (char) known;
        }
        return known - KNOWN;
    }

    /** A cell has no diagonal contacts (see {@link Topology}), so a plaquette holds two crossings or none. */
    static int measure(int block) {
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
