package org.micropotts.app.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputException;
import org.micropotts.engine.work.shard.Shard;

class SlurmTextTest {
    @Test
    void indicesAreWrittenAsRanges() {
        assertEquals(
                "1-3,7,9-10",
                Shard.ranges(Stream.of(1, 2, 3, 7, 9, 10)
                        .map(number -> new Shard(number, 10))
                        .toList()));
    }

    @Test
    void theGreatestIndexIsOneLessThanMaxArraySize() {
        ArrayLimits limits = ArrayLimits.parse("MaxArraySize            = 1001\nSchedulerParameters     = (null)\n");
        assertEquals(1000, limits.mostTasksFromOne());
        limits.require(1000, 1000);
        assertThrows(InputException.class, () -> limits.require(1, 1001));
        assertEquals(limits, ArrayLimits.parse(""));
    }

    @Test
    void maxArrayTasksLimitsTheNumberAndNotTheIndices() {
        ArrayLimits limits =
                ArrayLimits.parse("MaxArraySize = 100001\nSchedulerParameters = defer,max_array_tasks=50\n");
        assertEquals(50, limits.mostTasksFromOne());
        limits.require(50, 100_000);
        assertThrows(InputException.class, () -> limits.require(51, 51));
    }

    @Test
    void aClusterMayForbidArrays() {
        ArrayLimits none = ArrayLimits.parse("MaxArraySize = 0");
        assertTrue(assertThrows(InputException.class, () -> none.require(1, 1))
                .getMessage()
                .contains("no job arrays"));
    }
}
