package org.micropotts.engine.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.energy.Acceptance;
import org.micropotts.engine.lattice.Boundary;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.FlipMemo;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Occupancy;
import org.micropotts.engine.lattice.Topology;

/** The hot loop: picks boundary sites at random and flips those that the update rule accepts. It allocates nothing. */
final class Kernel {
    private static final long GAMMA = 0x9E3779B97F4A7C15L;
    /** Vacant places that let the boundary grow a little before the range is set anew. */
    private static final int SPARE = 12;

    private final Cell cell;
    private final LatticeEnergy exact;
    private final FlipBounds bounds;
    private final @Nullable LocalEnergy local;
    private final Acceptance acceptance;
    private long random;
    private long accepted;

    Kernel(
            Cell cell,
            LatticeEnergy exact,
            FlipBounds bounds,
            @Nullable LocalEnergy local,
            Acceptance acceptance,
            long seed) {
        this.cell = cell;
        this.exact = exact;
        this.bounds = bounds;
        this.local = local;
        this.acceptance = acceptance;
        this.random = mix(mix(seed) + 1);
    }

    long accepted() {
        return accepted;
    }

    /** Returns the number of attempts made, which is smaller only if the cell vanishes. */
    int attempt(int attempts) {
        FlipMemo memo = FlipMemo.ofThisThread();
        int made = 0;
        while (made < attempts && cell.area() > 0) {
            int size = cell.boundary().size();
            made += attemptWithin(cell.boundary().reserve(size + SPARE + size / 128), attempts - made, memo);
        }
        return made;
    }

    /**
     * Draws from a fixed range of places on the boundary list, and skips those that are vacant; stops early if the list
     * outgrows the range.
     *
     * <p>A third of all attempts succeed, which no processor can predict. With a fixed range the coming draws are known,
     * so their three dependent loads (entry, window, memo) are made in the three rounds before, and a mispredicted branch
     * waits for none of them. What a flip has made stale meanwhile is loaded again: the chain is that of the plain loop.
     */
    private int attemptWithin(long range, int attempts, FlipMemo memo) {
        Boundary boundary = cell.boundary();
        Occupancy occupancy = cell.occupancy();
        long state = random;
        long bits1 = mix(state += GAMMA);
        long bits2 = mix(state += GAMMA);
        long bits3 = mix(state += GAMMA);
        long entry1 = boundary.entry(place(bits1, range));
        long entry2 = boundary.entry(place(bits2, range));
        long entry3 = boundary.entry(place(bits3, range));
        long window1 = occupancy.window(Boundary.site(entry1));
        long window2 = occupancy.window(Boundary.site(entry2));
        long recalled1 = memo.recall(window1);
        int left = attempts;
        while (left > 0) {
            long bits = bits1;
            long entry = entry1;
            long window = window1;
            long recalled = recalled1;
            bits1 = bits2;
            entry1 = entry2;
            window1 = window2;
            recalled1 = memo.recall(window1);
            bits2 = bits3;
            entry2 = entry3;
            window2 = occupancy.window(Boundary.site(entry2));
            state += GAMMA;
            bits3 = mix(state);
            entry3 = boundary.entry(place(bits3, range));

            int place = place(bits, range);
            if (place >= boundary.size()) {
                continue;
            }
            left--;
            int facts = FlipMemo.facts(recalled);
            long stale = (boundary.entry(place) ^ entry) | (occupancy.window(Boundary.site(entry)) ^ window);
            if ((stale | FlipMemo.miss(recalled)) != 0) {
                entry = boundary.entry(place);
                window = occupancy.window(Boundary.site(entry));
                facts = memo.factsOf(window);
            }
            if (tryFlip(entry, window, facts, (int) bits) && (boundary.size() > range || boundary.size() == 0)) {
                break;
            }
        }
        random = state - GAMMA - GAMMA - GAMMA;
        return attempts - left;
    }

    private static int place(long bits, long range) {
        return (int) (((bits >>> 32) * range) >>> 32);
    }

    private boolean tryFlip(long entry, long window, int facts, int bits) {
        int site = Boundary.site(entry);
        int label = Boundary.label(entry);
        int occupied = (int) (window >>> Occupancy.CENTRE) & 1;
        int gain = 1 - 2 * occupied;
        int lengthChange = FlipMemo.lengthChange(facts);
        double least = bounds.least(label, occupied, lengthChange);
        double localChange = 0;
        if (local != null && label != Ground.WALL) {
            localChange = local.change(site, gain);
            least += localChange * bounds.perEnergy();
        }
        if (acceptance.surelyRefuses(bits, least)) {
            return false;
        }
        boolean plain = FlipMemo.topology(facts) == Topology.ORDINARY
                && acceptance.surelyAccepts(bits, least + bounds.width(label, lengthChange));
        if (!plain && !settle(entry, window, facts, bits, least, localChange)) {
            return false;
        }
        cell.flip(site, label, window, lengthChange);
        bounds.flipped(label, gain);
        if (local != null) {
            local.flipped(site, gain, localChange);
        }
        accepted++;
        return true;
    }

    /** Decides the rare attempt that is too close to call, or that would change the topology. */
    private boolean settle(long entry, long window, int facts, int bits, double least, double localChange) {
        int site = Boundary.site(entry);
        int label = Boundary.label(entry);
        int lengthChange = FlipMemo.lengthChange(facts);
        if (!Topology.isPossible(FlipMemo.topology(facts))) {
            return false;
        }
        // Most close calls are the table's and not the bracket's, and the rule alone settles those.
        double greatest = least + bounds.width(label, lengthChange);
        boolean bracketed = Double.isFinite(greatest);
        if (bracketed && !acceptance.accepts(bits, least)) {
            return false;
        }
        if (!bracketed || !acceptance.accepts(bits, greatest)) {
            double change = exact.change(label, cell.occupancy().occupied(site) ? -1 : 1, lengthChange) + localChange;
            if (!acceptance.accepts(bits, change * bounds.perEnergy())) {
                return false;
            }
        }
        return cell.admit(site, window, FlipMemo.topology(facts));
    }

    /** SplitMix64, as in {@link SplittableRandom}, whose state is out of a checkpoint's reach. */
    private static long mix(long state) {
        long z = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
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
    void succeed(Kernel other) {
        random = other.random;
        accepted = other.accepted;
    }
}
