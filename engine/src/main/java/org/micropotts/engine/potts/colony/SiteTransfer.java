package org.micropotts.engine.potts.colony;

import org.jspecify.annotations.Nullable;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.SplitMix;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.JunctionCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;

/**
 * Any attempt of a cell to gain or lose a site in a colony, with any terms and any number of cells nearby.
 *
 * <p>Each cell obeys {@link Topology}, and so do all of them as one. Junctions therefore have no pores, and open from their ends only.
 */
final class SiteTransfer {
    private final OwnerMap map;
    private final LatticeJunctions junctions;
    private final Acceptance acceptance;
    private final int[] partners = new int[4];

    /** The junctions that the proposal changes. A window has 48 other sites, each with a junction to both cells at most. */
    private final LatticeJunction[] changed = new LatticeJunction[97];

    private final int[] changes = new int[changed.length];
    private int count;

    /** The attempts that the fast path has left to this. */
    long attempts;

    SiteTransfer(OwnerMap map, LatticeJunctions junctions, Acceptance acceptance) {
        this.map = map;
        this.junctions = junctions;
        this.acceptance = acceptance;
    }

    /**
     * Says whether a site on the boundary list of the cell whose turn it is has changed hands.
     *
     * @param own the cell's window, and {@code both} what the cache knows of it
     * @param beside one of the other owners of the site and its four neighbours, and {@code notBeside} its {@link Owner#others}
     */
    boolean attempt(
            ColonyCell member,
            long entry,
            long own,
            int both,
            Owner beside,
            long notBeside,
            long bits,
            JunctionCache cache) {
        attempts++;
        int site = Boundary.site(entry);
        if (!Topology.isPossible(FlipCache.topology(both)) || Boundary.label(entry) == Substrate.WALL) {
            return false;
        }
        int effects = JunctionCache.own(both);
        int column = member.mapColumn(site);
        int mapSite = member.toMap(site, column);
        Owner partner = beside;
        long others = notBeside;
        if (((others ^ own) & Occupancy.CROSS) != 0) {
            partner = drawPartner(member.index, mapSite, bits);
            if (partner == null) {
                return false;
            }
            others = partner.others(partner.site(mapSite, column));
        }
        count = 0;
        ColonyCell other = partner.member;
        long theirs = others ^ Occupancy.WINDOW;
        int theirBoth = 0;
        double cost = CornerPull.cost(member, site, own);
        if (other != null) {
            int theirSite = partner.site(mapSite, column);
            int label = other.cell.kind(theirSite);
            if (label > Substrate.ADHESIVE) {
                label = Boundary.label(
                        other.cell.boundary().entry(other.cell.boundary().indexOf(theirSite)));
            }
            if (!Topology.isPossible(Topology.classify(theirs)) || label == Substrate.WALL) {
                return false;
            }
            theirBoth = cache.effectsOf(theirs);
            other.proposal.propose(theirSite, label, theirs, JunctionCache.own(theirBoth));
            cost += CornerPull.cost(other, theirSite, theirs)
                    + change(partner.junctionWith(member, junctions), length(both) + length(theirBoth));
        } else if (others != own && !Topology.allowsAmongCells(Topology.classify(others), map.union, mapSite)) {
            return false;
        }
        for (long left = others & ~own; left != 0; ) {
            Owner near = map.firstOwner(mapSite, left);
            long third = near.others(near.site(mapSite, column)) ^ Occupancy.WINDOW;
            left &= ~third;
            if (near.member == null) {
                continue;
            }
            // Where three cells fill the window, any two are the rest of the third.
            boolean filled = other != null && (own | third) == others;
            int withOwn = filled ? JunctionCache.rest(theirBoth) : cache.effectsOf(own | third);
            cost += change(near.junctionWith(member, junctions), length(both) - length(withOwn));
            if (other != null) {
                int withTheirs = filled ? JunctionCache.rest(both) : cache.effectsOf(theirs | third);
                int twiceLength = length(theirBoth) - length(withTheirs);
                cost += twiceLength == 0 ? 0 : change(junctions.between(other, near.member), twiceLength);
            }
        }
        member.proposal.propose(site, Boundary.label(entry), own, effects);
        double shared = cost * member.proposal.bounds().perEnergy();
        if (!member.proposal.attempt(acceptance, (int) bits, other == null ? null : other.proposal, shared)) {
            return false;
        }
        map.transfer(mapSite, member.index, partner.index);
        for (int i = 0; i < count; i++) {
            changed[i].twiceLength += changes[i];
        }
        return true;
    }

    private static int length(int both) {
        return FlipCache.lengthChange(JunctionCache.own(both));
    }

    /**
     * The other party to a transfer: one of the owners of the site's neighbours, drawn at random. A gain goes ahead only if the draw names the site's
     * owner, which makes it as likely as the loss that undoes it.
     */
    private @Nullable Owner drawPartner(int index, int site, long bits) {
        int present = map.owner(site);
        boolean isPresentBeside = false;
        int found = 0;
        for (int direction = 0; direction < 4; direction++) {
            int owner = map.owner(site + map.sites.step(direction));
            boolean isNew = owner != index;
            for (int i = 0; i < found; i++) {
                isNew &= partners[i] != owner;
            }
            partners[found] = owner;
            found += isNew ? 1 : 0;
            isPresentBeside |= owner == present;
        }
        int drawn = partners[SplitMix.below(found, SplitMix.mix(bits))];
        if (present == index) {
            return map.party(drawn);
        }
        // No neighbour shares the owner of a pore or of a cell's last site, and nothing brings those back.
        return drawn == present || !isPresentBeside ? map.party(present) : null;
    }

    private double change(LatticeJunction junction, int twiceLength) {
        changed[count] = junction;
        changes[count++] = twiceLength;
        return junction.cost(twiceLength);
    }
}
