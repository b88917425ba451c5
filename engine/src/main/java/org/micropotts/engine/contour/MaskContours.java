package org.micropotts.engine.contour;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.lattice.Occupancy;
import org.micropotts.engine.lattice.Sites;

/** Finds all contours of any set of sites. */
public final class MaskContours {
    private MaskContours() {}

    /** Says where a contour crosses a link. */
    @FunctionalInterface
    public interface Crossing {
        /** From 0 at the inner site to 1 at the outer one. */
        double between(int inner, int outer);
    }

    /** The outlines first, then the holes, each smoothed over {@code smoothing} links to either side. */
    public static List<Contour> of(Occupancy set, Crossing crossing, int smoothing) {
        Sites sites = set.sites();
        BitSet seen = new BitSet();
        List<Polygon> polygons = new ArrayList<>();
        for (int site = 1; site < sites.count(); site++) {
            // Each contour has a link that points up.
            if (set.occupied(site) && !set.occupied(site - 1) && !seen.get(site)) {
                polygons.add(follow(set, Sites.link(site, 0), crossing, seen).smoothed(smoothing));
            }
        }
        return Polygon.contours(polygons);
    }

    private static Polygon follow(Occupancy set, int start, Crossing crossing, BitSet seen) {
        Sites sites = set.sites();
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        int link = start;
        do {
            int inner = Sites.inner(link);
            int outer = sites.outer(link);
            if ((link & 3) == 0) {
                seen.set(inner);
            }
            Point from = sites.position(inner);
            Point point = from.plus(sites.position(outer).minus(from).times(crossing.between(inner, outer)));
            x.add(point.x());
            y.add(point.y());
            link = set.nextLink(link);
        } while (link != start);
        return new Polygon(x.build().toArray(), y.build().toArray());
    }
}
