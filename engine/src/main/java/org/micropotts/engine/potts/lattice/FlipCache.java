package org.micropotts.engine.potts.lattice;

/**
 * Caches the change of perimeter and the topology of a flip by its window. Few windows occur in practice, so nine
 * attempts in ten are one load.
 *
 * <p>Multiplying by an odd number permutes the windows. The top 16 bits of the product pick a slot, and the slot holds
 * the other 48 beside the answer, so a hit is never wrong.
 */
public final class FlipCache {
    static final long SCATTER = 0x9E3779B97F4A7C15L;
    private static final ThreadLocal<FlipCache> OF_THREAD = ThreadLocal.withInitial(FlipCache::new);

    private final long[] slots = new long[1 << 16];

    private FlipCache() {}

    /** Runs on one thread share a cache, which keeps it warm without traffic between cores. */
    public static FlipCache ofThisThread() {
        return OF_THREAD.get();
    }

    /** The effects of a boundary site's flip, packed, to be read by {@link #lengthChange} and {@link #topology}. */
    public int effectsOf(long window) {
        long cached = peek(window);
        return miss(cached) == 0 ? effects(cached) : compute(window);
    }

    /** A look-up without a branch. The answer holds {@link #effects} unless it is a {@link #miss}. */
    public long peek(long window) {
        long hash = window * SCATTER;
        return slots[(int) (hash >>> 48)] ^ (hash << 16);
    }

    /** Zero for a hit. */
    public static long miss(long cached) {
        return cached >>> 16;
    }

    public static int effects(long cached) {
        return (short) cached;
    }

    private int compute(long window) {
        char effects = pack(Perimeter.change(window), Topology.classify(window));
        long hash = window * SCATTER;
        slots[(int) (hash >>> 48)] = hash << 16 | effects;
        return effects(effects);
    }

    static char pack(int lengthChange, int topology) {
        return (char) (lengthChange << 2 | topology);
    }

    /** In {@link Perimeter#UNIT}s. */
    public static int lengthChange(int effects) {
        return effects >> 2;
    }

    public static int topology(int effects) {
        return effects & 3;
    }
}
