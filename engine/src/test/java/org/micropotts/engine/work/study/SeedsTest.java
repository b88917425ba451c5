package org.micropotts.engine.work.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SeedsTest {
    @Test
    void noTwoPlacesOrNeighbouringStudiesShareASeed() {
        long[] seeds = LongStream.range(0, 400_000)
                .map(i -> Seeds.of(i % 4, (int) (i / 4 % 100), (int) (i / 400)))
                .sorted()
                .toArray();
        assertEquals(seeds.length, Arrays.stream(seeds).distinct().count());
        assertTrue(seeds[0] >= 0 && seeds[seeds.length - 1] < 1_000_000_000_000_000L);
    }

    @Test
    void theNextReplicateDiffersInHalfOfTheBits() {
        double flipped = IntStream.range(0, 10_000)
                .map(replicate -> Long.bitCount(Seeds.of(1, 0, replicate) ^ Seeds.of(1, 0, replicate + 1)))
                .average()
                .orElseThrow();
        // Five standard errors of 48 fair coins.
        assertEquals(24, flipped, 5 * Math.sqrt(12.0 / 10_000));
    }
}
