package org.micropotts.engine.potts.kernel;

import static org.micropotts.engine.potts.kernel.SplitMix.GAMMA;
import static org.micropotts.engine.potts.kernel.SplitMix.below;
import static org.micropotts.engine.potts.kernel.SplitMix.mix;

import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;

/** The inner loop for one cell: picks boundary sites at random and flips those that the update rule accepts. It allocates nothing. */
final class SingleKernel {
    /** Vacant places at the end of the boundary list, so that it can grow a little within one range of draws. */
    private static final int SPARE = 12;

    private final Cell cell;
    private final FlipProposal proposal;
    private final FlipBounds bounds;
    private final boolean plain;
    private final Acceptance acceptance;
    private final Counters counters;

    /** It serves until the cell moves to another part of the lattice. */
    SingleKernel(FlipProposal proposal, Acceptance acceptance, Counters counters) {
        this.proposal = proposal;
        cell = proposal.cell();
        bounds = proposal.bounds();
        plain = proposal.isPlain();
        this.acceptance = acceptance;
        this.counters = counters;
    }

    /** Returns the number of attempts made, which is smaller only if the cell vanishes. */
    int attempt(int attempts) {
        FlipCache cache = FlipCache.ofThisThread();
        int made = 0;
        while (made < attempts && cell.area() > 0) {
            int size = cell.boundary().size();
            made += attemptWithin(cell.boundary().reserve(size + SPARE + size / 128), attempts - made, cache);
        }
        return made;
    }

    /**
     * Draws from a fixed range of places on the boundary list, and skips those that are vacant; stops early if the list
     * outgrows the range.
     *
     * <p>A third of all attempts succeed, which no processor can predict. With a fixed range the coming draws are known,
     * so their three dependent loads (entry, window, cache) are made in the three rounds before, and a mispredicted branch
     * waits for none of them. What a flip has made stale meanwhile is loaded again, so the Markov chain is that of a
     * loop without this prefetching.
     */
    private int attemptWithin(long range, int attempts, FlipCache cache) {
        Boundary boundary = cell.boundary();
        Occupancy occupancy = cell.occupancy();
        long state = counters.random;
        long bits1 = mix(state += GAMMA);
        long bits2 = mix(state += GAMMA);
        long bits3 = mix(state += GAMMA);
        long entry1 = boundary.entry(below(range, bits1));
        long entry2 = boundary.entry(below(range, bits2));
        long entry3 = boundary.entry(below(range, bits3));
        long window1 = occupancy.window(Boundary.site(entry1));
        long window2 = occupancy.window(Boundary.site(entry2));
        long cached1 = cache.peek(window1);
        int left = attempts;
        while (left > 0) {
            long bits = bits1;
            long entry = entry1;
            long window = window1;
            long cached = cached1;
            bits1 = bits2;
            entry1 = entry2;
            window1 = window2;
            cached1 = cache.peek(window1);
            bits2 = bits3;
            entry2 = entry3;
            window2 = occupancy.window(Boundary.site(entry2));
            state += GAMMA;
            bits3 = mix(state);
            entry3 = boundary.entry(below(range, bits3));

            int place = below(range, bits);
            if (place >= boundary.size()) {
                continue;
            }
            left--;
            int effects = FlipCache.effects(cached);
            long stale = (boundary.entry(place) ^ entry) | (occupancy.window(Boundary.site(entry)) ^ window);
            if ((stale | FlipCache.miss(cached)) != 0) {
                entry = boundary.entry(place);
                window = occupancy.window(Boundary.site(entry));
                effects = cache.effectsOf(window);
            }
            if (tryFlip(entry, window, effects, (int) bits)) {
                counters.accepted++;
                if (boundary.size() > range || boundary.size() == 0) {
                    break;
                }
            }
        }
        counters.random = state - GAMMA - GAMMA - GAMMA;
        return attempts - left;
    }

    private boolean tryFlip(long entry, long window, int effects, int bits) {
        int site = Boundary.site(entry);
        int label = Boundary.label(entry);
        if (plain) {
            int occupied = (int) (window >>> Occupancy.CENTRE) & 1;
            int lengthChange = FlipCache.lengthChange(effects);
            double least = bounds.least(label, occupied, lengthChange);
            if (acceptance.surelyRefuses(bits, least)) {
                return false;
            }
            if (FlipCache.topology(effects) == Topology.ORDINARY
                    && acceptance.surelyAccepts(bits, least + bounds.width(label, lengthChange))) {
                cell.flip(site, label, window, lengthChange);
                bounds.flipped(label, 1 - 2 * occupied);
                return true;
            }
        }
        if (label == Substrate.WALL || !Topology.isPossible(FlipCache.topology(effects))) {
            return false;
        }
        proposal.propose(site, label, window, effects);
        return proposal.attempt(acceptance, bits, null, 0);
    }
}
