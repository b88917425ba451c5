package org.micropotts.engine.potts.colony;

import java.util.Arrays;
import java.util.List;

/** The {@link Owner} of each site. */
final class Owners {
    private final OwnerMap map;

    /** The medium, then the cells. */
    private Owner[] all;

    Owners(OwnerMap map) {
        this.map = map;
        all = new Owner[] {new Owner(map.union)};
    }

    /** Catches up with the cells, which are born, move and are retraced between turns. */
    void beginTurn(List<ColonyCell> members) {
        if (all.length <= members.size()) {
            all = Arrays.copyOf(all, members.size() + 1);
        }
        for (int index = 0; index < members.size(); index++) {
            ColonyCell member = members.get(index);
            all[index + 1] = member.asOwner;
            member.asOwner.beginTurn(
                    member.discs.isEmpty() && member.proposal.isPlain() ? member.proposal.bounds() : null);
        }
    }

    Owner of(int owner) {
        return all[owner + 1];
    }

    /** That of the first of some bits of a site's window. */
    Owner first(int site, long bits) {
        return of(map.firstOwner(site, bits));
    }
}
