package org.micropotts.engine.potts.colony;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.model.ColonyStart;
import org.micropotts.engine.model.StartingCell;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.StartingShapes;

/** Which cell holds each site of the whole lattice. */
final class Territory {
    static final int MEDIUM = -1;

    /** In sites round a cell's bounds; it gets a new patch when it has crossed them. */
    private static final int MARGIN = 16;

    final Sites sites;

    /** All cells as one. */
    final Occupancy union;

    /** One more than the index of each site's cell. */
    private final short[] owners;

    /** From a window's centre to the site of each bit. */
    private final int[] offsets = new int[Long.SIZE + 1];

    Territory(Sites sites) {
        this.sites = sites;
        union = new Occupancy(sites);
        owners = new short[sites.count()];
        Arrays.setAll(offsets, bit -> bit == Long.SIZE ? 0 : ((bit & 7) - 3) * sites.step(1) + (bit >> 3) - 3);
    }

    int owner(int site) {
        return owners[site] - 1;
    }

    void give(int site, int owner) {
        if ((owners[site] == 0) != (owner == MEDIUM)) {
            union.flip(site);
        }
        owners[site] = (short) (owner + 1);
    }

    /** Hands a site from either of two owners to the other. */
    void trade(int site, int one, int other) {
        if (other == MEDIUM) {
            union.flip(site);
        }
        owners[site] ^= (short) ((one + 1) ^ (other + 1));
    }

    /** Gives a cell the largest free piece of some sites, and returns that piece. */
    int[] claim(int[] wanted, int owner) {
        int[] piece = StartingShapes.largestPieceWithin(
                sites,
                Arrays.stream(wanted).filter(site -> owner(site) == MEDIUM).toArray());
        Arrays.stream(piece).forEach(site -> give(site, owner));
        return piece;
    }

    /** The sites of a starting disc, without those that it leaves to the discs that overlap it. */
    int[] shareOf(ColonyStart.Disc disc, List<ColonyStart.Disc> all) {
        List<ColonyStart.Disc> rivals = all.stream()
                .filter(other -> !other.equals(disc)
                        && other.centre().minus(disc.centre()).length() < other.radius() + disc.radius())
                .toList();
        return Arrays.stream(StartingShapes.disc(sites, disc.centre(), disc.radius()))
                .filter(site -> rivals.stream().allMatch(other -> disc.keeps(sites.position(site), other)))
                .toArray();
    }

    /** Where sites of another lattice lie on this one, as far as they do. */
    int[] placesOf(int[] foreign, Territory other) {
        Bounds room = sites.grid().bounds();
        return Arrays.stream(foreign)
                .mapToObj(other.sites::position)
                .filter(at -> StartingCell.holds(room, at))
                .mapToInt(sites::nearest)
                .toArray();
    }

    /** A part of the lattice with room round a cell, or the whole if that would save little. */
    Sites patchAround(int[] cell) {
        if (cell.length == 0) {
            return sites;
        }
        Grid grid = sites.grid();
        IntSummaryStatistics columns = Arrays.stream(cell).map(sites::column).summaryStatistics();
        IntSummaryStatistics rows = Arrays.stream(cell).map(sites::row).summaryStatistics();
        int left = Math.max(0, columns.getMin() - MARGIN);
        int top = Math.max(0, rows.getMin() - MARGIN);
        Grid patch = new Grid(
                grid.x(left),
                grid.y(top),
                grid.spacing(),
                Math.min(grid.columns(), columns.getMax() + MARGIN + 1) - left,
                Math.min(grid.rows(), rows.getMax() + MARGIN + 1) - top);
        return 4L * patch.size() > grid.size() ? sites : sites.movedTo(patch);
    }

    /** The owner of the first of some bits of a site's {@link Occupancy#window window}, or with none, of the site itself. */
    int firstOwner(int site, long bits) {
        return owner(site + offsets[Long.numberOfTrailingZeros(bits)]);
    }
}
