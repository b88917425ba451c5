package org.micropotts.engine.potts.colony;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.model.geometry.Side;
import org.micropotts.engine.potts.kernel.FlipBounds;
import org.micropotts.engine.potts.lattice.Occupancy;

/** A cell or the medium, as the inner loop sees the owner of a site. Both read alike, so the loop need not branch between them. */
final class Owner {
    final int index;

    /** Null for the medium. */
    final @Nullable ColonyCell member;

    /** The cell's bounds on ΔH, if they cover all its terms and no corner pulls on it. */
    @Nullable
    FlipBounds plainBounds;

    /** With the cell whose turn it is; looked up once in a turn. */
    private @Nullable LatticeJunction junction;

    private final Occupancy occupancy;
    private final long inversion;
    private final int perColumn;
    private final int origin;

    Owner(ColonyCell member) {
        this.member = member;
        index = member.index;
        occupancy = member.cell.occupancy();
        inversion = Occupancy.WINDOW;
        origin = member.toPatch(0, 0);
        perColumn = member.toPatch(0, 1) - origin;
    }

    /** The medium, which holds what the cells leave. */
    Owner(Occupancy cells) {
        member = null;
        index = Side.MEDIUM;
        occupancy = cells;
        inversion = 0;
        origin = 0;
        perColumn = 0;
    }

    void beginTurn() {
        plainBounds =
                member != null && member.discs.isEmpty() && member.proposal.isPlain() ? member.proposal.bounds() : null;
        junction = null;
    }

    /** A cell's junction with the one whose turn it is. */
    LatticeJunction junctionWith(ColonyCell mover, LatticeJunctions junctions) {
        if (junction == null) {
            junction = junctions.between(mover, Objects.requireNonNull(member));
        }
        return junction;
    }

    /** Its own number for a site of the map. */
    int site(int mapSite, int mapColumn) {
        return mapSite + mapColumn * perColumn + origin;
    }

    /** The sites of a window that it does not hold. */
    long others(int site) {
        return occupancy.window(site) ^ inversion;
    }
}
