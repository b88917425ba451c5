package org.micropotts.engine.potts.colony;

import org.jspecify.annotations.Nullable;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.SplitMix;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;
import org.micropotts.engine.potts.lattice.TradeCache;

/**
 * Any attempt of a cell to gain or lose a site in a colony, with any terms and any number of cells nearby.
 *
 * <p>Each cell obeys {@link Topology}, and so do all of them as one. Junctions therefore have no pores, and open from their ends only.
 */
final class Trade {
    private final Territory territory;
    private final Holders holders;
    private final Bonds bonds;
    private final Acceptance acceptance;
    private final int[] partners = new int[4];

    /** The bonds that the proposal changes. A window has 48 other sites, each with a bond to both cells at most. */
    private final Bond[] changed = new Bond[97];

    private final int[] changes = new int[changed.length];
    private int count;

    Trade(Territory territory, Holders holders, Bonds bonds, Acceptance acceptance) {
        this.territory = territory;
        this.holders = holders;
        this.bonds = bonds;
        this.acceptance = acceptance;
    }

    /**
     * Says whether a site on the boundary list of the cell whose turn it is has changed hands.
     *
     * @param own the cell's window, and {@code both} what the cache knows of it
     * @param beside one of the other holders of the site and its four neighbours, and {@code notBeside} its {@link Holder#others}
     */
    boolean attempt(
            Member member, long entry, long own, int both, Holder beside, long notBeside, long bits, TradeCache cache) {
        int site = Boundary.site(entry);
        if (!Topology.isPossible(FlipCache.topology(both)) || Boundary.label(entry) == Substrate.WALL) {
            return false;
        }
        int effects = TradeCache.own(both);
        int column = member.column(site);
        int global = member.toWhole(site, column);
        Holder partner = beside;
        long others = notBeside;
        if (((others ^ own) & Occupancy.CROSS) != 0) {
            partner = drawPartner(member.index, global, bits);
            if (partner == null) {
                return false;
            }
            others = partner.others(partner.site(global, column));
        }
        count = 0;
        Member other = partner.member;
        long theirs = others ^ Occupancy.WINDOW;
        int theirBoth = 0;
        double least = 0;
        double cost = pull(member, own, global, column);
        if (other != null) {
            int theirSite = partner.site(global, column);
            int label = other.cell.kind(theirSite);
            if (label > Substrate.ADHESIVE) {
                label = Boundary.label(
                        other.cell.boundary().entry(other.cell.boundary().indexOf(theirSite)));
            }
            if (!Topology.isPossible(Topology.classify(theirs)) || label == Substrate.WALL) {
                return false;
            }
            theirBoth = cache.effectsOf(theirs);
            least = other.share.propose(theirSite, label, theirs, TradeCache.own(theirBoth));
            cost += pull(other, theirs, global, column)
                    + change(partner.bond(member, bonds), length(both) + length(theirBoth));
        } else if (others != own && !Topology.allowsAmongCells(Topology.classify(others), territory.union, global)) {
            return false;
        }
        for (long left = others & ~own; left != 0; ) {
            Holder near = holders.first(global, left);
            long third = near.others(near.site(global, column)) ^ Occupancy.WINDOW;
            left &= ~third;
            if (near.member == null) {
                continue;
            }
            // Where three cells fill the window, any two are the rest of the third.
            boolean filled = other != null && (own | third) == others;
            int withOwn = filled ? TradeCache.rest(theirBoth) : cache.effectsOf(own | third);
            cost += change(near.bond(member, bonds), length(both) - length(withOwn));
            if (other != null) {
                int withTheirs = filled ? TradeCache.rest(both) : cache.effectsOf(theirs | third);
                int twiceLength = length(theirBoth) - length(withTheirs);
                cost += twiceLength == 0 ? 0 : change(bonds.between(other, near.member), twiceLength);
            }
        }
        cost *= member.share.perEnergy();
        least += member.share.propose(site, Boundary.label(entry), own, effects) + cost;
        if (acceptance.surelyRefuses((int) bits, least) || !accepts(member, other, (int) bits, least, cost)) {
            return false;
        }
        member.share.flip();
        if (other != null) {
            other.share.flip();
        }
        territory.trade(global, member.index, partner.index);
        for (int i = 0; i < count; i++) {
            changed[i].twiceLength += changes[i];
        }
        return true;
    }

    private static int length(int both) {
        return FlipCache.lengthChange(TradeCache.own(both));
    }

    /**
     * Whom a site is traded with: one of its neighbours' owners, drawn at random. A gain goes ahead only if the draw names the site's
     * owner, which makes it as likely as the loss that undoes it.
     */
    private @Nullable Holder drawPartner(int index, int site, long bits) {
        int holder = territory.owner(site);
        boolean isHolderBeside = false;
        int found = 0;
        for (int direction = 0; direction < 4; direction++) {
            int owner = territory.owner(site + territory.sites.step(direction));
            boolean isNew = owner != index;
            for (int i = 0; i < found; i++) {
                isNew &= partners[i] != owner;
            }
            partners[found] = owner;
            found += isNew ? 1 : 0;
            isHolderBeside |= owner == holder;
        }
        int drawn = partners[SplitMix.below(found, SplitMix.mix(bits))];
        if (holder == index) {
            return holders.of(drawn);
        }
        // No neighbour shares the owner of a pore or of a cell's last site, and nothing brings those back.
        return drawn == holder || !isHolderBeside ? holders.of(holder) : null;
    }

    /** What a cell's flip costs at its corners, in nN·µm. */
    private double pull(Member member, long window, int site, int column) {
        return member.discs.isEmpty()
                ? 0
                : CornerPull.cost(
                        member.discs,
                        column,
                        site - column * territory.sites.step(1),
                        (window >>> Occupancy.CENTRE & 1) == 0 ? 1 : -1);
    }

    private double change(Bond bond, int twiceLength) {
        changed[count] = bond;
        changes[count++] = twiceLength;
        return bond.cost(twiceLength);
    }

    /** As the single cell's kernel does, it asks the terms only if the bounds on ΔH leave the attempt open. */
    private boolean accepts(Member member, @Nullable Member other, int bits, double least, double cost) {
        double greatest = least + member.share.width() + (other == null ? 0 : other.share.width());
        boolean bounded = Double.isFinite(greatest);
        boolean favoured = acceptance.surelyAccepts(bits, greatest)
                || ((!bounded || acceptance.accepts(bits, least))
                        && ((bounded && acceptance.accepts(bits, greatest))
                                || acceptance.accepts(
                                        bits,
                                        cost + member.share.exact() + (other == null ? 0 : other.share.exact()))));
        return favoured && member.share.isAllowed() && (other == null || other.share.isAllowed());
    }
}
