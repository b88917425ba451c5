package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** How far a run has come. The kernels do not hold these numbers, as they are made anew when the lattice moves. */
public final class Counters {
    public long sweeps;
    public long attempts;
    public long accepted;

    /** The state of {@link SplitMix}. */
    public long random;

    /** The attempts that a single cell has left before its next retrace. */
    int untilRetrace;

    public Counters(long seed) {
        random = SplitMix.seeded(seed);
    }

    /** The next 64 bits of the random stream. */
    public long draw() {
        random += SplitMix.GAMMA;
        return SplitMix.mix(random);
    }

    void save(DataOutput out) throws IOException {
        for (long number : new long[] {sweeps, attempts, random, accepted}) {
            out.writeLong(number);
        }
        out.writeInt(untilRetrace);
    }

    /** The older formats of one cell hold these within the {@link LatticeCell}. */
    public static Counters restore(StateFormat format, DataInput in) throws IOException {
        Counters counters = new Counters(0);
        if (format.listsCells()) {
            counters.sweeps = in.readLong();
            counters.attempts = in.readLong();
            counters.random = in.readLong();
            counters.accepted = in.readLong();
            counters.untilRetrace = format == StateFormat.CURRENT ? in.readInt() : 0;
        }
        return counters;
    }
}
