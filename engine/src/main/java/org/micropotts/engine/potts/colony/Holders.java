package org.micropotts.engine.potts.colony;

import java.util.Arrays;
import java.util.List;

/** The {@link Holder} of each site. */
final class Holders {
    private final Territory territory;

    /** The medium, then the cells. */
    private Holder[] all;

    Holders(Territory territory) {
        this.territory = territory;
        all = new Holder[] {new Holder(territory.union)};
    }

    /** Between turns, cells are born, move and are retraced. */
    void beginTurn(List<Member> members) {
        if (all.length <= members.size()) {
            all = Arrays.copyOf(all, members.size() + 1);
        }
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            all[index + 1] = member.holder;
            member.holder.beginTurn(member.discs.isEmpty() ? member.share.plainBounds() : null);
        }
    }

    Holder of(int owner) {
        return all[owner + 1];
    }

    /** That of the first of some bits of a site's window. */
    Holder first(int site, long bits) {
        return of(territory.firstOwner(site, bits));
    }
}
