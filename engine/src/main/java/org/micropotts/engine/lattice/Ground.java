package org.micropotts.engine.lattice;

import java.util.Arrays;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;

/** The pattern on the lattice: what kind of ground each site is. Immutable. */
public final class Ground implements Mask {
    /** Just beyond the lattice; the cell cannot enter. */
    public static final int WALL = 0;

    public static final int ADHESIVE = 1;
    /** Not adhesive, but within one site of the pattern, so that a flicker across its edge is no arc. */
    public static final int FRINGE = 2;

    public static final int FREE = 3;

    private final Sites sites;
    private final byte[] kinds;
    private final int adhesiveSites;

    public Ground(Mask pattern) {
        sites = new Sites(pattern.grid());
        kinds = new byte[sites.count()];
        int columns = grid().columns();
        int rows = grid().rows();
        for (int column = 0; column < columns; column++) {
            Arrays.fill(kinds, sites.at(column, 0), sites.at(column, rows), (byte) FREE);
        }
        int count = 0;
        for (int column = 0; column < columns; column++) {
            count += paintColumn(pattern, column);
        }
        adhesiveSites = count;
    }

    private int paintColumn(Mask pattern, int column) {
        int count = 0;
        int stride = sites.stride();
        for (int row = 0; row < pattern.grid().rows(); row++) {
            if (pattern.contains(column, row)) {
                int site = sites.at(column, row);
                for (int beside = site - stride; beside <= site + stride; beside += stride) {
                    for (int near = beside - 1; near <= beside + 1; near++) {
                        if (kinds[near] == FREE) {
                            kinds[near] = FRINGE;
                        }
                    }
                }
                kinds[site] = ADHESIVE;
                count++;
            }
        }
        return count;
    }

    public Sites sites() {
        return sites;
    }

    @Override
    public Grid grid() {
        return sites.grid();
    }

    @Override
    public boolean contains(int column, int row) {
        return sites.holds(column, row) && kinds[sites.at(column, row)] == ADHESIVE;
    }

    public int kind(int site) {
        return kinds[site];
    }

    /** By site; not to be written. */
    byte[] kinds() {
        return kinds;
    }

    public int adhesiveSites() {
        return adhesiveSites;
    }
}
