package org.micropotts.engine.lattice;

import java.util.Arrays;
import java.util.List;

/**
 * Confines a cell's flips to some patches for a while. All other ground then counts as wall, and boundary sites that no
 * flip can reach leave the list, so that no attempt is spent on them. With the patches fixed, each flip stays reversible.
 */
public final class Enclosure {
    private final Cell cell;
    private final Sites sites;
    /** The ground's kinds within the patches, and wall elsewhere. */
    private final byte[] kinds;

    private long[] parked = new long[0];

    public Enclosure(Cell cell) {
        this.cell = cell;
        sites = cell.ground().sites();
        kinds = new byte[sites.count()];
    }

    /** Lets {@code flips} work on the patches, grown by a margin, and leaves the boundary whole again. */
    public void confine(List<Patch> patches, int margin, Runnable flips) {
        byte[] ground = cell.ground().kinds();
        boolean touchedWall = cell.touchedWall();
        for (Patch patch : patches) {
            forColumns(
                    patch.grown(margin, sites.grid()),
                    (from, to) -> System.arraycopy(ground, from, kinds, from, to - from));
        }
        int count = park();
        cell.standOn(kinds, touchedWall);
        flips.run();
        cell.standOn(ground, unpark(count) || touchedWall);
        for (Patch patch : patches) {
            forColumns(
                    patch.grown(margin, sites.grid()), (from, to) -> Arrays.fill(kinds, from, to, (byte) Ground.WALL));
        }
    }

    private interface SiteRange {
        void accept(int from, int to);
    }

    private void forColumns(Patch patch, SiteRange action) {
        for (int column = patch.firstColumn(); column <= patch.lastColumn(); column++) {
            action.accept(sites.at(column, patch.firstRow()), sites.at(column, patch.lastRow()) + 1);
        }
    }

    /** Sites next to a patch stay listed, as wall, since a flip within may take them off the boundary. */
    private int park() {
        Boundary boundary = cell.boundary();
        int size = boundary.size();
        if (parked.length < size) {
            parked = new long[2 * size];
        }
        int stride = sites.stride();
        int count = 0;
        boundary.clear();
        for (int i = 0; i < size; i++) {
            long entry = boundary.entry(i);
            int site = Boundary.site(entry);
            if (kinds[site] != Ground.WALL) {
                boundary.append(site, Boundary.label(entry));
            } else if ((kinds[site - 1] | kinds[site + 1] | kinds[site - stride] | kinds[site + stride])
                    != Ground.WALL) {
                boundary.append(site, Ground.WALL);
            } else {
                parked[count++] = entry;
            }
        }
        return count;
    }

    /** Says whether the cell lies at the real wall. */
    private boolean unpark(int count) {
        Boundary boundary = cell.boundary();
        int size = boundary.size();
        boundary.reserve(size + count);
        boolean atWall = false;
        for (int i = 0; i < size; i++) {
            if (Boundary.label(boundary.entry(i)) == Ground.WALL) {
                int kind = cell.ground().kind(Boundary.site(boundary.entry(i)));
                boundary.relabel(i, kind);
                atWall |= kind == Ground.WALL;
            }
        }
        for (int i = 0; i < count; i++) {
            boundary.append(Boundary.site(parked[i]), Boundary.label(parked[i]));
        }
        return atWall;
    }
}
