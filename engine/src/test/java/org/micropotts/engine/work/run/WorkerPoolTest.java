package org.micropotts.engine.work.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.host.plugin.PluginThread;

@Timeout(30)
class WorkerPoolTest {
    private static List<WorkerPool.Task<Integer>> tasks(int count, IntFunction<WorkerPool.Task<Integer>> task) {
        return IntStream.range(0, count).mapToObj(task).toList();
    }

    private static void spinUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(100_000);
        }
    }

    @Test
    void resultsKeepTheOrderOfTheTasksWhicheverEndsFirst() throws IOException {
        AtomicBoolean secondEnded = new AtomicBoolean();
        try (WorkerPool pool = new WorkerPool(2, List.of())) {
            WorkerPool.Task<String> first = () -> {
                spinUntil(secondEnded::get);
                return "first";
            };
            WorkerPool.Task<String> second = () -> {
                secondEnded.set(true);
                return "second";
            };

            assertEquals(List.of("first", "second"), pool.all(List.of(first, second)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void tasksMayHaveTasksOfTheirOwnOnNoMoreThreads(int threads) throws IOException {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        try (WorkerPool pool = new WorkerPool(threads, List.of())) {
            List<Integer> lasts = pool.all(tasks(
                    6,
                    outer -> () -> pool.all(tasks(4, inner -> () -> {
                                used.add(Thread.currentThread());
                                return 10 * outer + inner;
                            }))
                            .get(3)));

            assertEquals(List.of(3, 13, 23, 33, 43, 53), lasts);
        }
        assertTrue(used.size() <= threads);
        assertTrue(used.stream().allMatch(PluginThread.class::isInstance));
    }

    @Test
    void theFirstFailureStopsRunningTasksSkipsWaitingOnesAndIsThrown() {
        IOException full = new IOException("the disk is full");
        AtomicInteger begun = new AtomicInteger();
        try (WorkerPool pool = new WorkerPool(2, List.of())) {
            List<WorkerPool.Task<Integer>> tasks = tasks(10, n -> () -> {
                begun.incrementAndGet();
                if (n == 1) {
                    spinUntil(() -> begun.get() == 2);
                    throw full;
                }
                spinUntil(pool::isStopping);
                throw new CancellationException();
            });

            assertSame(full, assertThrows(IOException.class, () -> pool.all(tasks)));
        }
        assertEquals(2, begun.get());
    }

    @Test
    void aStepIsRepeatedUntilItHasNoMoreToDoWhileTheCallerIsPolled() throws IOException {
        AtomicInteger polls = new AtomicInteger();
        AtomicInteger steps = new AtomicInteger();
        try (WorkerPool pool = new WorkerPool(3, List.of())) {
            WorkerPool.Task<Boolean> step = () -> {
                spinUntil(() -> polls.get() >= 2);
                return steps.incrementAndGet() <= 100;
            };
            pool.repeat(step, Duration.ofMillis(1), polls::incrementAndGet);
        }

        assertEquals(100 + 3, steps.get(), "each thread ends at its first refusal");
    }

    @Test
    void closingEndsEndlessWorkAfterAFailureOfTheMonitor() {
        WorkerPool pool = new WorkerPool(2, List.of());
        try (pool) {
            assertThrows(
                    IOException.class,
                    () -> pool.repeat(() -> true, Duration.ofMillis(1), () -> {
                        throw new IOException("cannot save");
                    }));
        }

        assertTrue(pool.isStopping());
    }
}
