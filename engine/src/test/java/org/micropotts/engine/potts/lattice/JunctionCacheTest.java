package org.micropotts.engine.potts.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JunctionCacheTest {
    @Test
    void aWindowAndAllThatShareItsSlotHaveTheEffectsOfSingleFlips() {
        JunctionCache trades = JunctionCache.ofThisThread();
        FlipCache flips = FlipCache.ofThisThread();
        new SplittableRandom(1)
                .longs(100_000)
                .map(bits -> bits & Occupancy.WINDOW)
                .forEach(first -> {
                    long[] sharing = {
                        first, first ^ Occupancy.WINDOW, first ^ 1L << Occupancy.CENTRE, Long.reverseBytes(first) >>> 8
                    };
                    for (long window : sharing) {
                        int both = trades.effectsOf(window);
                        assertEquals(flips.effectsOf(window), JunctionCache.own(both));
                        assertEquals(flips.effectsOf(window ^ Occupancy.WINDOW), JunctionCache.rest(both));
                    }
                });
    }
}
