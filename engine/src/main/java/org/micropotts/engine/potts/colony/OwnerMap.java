package org.micropotts.engine.potts.colony;

import java.util.Arrays;
import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.Side;
import org.micropotts.engine.model.geometry.SideBySide;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Sites;

/**
 * Which cell holds each site. The map is the model's lattice until that has to follow the cells. It then holds their patches
 * {@link SideBySide side by side}, so its size does not grow as they part.
 */
final class OwnerMap {
    /** In sites, round each patch of a map that follows. A cell's next patch then often fits the same map. */
    private static final int SLACK = 32;

    final Sites sites;

    /** All cells as one. */
    final Occupancy union;

    private final SideBySide layout;

    /** One more than the index of each site's cell. */
    private final short[] owners;

    /** From a window's centre to the site of each bit. */
    private final int[] offsets = new int[Long.SIZE + 1];

    /** The medium, then the cells, as the present turn sees them. */
    private Owner[] parties;

    /** An empty map of the model's lattice. */
    OwnerMap(Sites lattice) {
        this(lattice, SideBySide.inPlace(lattice.grid().bounds()));
    }

    private OwnerMap(Sites sites, SideBySide layout) {
        this.sites = sites;
        this.layout = layout;
        union = new Occupancy(sites);
        owners = new short[sites.count()];
        parties = new Owner[] {new Owner(union)};
        Arrays.setAll(offsets, bit -> bit == Long.SIZE ? 0 : ((bit & 7) - 3) * sites.step(1) + (bit >> 3) - 3);
    }

    /** An empty map with room for some patches of an endless lattice. */
    static OwnerMap holding(List<Sites> patches) {
        double spacing = patches.get(0).grid().spacing();
        SideBySide layout = SideBySide.of(
                patches.stream()
                        .map(patch -> patch.grid().bounds().grown(SLACK * spacing))
                        .toList(),
                spacing,
                spacing);
        Bounds all = layout.bounds();
        Grid grid = new Grid(
                all.minX() + spacing / 2,
                all.minY() + spacing / 2,
                spacing,
                (int) Math.round(all.width() / spacing),
                (int) Math.round(all.height() / spacing));
        return new OwnerMap(new Sites(grid), layout);
    }

    /** Whether a patch lies within one group of the map, with the margin that its corners' pulls need. */
    boolean hasRoomFor(Sites patch) {
        Bounds needed =
                patch.grid().bounds().grown(2 * CornerPull.RADIUS * sites.grid().spacing());
        return Boxes.holds(layout.groupAt(needed.centre()).box(), needed);
    }

    /** Where a real position lies on the map's grid. */
    Point place(Point position) {
        return layout.place(position);
    }

    /** Of any real position. */
    boolean isTaken(Point position) {
        Point placed = place(position);
        return Boxes.holds(sites.grid().bounds(), placed) && owner(sites.nearest(placed)) != Side.MEDIUM;
    }

    /** The index of a site's cell, or {@link Side#MEDIUM}. */
    int owner(int site) {
        return owners[site] - 1;
    }

    void give(int site, int owner) {
        if ((owners[site] == 0) != (owner == Side.MEDIUM)) {
            union.flip(site);
        }
        owners[site] = (short) (owner + 1);
    }

    /** Hands a site from either of two owners to the other. The first is a cell. */
    void transfer(int site, int one, int other) {
        if (other == Side.MEDIUM) {
            union.flip(site);
        }
        owners[site] ^= (short) ((one + 1) ^ (other + 1));
    }

    /** Catches up with the cells, which are born, move and are retraced between turns. */
    void beginTurn(List<ColonyCell> members) {
        if (parties.length <= members.size()) {
            parties = Arrays.copyOf(parties, members.size() + 1);
        }
        for (int index = 0; index < members.size(); index++) {
            parties[index + 1] = members.get(index).asOwner;
            parties[index + 1].beginTurn();
        }
    }

    /** The cell with an index, or the medium. */
    Owner party(int owner) {
        return parties[owner + 1];
    }

    /** The owner of the first of some bits of a site's {@link Occupancy#window window}, or with none, of the site itself. */
    Owner firstOwner(int site, long bits) {
        return parties[owners[site + offsets[Long.numberOfTrailingZeros(bits)]]];
    }
}
