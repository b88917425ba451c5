package org.micropotts.engine.lattice;

/**
 * Remembers the change of perimeter and the topology of a flip by its window. Few windows occur in practice, so nearly
 * every attempt is one load.
 *
 * <p>Multiplying by an odd number permutes the windows. The top 16 bits of the product pick a slot, and the slot holds
 * the other 48 beside the answer, so a hit is never wrong.
 */
public final class FlipMemo {
    private static final ThreadLocal<FlipMemo> OF_THREAD = ThreadLocal.withInitial(FlipMemo::new);

    private final long[] slots = new long[1 << 16];

    private FlipMemo() {}

    /** Runs on one thread share a memo, which keeps it warm without traffic between cores. */
    public static FlipMemo ofThisThread() {
        return OF_THREAD.get();
    }

    /** The facts of a boundary site's flip, to be read by {@link #lengthChange} and {@link #topology}. */
    public int facts(long window) {
        long hash = window * 0x9E3779B97F4A7C15L;
        long slot = slots[(int) (hash >>> 48)];
        return slot >>> 16 == (hash & 0xFFFFFFFFFFFFL) ? (short) slot : learn(window, hash);
    }

    private int learn(long window, long hash) {
        int facts = Perimeter.change(window) << 2 | Topology.classify(window);
        slots[(int) (hash >>> 48)] = hash << 16 | (facts & 0xFFFF);
        return facts;
    }

    /** In {@link Perimeter#UNIT}s. */
    public static int lengthChange(int facts) {
        return facts >> 2;
    }

    public static int topology(int facts) {
        return facts & 3;
    }
}
