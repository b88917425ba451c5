package org.micropotts.engine.potts.lattice;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * The sites, occupied or empty, that have a neighbour of the other state; drawing, adding and removing cost O(1).
 *
 * <p>Each carries a <em>label</em> that says what its flip costs: its kind of {@link Substrate}, or {@link #FIRST_ARC} plus
 * the index of the arc that it belongs to.
 */
public final class Boundary {
    public static final int FIRST_ARC = Substrate.FREE + 1;

    private final int[] places;
    /** A site of the rim that fills vacant places. */
    private final int nowhere;

    private long[] entries = new long[0];
    private int size;

    Boundary(Sites sites) {
        places = new int[sites.count()];
        nowhere = sites.at(-2, -2);
    }

    public int size() {
        return size;
    }

    /** An entry, to be read by {@link #site} and {@link #label}. */
    public long entry(int index) {
        return entries[index];
    }

    public static int site(long entry) {
        return (int) entry;
    }

    public static int label(long entry) {
        return (int) (entry >>> 32);
    }

    /** The index of a site that is on the list. */
    public int indexOf(int site) {
        return places[site];
    }

    /** Takes all sites out of their arcs. */
    public void clearArcs() {
        for (int i = 0; i < size; i++) {
            entries[i] = pack(site(entries[i]), Math.min(label(entries[i]), Substrate.FREE));
        }
    }

    /** Gives a site of the list to an arc, unless it is adhesive. */
    public void joinArc(int site, int arc) {
        int index = places[site];
        if (label(entries[index]) > Substrate.ADHESIVE) {
            entries[index] = pack(site, FIRST_ARC + arc);
        }
    }

    /** Makes so many places readable, vacant or not, with room for one more flip. Returns their number. */
    public int reserve(int count) {
        if (entries.length < count + 8) {
            int old = entries.length;
            entries = Arrays.copyOf(entries, 2 * count + 8);
            Arrays.fill(entries, old, entries.length, nowhere);
        }
        return count;
    }

    /**
     * Appends a site if {@code mask} is −1; if it is 0, removes the site and puts the last entry in its place. A branch
     * between the two would be mispredicted.
     */
    void toggle(int site, int label, int mask) {
        int end = size + ~mask;
        int index = (end & mask) | (places[site] & ~mask);
        long moved = (pack(site, label) & mask) | (entries[end] & ~mask);
        entries[index] = moved;
        places[site(moved)] = index;
        size = end - mask;
    }

    private static long pack(int site, int label) {
        return (long) label << 32 | site;
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(size);
        for (int i = 0; i < size; i++) {
            out.writeLong(entries[i]);
        }
    }

    void restore(DataInput in) throws IOException {
        size = reserve(in.readInt());
        for (int i = 0; i < size; i++) {
            entries[i] = in.readLong();
            places[site(entries[i])] = i;
        }
    }
}
