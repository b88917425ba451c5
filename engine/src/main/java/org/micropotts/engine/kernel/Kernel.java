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
        Boundary boundary = cell.boundary();
        Occupancy occupancy = cell.occupancy();
        long state = random;
        int made = 0;
        for (; made < attempts && boundary.size() > 0; made++) {
            state += 0x9E3779B97F4A7C15L;
            long bits = mix(state);
            long entry = boundary.entry((int) (((bits >>> 32) * boundary.size()) >>> 32));
            int site = Boundary.site(entry);
            int label = Boundary.label(entry);
            long window = occupancy.window(site);
            int facts = memo.facts(window);
            int occupied = (int) (window >>> Occupancy.CENTRE) & 1;
            int gain = 1 - 2 * occupied;
            int lengthChange = FlipMemo.lengthChange(facts);

            double least = bounds.least(label, occupied, lengthChange);
            double localChange = 0;
            if (local != null && label != Ground.WALL) {
                localChange = local.change(site, gain);
                least += localChange * bounds.perEnergy();
            }
            if (acceptance.surelyRefuses((int) bits, least)) {
                continue;
            }
            boolean plain = FlipMemo.topology(facts) == Topology.ORDINARY
                    && acceptance.surelyAccepts((int) bits, least + bounds.width(label));
            if (plain || settle(entry, window, facts, (int) bits, localChange)) {
                cell.flip(site, label, window, lengthChange);
                bounds.flipped(label, gain);
                if (local != null) {
                    local.flipped(site, gain, localChange);
                }
                accepted++;
            }
        }
        random = state;
        return made;
    }

    /** Decides the rare attempt that is too close to call, or that would change the topology. */
    private boolean settle(long entry, long window, int facts, int bits, double localChange) {
        int site = Boundary.site(entry);
        if (!Topology.isPossible(FlipMemo.topology(facts))) {
            return false;
        }
        int gain = cell.occupancy().occupied(site) ? -1 : 1;
        double change = exact.change(Boundary.label(entry), gain, FlipMemo.lengthChange(facts)) + localChange;
        return acceptance.accepts(bits, change * bounds.perEnergy())
                && cell.admit(site, window, FlipMemo.topology(facts));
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
