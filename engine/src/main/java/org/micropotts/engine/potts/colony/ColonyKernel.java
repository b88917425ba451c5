package org.micropotts.engine.potts.colony;

import static org.micropotts.engine.potts.kernel.SplitMix.GAMMA;
import static org.micropotts.engine.potts.kernel.SplitMix.mix;

import java.util.List;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.Counters;
import org.micropotts.engine.potts.kernel.FlipBounds;
import org.micropotts.engine.potts.kernel.SplitMix;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.JunctionCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;

/**
 * The inner loop for several cells, which take turns. In its turn a cell gains and loses the sites of its boundary, from and to the
 * medium or the neighbour beside them, so that each turn keeps detailed balance by itself.
 *
 * <p>Most windows hold two owners only, and the bounds on ΔH settle them here, on the fast path. All else is left to
 * {@link SiteTransfer}, which would decide those in the same way.
 */
final class ColonyKernel {
    private final OwnerMap map;
    private final List<ColonyCell> members;
    private final LatticeJunctions junctions;
    private final Acceptance acceptance;
    private final Counters counters;
    final SiteTransfer transfer;

    /** Keeps the compiler from dropping the loads of {@link #prefetch}. */
    @SuppressWarnings("UnusedVariable")
    private long prefetched;

    ColonyKernel(
            OwnerMap map,
            List<ColonyCell> members,
            LatticeJunctions junctions,
            Acceptance acceptance,
            Counters counters) {
        this.map = map;
        this.members = members;
        this.junctions = junctions;
        this.acceptance = acceptance;
        transfer = new SiteTransfer(map, junctions, acceptance);
        this.counters = counters;
    }

    /**
     * Draws places of a cell's boundary list; each that is not vacant is an attempt. The range does not follow the list, or
     * the rate of a flip would depend on the state; it only has to hold it.
     */
    void turn(ColonyCell member, int range, long draws) {
        JunctionCache cache = JunctionCache.ofThisThread();
        Boundary boundary = member.cell.boundary();
        map.beginTurn(members);
        if (draws > 2L * range) {
            prefetch(member);
        }
        int attempts = 0;
        int accepted = 0;
        long state = counters.random;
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
        counters.random = state - GAMMA;
        counters.attempts += attempts;
        counters.accepted += accepted;
    }

    /**
     * Reads what a long turn will need, which the other cells have pushed out of the processor's cache. Here the loads overlap, and in
     * the turn each would be waited for.
     */
    private void prefetch(ColonyCell member) {
        Boundary boundary = member.cell.boundary();
        // The partners come in a second pass, as their addresses depend on the loads of the first.
        for (int i = 0; i < boundary.size(); i++) {
            int site = Boundary.site(boundary.entry(i));
            prefetched += member.cell.touch(site) + map.owner(member.toMap(site));
        }
        for (int i = 0; i < boundary.size(); i++) {
            int site = Boundary.site(boundary.entry(i));
            int column = member.mapColumn(site);
            int mapSite = member.toMap(site, column);
            Owner partner = map.firstOwner(mapSite, ~member.cell.occupancy().window(site) & Occupancy.CROSS);
            if (partner.member != null) {
                prefetched += partner.member.cell.touch(partner.site(mapSite, column));
            }
        }
    }

    private boolean attempt(ColonyCell member, long entry, long bits, JunctionCache cache) {
        int site = Boundary.site(entry);
        long window = member.cell.occupancy().window(site);
        int column = member.mapColumn(site);
        int mapSite = member.toMap(site, column);
        Owner partner = map.firstOwner(mapSite, ~window & Occupancy.CROSS);
        int theirSite = partner.site(mapSite, column);
        long others = partner.others(theirSite);
        int both = cache.effectsOf(window);
        FlipBounds bounds = member.asOwner.plainBounds;
        if (others != window || bounds == null) {
            return transfer.attempt(member, entry, window, both, partner, others, bits, cache);
        }
        int label = Boundary.label(entry);
        int occupied = (int) (window >>> Occupancy.CENTRE) & 1;
        int own = FlipCache.lengthChange(JunctionCache.own(both));
        double least = bounds.least(label, occupied, own);
        ColonyCell other = partner.member;
        if (other == null) {
            if (acceptance.surelyRefuses((int) bits, least)) {
                return false;
            }
            if (FlipCache.topology(both) != Topology.ORDINARY
                    || !acceptance.surelyAccepts((int) bits, least + bounds.width(label, own))) {
                return transfer.attempt(member, entry, window, both, partner, others, bits, cache);
            }
            member.cell.boundary().reserve(member.cell.boundary().size());
            member.cell.flip(site, label, window, own);
        } else {
            FlipBounds theirs = partner.plainBounds;
            if (theirs == null || label != Substrate.ADHESIVE) {
                return transfer.attempt(member, entry, window, both, partner, others, bits, cache);
            }
            int rest = FlipCache.lengthChange(JunctionCache.rest(both));
            LatticeJunction junction = partner.junctionWith(member, junctions);
            least += theirs.least(label, occupied ^ 1, rest) + junction.cost(own + rest) * bounds.perEnergy();
            if (acceptance.surelyRefuses((int) bits, least)) {
                return false;
            }
            if (FlipCache.topology(both) != Topology.ORDINARY
                    || other.cell.kind(theirSite) != label
                    || !acceptance.surelyAccepts(
                            (int) bits, least + bounds.width(label, own) + theirs.width(label, rest))) {
                return transfer.attempt(member, entry, window, both, partner, others, bits, cache);
            }
            member.cell.transfer(site, window, own, other.cell, theirSite, rest);
            theirs.flipped(label, 2 * occupied - 1);
            junction.twiceLength += own + rest;
        }
        bounds.flipped(label, 1 - 2 * occupied);
        map.transfer(mapSite, member.index, partner.index);
        return true;
    }
}
