package org.micropotts.engine.potts.lattice;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;

/**
 * A set of sites, stored so that the 7×7 <em>window</em> round any site is a single load.
 *
 * <p>Each site has a byte with the seven sites of its row that are centred on it. The bytes of a column lie together, so
 * eight of them make a window: bit {@code 8 * (dy + 3) + dx + 3} is the site at offset (dx, dy).
 */
public final class Occupancy implements Mask {
    /** The bit of a window's own site. */
    public static final int CENTRE = 27;

    /** All bits of a window. */
    public static final long WINDOW = 0x007F7F7F7F7F7F7FL;

    /** The bits of a window's centre and its four neighbours: the only sites that a flip can put on the boundary or take off it. */
    public static final long CROSS = 1L << 19 | 7L << 26 | 1L << 35;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final Sites sites;
    private final int stride;
    private final byte[] strips;

    public Occupancy(Sites sites) {
        this.sites = sites;
        this.stride = sites.stride();
        this.strips = new byte[sites.count()];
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
        return sites.holds(column, row) && occupied(sites.at(column, row));
    }

    public boolean occupied(int site) {
        return (strips[site] & 8) != 0;
    }

    public long window(int site) {
        return (long) EIGHT_BYTES.get(strips, site - 3) & WINDOW;
    }

    /** In sites, from a point to the nearest member; infinite if the window round the point holds none. */
    public double distanceTo(Point point) {
        int site = sites.nearest(point);
        Point offset = point.minus(sites.position(site)).times(1 / grid().spacing());
        double least = Double.POSITIVE_INFINITY;
        for (long left = window(site); left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            double dx = (bit & 7) - 3 - offset.x();
            double dy = (bit >> 3) - 3 - offset.y();
            least = Math.min(least, dx * dx + dy * dy);
        }
        return Math.sqrt(least);
    }

    public void flip(int site) {
        byte[] bytes = strips;
        int step = stride;
        bytes[site + 3 * step] ^= 1;
        bytes[site + 2 * step] ^= 2;
        bytes[site + step] ^= 4;
        bytes[site] ^= 8;
        bytes[site - step] ^= 16;
        bytes[site - 2 * step] ^= 32;
        bytes[site - 3 * step] ^= 64;
    }

    /** The next link along the contour, with the occupied sites on the right hand in a picture. */
    public int nextLink(int link) {
        int site = Sites.inner(link);
        int ahead = site + sites.step(link + 1);
        if (!occupied(ahead)) {
            return Sites.link(site, link + 1);
        }
        int diagonal = ahead + sites.step(link);
        return occupied(diagonal) ? Sites.link(diagonal, link + 3) : Sites.link(ahead, link);
    }

    /** The numbers of the occupied sites, ascending. */
    public int[] members() {
        IntStream.Builder members = IntStream.builder();
        for (int site = 0; site < strips.length; site++) {
            if (occupied(site)) {
                members.add(site);
            }
        }
        return members.build().toArray();
    }
}
