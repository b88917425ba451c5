package org.micropotts.engine.potts.colony;

import static org.micropotts.engine.potts.kernel.SplitMix.GAMMA;
import static org.micropotts.engine.potts.kernel.SplitMix.mix;

import java.util.List;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.FlipBounds;
import org.micropotts.engine.potts.kernel.SplitMix;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;
import org.micropotts.engine.potts.lattice.TradeCache;

/**
 * The hot loop of a colony. The cells take turns. In its turn a cell trades the sites of its boundary with the medium or with the
 * neighbour beside them, both ways, so that each turn keeps detailed balance by itself.
 *
 * <p>Most windows hold two owners only, and the bounds on ΔH settle them here. All else is left to {@link Trade}, which would decide
 * those in the same way.
 */
final class ColonyKernel {
    private final Territory territory;
    private final List<Member> members;
    private final Bonds bonds;
    private final Acceptance acceptance;
    private final Holders holders;
    private final Trade trade;

    long random;
    long accepted;

    /** Keeps the compiler from dropping the loads of {@link #prefetch}. */
    @SuppressWarnings("UnusedVariable")
    private long prefetched;

    ColonyKernel(Territory territory, List<Member> members, Bonds bonds, Acceptance acceptance, long seed) {
        this.territory = territory;
        this.members = members;
        this.bonds = bonds;
        this.acceptance = acceptance;
        holders = new Holders(territory);
        trade = new Trade(territory, holders, bonds, acceptance);
        random = SplitMix.seeded(seed);
    }

    /**
     * Draws places of a cell's boundary list, and returns how many were not vacant. The range does not follow the list, or
     * the rate of a flip would depend on the state; it only has to hold it.
     */
    int turn(Member member, int range, long draws) {
        TradeCache cache = TradeCache.ofThisThread();
        Boundary boundary = member.cell.boundary();
        holders.beginTurn(members);
        if (draws > 2L * range) {
            prefetch(member);
        }
        int attempts = 0;
        long state = random;
        long next = mix(state += GAMMA);
        for (long left = draws; left > 0; left--) {
            long bits = next;
            next = mix(state += GAMMA);
            int place = SplitMix.below(Math.max(range, boundary.size()), bits);
            if (place < boundary.size()) {
                attempts++;
                accepted += attempt(member, boundary.entry(place), bits, cache) ? 1 : 0;
            }
        }
        random = state - GAMMA;
        return attempts;
    }

    /**
     * Reads what a long turn will need, which the other cells have pushed out of the processor's cache. Here the loads overlap, and in
     * the turn each would be waited for.
     */
    private void prefetch(Member member) {
        Boundary boundary = member.cell.boundary();
        // The partners come in a second pass, as their addresses depend on the loads of the first.
        for (int i = 0; i < boundary.size(); i++) {
            int site = Boundary.site(boundary.entry(i));
            prefetched += member.cell.touch(site) + territory.owner(member.toWhole(site));
        }
        for (int i = 0; i < boundary.size(); i++) {
            int site = Boundary.site(boundary.entry(i));
            int column = member.column(site);
            int global = member.toWhole(site, column);
            Holder partner = holders.first(global, ~member.cell.occupancy().window(site) & Occupancy.CROSS);
            if (partner.member != null) {
                prefetched += partner.member.cell.touch(partner.site(global, column));
            }
        }
    }

    private boolean attempt(Member member, long entry, long bits, TradeCache cache) {
        int site = Boundary.site(entry);
        long window = member.cell.occupancy().window(site);
        int column = member.column(site);
        int global = member.toWhole(site, column);
        Holder partner = holders.first(global, ~window & Occupancy.CROSS);
        int theirSite = partner.site(global, column);
        long others = partner.others(theirSite);
        int both = cache.effectsOf(window);
        FlipBounds bounds = member.holder.plainBounds;
        if (others != window || bounds == null) {
            return trade.attempt(member, entry, window, both, partner, others, bits, cache);
        }
        int label = Boundary.label(entry);
        int occupied = (int) (window >>> Occupancy.CENTRE) & 1;
        int own = FlipCache.lengthChange(TradeCache.own(both));
        double least = bounds.least(label, occupied, own);
        Member other = partner.member;
        if (other == null) {
            if (acceptance.surelyRefuses((int) bits, least)) {
                return false;
            }
            if (FlipCache.topology(both) != Topology.ORDINARY
                    || !acceptance.surelyAccepts((int) bits, least + bounds.width(label, own))) {
                return trade.attempt(member, entry, window, both, partner, others, bits, cache);
            }
            member.cell.boundary().reserve(member.cell.boundary().size());
            member.cell.flip(site, label, window, own);
        } else {
            FlipBounds theirs = partner.plainBounds;
            if (theirs == null || label != Substrate.ADHESIVE) {
                return trade.attempt(member, entry, window, both, partner, others, bits, cache);
            }
            int rest = FlipCache.lengthChange(TradeCache.rest(both));
            Bond bond = partner.bond(member, bonds);
            least += theirs.least(label, occupied ^ 1, rest) + bond.cost(own + rest) * bounds.perEnergy();
            if (acceptance.surelyRefuses((int) bits, least)) {
                return false;
            }
            if (FlipCache.topology(both) != Topology.ORDINARY
                    || other.cell.kind(theirSite) != label
                    || !acceptance.surelyAccepts(
                            (int) bits, least + bounds.width(label, own) + theirs.width(label, rest))) {
                return trade.attempt(member, entry, window, both, partner, others, bits, cache);
            }
            member.cell.trade(site, window, own, other.cell, theirSite, rest);
            theirs.flipped(label, 2 * occupied - 1);
            bond.twiceLength += own + rest;
        }
        bounds.flipped(label, 1 - 2 * occupied);
        territory.trade(global, member.index, partner.index);
        return true;
    }
}
