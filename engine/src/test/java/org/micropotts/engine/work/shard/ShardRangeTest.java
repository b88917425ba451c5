package org.micropotts.engine.work.shard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.document;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.work.study.Study;

class ShardRangeTest {
    private static final Study STUDY =
            new Study(document("replicates=5", "scan." + LINE + "=[3, 4]"), CHECKER, List.of());

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 10, 13})
    void shardsDivideTheRunsEvenlyAndWithoutGaps(int count) {
        int next = 0;
        for (int number = 1; number <= count; number++) {
            Shard shard = new Shard(number, count);
            assertEquals(next, shard.from(STUDY));
            assertTrue(Math.abs(shard.runs(STUDY) - 10.0 / count) < 1);
            next = shard.to(STUDY);
        }
        assertEquals(10, next);
    }

    @Test
    void aConditionIsClosedAtItsEndAndAtTheEndOfTheShard() {
        Shard middle = new Shard(2, 3);

        assertArrayEquals(
                new int[] {4, 5},
                IntStream.range(3, 6)
                        .filter(run -> middle.closesCondition(run, STUDY))
                        .toArray());
    }

    @Test
    void consecutiveNumbersAreJoined() {
        assertEquals(
                "1-3,5,7-8",
                Shard.ranges(IntStream.of(1, 2, 3, 5, 7, 8)
                        .mapToObj(number -> new Shard(number, 9))
                        .toList()));
    }
}
