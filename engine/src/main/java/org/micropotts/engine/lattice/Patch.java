package org.micropotts.engine.lattice;

import java.util.List;
import org.micropotts.api.geometry.Grid;

/** A rectangle of sites. Both ends of each range belong to it. */
public record Patch(int firstColumn, int lastColumn, int firstRow, int lastRow) {
    /** The least patch that holds the inner sites of some links, of which there must be one. */
    public static Patch around(Sites sites, List<int[]> runsOfLinks) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        int top = Integer.MAX_VALUE;
        int bottom = 0;
        for (int[] links : runsOfLinks) {
            for (int link : links) {
                int site = Sites.inner(link);
                first = Math.min(first, site);
                last = Math.max(last, site);
                top = Math.min(top, sites.row(site));
                bottom = Math.max(bottom, sites.row(site));
            }
        }
        return new Patch(sites.column(first), sites.column(last), top, bottom);
    }

    boolean holds(Patch other) {
        return firstColumn <= other.firstColumn
                && lastColumn >= other.lastColumn
                && firstRow <= other.firstRow
                && lastRow >= other.lastRow;
    }

    /** Larger by a margin all round, as far as the lattice and its wall reach. */
    Patch grown(int margin, Grid grid) {
        return new Patch(
                Math.max(-1, firstColumn - margin),
                Math.min(grid.columns(), lastColumn + margin),
                Math.max(-1, firstRow - margin),
                Math.min(grid.rows(), lastRow + margin));
    }
}
