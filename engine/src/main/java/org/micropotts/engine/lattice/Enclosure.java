package org.micropotts.engine.lattice;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Confines a cell's flips to some patches for a while. All other ground then counts as wall, and boundary sites that no
 * flip can reach leave the list, so that no attempt is spent on them.
 *
 * <p>Patches are added and never removed, so they soon stand still, and each flip stays reversible. If they followed the
 * cell, a state would be left faster or slower for what it looks like, and the means would shift.
 */
public final class Enclosure {
    /** In sites round what is included: room for an arc to swing, and for its anchors to slide. */
    private static final int MARGIN = 4;
    /** A further patch is added when less than this is left of the margin. */
    private static final int LEAST_MARGIN = 1;

    private final Cell cell;
    private final Sites sites;
    private final List<Patch> patches = new ArrayList<>();
    /** The ground's kinds within the patches, and wall elsewhere. */
    private byte[] kinds = {};

    private long[] parked = {};

    public Enclosure(Cell cell) {
        this.cell = cell;
        sites = cell.ground().sites();
    }

    public boolean isEmpty() {
        return patches.isEmpty();
    }

    /** Makes sure that some sites, and those round them, can flip. */
    public void include(Patch core) {
        Patch needed = core.grown(LEAST_MARGIN, sites.grid());
        for (Patch patch : patches) {
            if (patch.holds(needed)) {
                return;
            }
        }
        add(core.grown(MARGIN, sites.grid()));
    }

    private void add(Patch patch) {
        if (patches.isEmpty()) {
            kinds = new byte[sites.count()];
        }
        patches.add(patch);
        for (int column = patch.firstColumn(); column <= patch.lastColumn(); column++) {
            int from = sites.at(column, patch.firstRow());
            System.arraycopy(cell.ground().kinds(), from, kinds, from, patch.lastRow() - patch.firstRow() + 1);
        }
    }

    /** Lets {@code flips} work on the patches, of which there must be one, and leaves the boundary whole again. */
    public void confine(Runnable flips) {
        boolean touchedWall = cell.touchedWall();
        int count = park();
        cell.standOn(kinds, touchedWall);
        flips.run();
        cell.standOn(cell.ground().kinds(), unpark(count) || touchedWall);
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

    public void save(DataOutput out) throws IOException {
        out.writeInt(patches.size());
        for (Patch patch : patches) {
            out.writeInt(patch.firstColumn());
            out.writeInt(patch.lastColumn());
            out.writeInt(patch.firstRow());
            out.writeInt(patch.lastRow());
        }
    }

    public void restore(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            add(new Patch(in.readInt(), in.readInt(), in.readInt(), in.readInt()));
        }
    }
}
