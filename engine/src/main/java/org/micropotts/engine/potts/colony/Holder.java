package org.micropotts.engine.potts.colony;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.potts.kernel.FlipBounds;
import org.micropotts.engine.potts.lattice.Occupancy;

/** A cell or the medium as one turn sees it. Both read alike, so the hot loop need not branch between them. */
final class Holder {
    final int index;

    /** Null for the medium. */
    final @Nullable Member member;

    /** The cell's bounds on ΔH, if they cover all its terms and no corner pulls on it. */
    @Nullable
    FlipBounds plainBounds;

    private @Nullable Bond bond;
    private final Occupancy occupancy;
    private final long inversion;
    private final int perColumn;
    private final int origin;

    Holder(Member member) {
        this.member = member;
        index = member.index;
        occupancy = member.cell.occupancy();
        inversion = Occupancy.WINDOW;
        origin = member.toPatch(0, 0);
        perColumn = member.toPatch(0, 1) - origin;
    }

    /** The medium, which holds what the cells leave. */
    Holder(Occupancy cells) {
        member = null;
        index = Territory.MEDIUM;
        occupancy = cells;
        inversion = 0;
        origin = 0;
        perColumn = 0;
    }

    void beginTurn(@Nullable FlipBounds plainBounds) {
        this.plainBounds = plainBounds;
        bond = null;
    }

    /** A cell's bond with the one whose turn it is. */
    Bond bond(Member mover, Bonds bonds) {
        if (bond == null) {
            bond = bonds.between(mover, Objects.requireNonNull(member));
        }
        return bond;
    }

    /** Its own number for a site of the whole lattice. */
    int site(int global, int column) {
        return global + column * perColumn + origin;
    }

    /** The sites of a window that it does not hold. */
    long others(int site) {
        return occupancy.window(site) ^ inversion;
    }
}
