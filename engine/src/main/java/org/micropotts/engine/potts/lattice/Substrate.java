package org.micropotts.engine.potts.lattice;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.model.pattern.SampledPattern;

/** The pattern on the lattice: whether each site is adhesive, next to the pattern, or free. Immutable. */
public final class Substrate implements Mask {
    /** Just beyond the lattice; the cell cannot enter. */
    public static final int WALL = 0;

    public static final int ADHESIVE = 1;
    /** Not adhesive, but within one site of the pattern, so that a flicker across its edge is no arc. */
    public static final int FRINGE = 2;

    public static final int FREE = 3;

    private final Sites sites;
    private final PatternEdge edge;
    private final byte[] kinds;
    private final int adhesiveSites;
    private final @Nullable SampledPattern uneven;

    /** Of an even ligand. */
    public Substrate(Mask pattern, List<Contour> contours) {
        this(new Sites(pattern.grid()), pattern, contours, null);
    }

    /** The sites are those of the pattern's grid. */
    public Substrate(Sites sites, SampledPattern pattern) {
        this(sites, pattern.sites(), pattern.contours(), pattern.hasEvenLigand() ? null : pattern);
    }

    private Substrate(Sites sites, Mask pattern, List<Contour> contours, @Nullable SampledPattern uneven) {
        this.uneven = uneven;
        this.sites = sites;
        edge = new PatternEdge(sites, contours);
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

    public PatternEdge edge() {
        return edge;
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

    public boolean hasEvenLigand() {
        return uneven == null;
    }

    /** See {@link SampledPattern#lackAt}. */
    public int lackAt(int site) {
        return uneven == null || kinds[site] != ADHESIVE ? 0 : uneven.lackAt(sites.column(site), sites.row(site));
    }

    /** By site; not to be written. */
    byte[] kinds() {
        return kinds;
    }

    public int adhesiveSites() {
        return adhesiveSites;
    }
}
