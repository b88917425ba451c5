package org.micropotts.engine.potts.colony;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.SplitMix;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;

/**
 * The hot loop of a colony. The cells take turns. In its turn a cell trades the sites of its boundary with the medium or with the
 * neighbour beside them, both ways, so that each turn keeps detailed balance by itself.
 *
 * <p>Each cell obeys {@link Topology}, and so do all of them as one. Junctions therefore have no pores, and open from their ends only.
 */
final class ColonyKernel {
    /** Stands for a flip that is not proposed after all. */
    private static final int NOBODY = -2;

    /** The bits of a window's centre and its four neighbours. */
    private static final long CROSS = 1L << 19 | 7L << 26 | 1L << 35;

    private final Territory territory;
    private final List<Member> members;
    private final Bonds bonds;
    private final Acceptance acceptance;
    private final int[] partners = new int[4];

    /** The bonds that the proposal changes. A window has 48 other sites, each with a bond to both cells at most. */
    private final Bond[] changed = new Bond[97];

    private final int[] changes = new int[changed.length];
    private int count;

    long random;
    long accepted;

    ColonyKernel(Territory territory, List<Member> members, Bonds bonds, Acceptance acceptance, long seed) {
        this.territory = territory;
        this.members = members;
        this.bonds = bonds;
        this.acceptance = acceptance;
        random = SplitMix.seeded(seed);
    }

    /**
     * Draws places of a cell's boundary list, and returns how many were not vacant. The range does not follow the list, or
     * the rate of a flip would depend on the state; it only has to hold it.
     */
    int turn(Member member, long range, long draws) {
        FlipCache cache = FlipCache.ofThisThread();
        Boundary boundary = member.cell.boundary();
        int attempts = 0;
        for (long left = draws; left > 0; left--) {
            long bits = SplitMix.mix(random += SplitMix.GAMMA);
            int place = (int) (((bits >>> 32) * Math.max(range, boundary.size())) >>> 32);
            if (place < boundary.size()) {
                attempts++;
                attempt(member, boundary.entry(place), (int) bits, cache);
            }
        }
        return attempts;
    }

    private void attempt(Member member, long entry, int bits, FlipCache cache) {
        int site = Boundary.site(entry);
        long own = member.cell.occupancy().window(site);
        int effects = cache.effectsOf(own);
        if (!Topology.isPossible(FlipCache.topology(effects)) || Boundary.label(entry) == Substrate.WALL) {
            return;
        }
        int column = member.column(site);
        int global = member.toWhole(site, column);
        long all = territory.union.window(global);
        boolean gains = (own >>> Occupancy.CENTRE & 1) == 0;
        int partner = (all & ~own & CROSS) == 0 ? Territory.MEDIUM : partner(member.index, global, gains);
        if (partner == NOBODY) {
            return;
        }
        count = 0;
        Member other = partner == Territory.MEDIUM ? null : members.get(partner);
        double least = 0;
        double cost = 0;
        long third = all & ~own;
        if (other != null) {
            int theirSite = other.toPatch(global, column);
            long theirs = other.cell.occupancy().window(theirSite);
            int theirEffects = cache.effectsOf(theirs);
            int label = other.cell.substrate().kind(theirSite);
            if (label > Substrate.ADHESIVE) {
                label = Boundary.label(
                        other.cell.boundary().entry(other.cell.boundary().indexOf(theirSite)));
            }
            if (!Topology.isPossible(FlipCache.topology(theirEffects)) || label == Substrate.WALL) {
                return;
            }
            third &= ~theirs;
            least = other.share.propose(theirSite, label, theirs, theirEffects);
            cost = change(member, other, FlipCache.lengthChange(effects) + FlipCache.lengthChange(theirEffects))
                    + costOf(other, theirs, theirEffects, third, global, column, cache);
        } else if (third != 0
                && !Topology.allowsAmongCells(FlipCache.topology(cache.effectsOf(all)), territory.union, global)) {
            return;
        }
        least += member.share.propose(site, Boundary.label(entry), own, effects);
        cost = (cost + costOf(member, own, effects, third, global, column, cache)) * member.share.perEnergy();
        if (acceptance.surelyRefuses(bits, least + cost) || !accepts(member, other, bits, least + cost, cost)) {
            return;
        }
        member.share.flip();
        if (other != null) {
            other.share.flip();
        }
        territory.give(global, gains ? member.index : partner);
        for (int i = 0; i < count; i++) {
            changed[i].twiceLength += changes[i];
        }
        accepted++;
    }

    /**
     * Whom a site is traded with: one of its neighbours' owners, drawn at random. A gain goes ahead only if the draw names the site's
     * owner, which makes it as likely as the loss that undoes it.
     */
    private int partner(int index, int site, boolean gains) {
        int stride = territory.sites.step(1);
        int above = territory.owner(site - 1);
        int below = territory.owner(site + 1);
        int before = territory.owner(site - stride);
        int after = territory.owner(site + stride);
        // Along most of a junction there is but one other owner.
        int first = above != index ? above : below != index ? below : before != index ? before : after;
        int holder = territory.owner(site);
        if (first != index
                && ((below - index) * (below - first)
                                | (before - index) * (before - first)
                                | (after - index) * (after - first)
                                | (holder - index) * (holder - first))
                        == 0) {
            return first;
        }
        int found = 0;
        for (int direction = 0; direction < 4; direction++) {
            int owner = territory.owner(site + territory.sites.step(direction));
            boolean isNew = owner != index;
            for (int i = 0; i < found; i++) {
                isNew &= partners[i] != owner;
            }
            partners[found] = owner;
            found += isNew ? 1 : 0;
        }
        if (found == 0) {
            return territory.owner(site);
        }
        int drawn = partners[found == 1 ? 0 : (int) (((SplitMix.mix(random += SplitMix.GAMMA) >>> 32) * found) >>> 32)];
        if (!gains || drawn == territory.owner(site)) {
            return drawn;
        }
        // No neighbour shares the owner of a pore or of a cell's last site, and nothing brings those back.
        for (int i = 0; i < found; i++) {
            if (partners[i] == territory.owner(site)) {
                return NOBODY;
            }
        }
        return territory.owner(site);
    }

    /** What one cell's flip costs beyond its own terms, in nN·µm: at its bonds with the cells of {@code third}, and at its corners. */
    private double costOf(Member member, long own, int effects, long third, int site, int column, FlipCache cache) {
        double cost = member.discs.isEmpty()
                ? 0
                : CornerPull.cost(
                        member.discs,
                        column,
                        site - column * territory.sites.step(1),
                        (own >>> Occupancy.CENTRE & 1) == 0 ? 1 : -1);
        for (long left = third; left != 0; ) {
            Member near = members.get(territory.ownerInWindow(site, Long.numberOfTrailingZeros(left)));
            long theirs = near.window(site, column);
            left &= ~theirs;
            cost += change(
                    member,
                    near,
                    FlipCache.lengthChange(effects) - FlipCache.lengthChange(cache.effectsOf(own | theirs)));
        }
        return cost;
    }

    private double change(Member one, Member other, int twiceLength) {
        if (twiceLength == 0) {
            return 0;
        }
        changed[count] = bonds.between(one, other);
        changes[count] = twiceLength;
        return changed[count++].cost(twiceLength);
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
