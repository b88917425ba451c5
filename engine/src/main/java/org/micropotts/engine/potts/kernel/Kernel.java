package org.micropotts.engine.potts.kernel;

import static org.micropotts.engine.potts.kernel.SplitMix.GAMMA;
import static org.micropotts.engine.potts.kernel.SplitMix.below;
import static org.micropotts.engine.potts.kernel.SplitMix.mix;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;

/** The hot loop: picks boundary sites at random and flips those that the update rule accepts. It allocates nothing. */
final class Kernel {

    /** Vacant places at the end of the boundary list, so that it can grow a little within one range of draws. */
    private static final int SPARE = 12;

    private final Cell cell;
    private final LatticeEnergy exact;
    private final FlipBounds bounds;
    private final @Nullable LocalEnergy local;
    private final @Nullable ActiveWork active;
    private final Acceptance acceptance;
    private long random;
    private long accepted;

    Kernel(
            Cell cell,
            LatticeEnergy exact,
            FlipBounds bounds,
            @Nullable LocalEnergy local,
            @Nullable ActiveWork active,
            Acceptance acceptance,
            long seed) {
        this.cell = cell;
        this.exact = exact;
        this.bounds = bounds;
        this.local = local;
        this.active = active;
        this.acceptance = acceptance;
        this.random = SplitMix.seeded(seed);
    }

    long accepted() {
        return accepted;
    }

    /** The next 64 bits of the random stream. */
    long draw() {
        random += GAMMA;
        return mix(random);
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
        long state = random;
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
            if (tryFlip(entry, window, effects, (int) bits) && (boundary.size() > range || boundary.size() == 0)) {
                break;
            }
        }
        random = state - GAMMA - GAMMA - GAMMA;
        return attempts - left;
    }

    private boolean tryFlip(long entry, long window, int effects, int bits) {
        int site = Boundary.site(entry);
        int label = Boundary.label(entry);
        int occupied = (int) (window >>> Occupancy.CENTRE) & 1;
        int gain = 1 - 2 * occupied;
        int lengthChange = FlipCache.lengthChange(effects);
        double least = bounds.least(label, occupied, lengthChange);
        double localChange = 0;
        double further = 0;
        if ((local != null || active != null) && label != Substrate.WALL) {
            further = active != null && (local != null || hangsOnWork(active, least, label, effects, bits))
                    ? -active.work(site, gain)
                    : 0;
            if (local != null) {
                localChange = local.change(site, gain);
                further = local.cost(site, label, gain, localChange + further);
            }
            least += further * bounds.perEnergy();
        }
        if (acceptance.surelyRefuses(bits, least)) {
            return false;
        }
        boolean plain = FlipCache.topology(effects) == Topology.ORDINARY
                && acceptance.surelyAccepts(bits, least + bounds.width(label, lengthChange));
        if (!plain && !decideExactly(entry, window, effects, bits, least, further)) {
            return false;
        }
        cell.flip(site, label, window, lengthChange);
        bounds.flipped(label, gain);
        if (local != null) {
            local.flipped(site, gain, localChange);
        }
        if (active != null) {
            active.flipped(site, gain);
        }
        accepted++;
        return true;
    }

    /** Whether the work of active terms can change what becomes of an attempt. */
    private boolean hangsOnWork(ActiveWork terms, double least, int label, int effects, int bits) {
        double most = terms.bound() * bounds.perEnergy();
        // Both are never sure at once. Comparing them takes one branch, which a processor predicts better than two.
        return acceptance.surelyRefuses(bits, least - most)
                == acceptance.surelyAccepts(bits, least + bounds.width(label, FlipCache.lengthChange(effects)) + most);
    }

    /** Decides the rare attempt that the bounds on ΔH and the acceptance table leave open, or that changes the topology. */
    private boolean decideExactly(long entry, long window, int effects, int bits, double least, double localChange) {
        int site = Boundary.site(entry);
        int label = Boundary.label(entry);
        int lengthChange = FlipCache.lengthChange(effects);
        if (!Topology.isPossible(FlipCache.topology(effects))) {
            return false;
        }
        // The acceptance table is coarse. Ask the update rule with the bounds on ΔH before computing ΔH exactly.
        double greatest = least + bounds.width(label, lengthChange);
        boolean bounded = Double.isFinite(greatest);
        if (bounded && !acceptance.accepts(bits, least)) {
            return false;
        }
        if (!bounded || !acceptance.accepts(bits, greatest)) {
            double change = exact.change(label, cell.occupancy().occupied(site) ? -1 : 1, lengthChange) + localChange;
            if (!acceptance.accepts(bits, change * bounds.perEnergy())) {
                return false;
            }
        }
        return cell.admit(site, window, FlipCache.topology(effects));
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(random);
        out.writeLong(accepted);
    }

    void restore(DataInput in) throws IOException {
        random = in.readLong();
        accepted = in.readLong();
    }

    /** Goes on with another kernel's random numbers and count. */
    void continueFrom(Kernel other) {
        random = other.random;
        accepted = other.accepted;
    }
}
