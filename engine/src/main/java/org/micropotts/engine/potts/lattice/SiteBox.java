package org.micropotts.engine.potts.lattice;

import java.util.List;

/** A rectangle of sites. Both ends of each range belong to it. */
public record SiteBox(int firstColumn, int lastColumn, int firstRow, int lastRow) {
    /** The least box that holds the inner sites of some links, of which there must be one. */
    public static SiteBox around(Sites sites, List<int[]> runsOfLinks) {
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
        return new SiteBox(sites.column(first), sites.column(last), top, bottom);
    }
}
