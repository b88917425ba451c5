package org.micropotts.engine.work.shard;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.micropotts.api.Progress;
import org.micropotts.engine.host.plugin.PluginThread;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.study.Study;

/**
 * Runs shards on several threads, with checkpoints.
 *
 * @param warnings is told from any thread what went wrong without ending the work
 */
public record ShardRunner(
        Study study,
        StudyPlan plan,
        ResultFolder folder,
        int threads,
        Checkpointing checkpointing,
        Consumer<String> warnings) {

    private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** Does what is left of a shard, and says whether it came to the end. If not, it was stopped and is saved. */
    public boolean run(Shard shard, Progress bar) throws IOException, InterruptedException {
        try (ShardProgress progress = new ShardProgress(study, plan, shard, folder)) {
            AtomicBoolean failed = new AtomicBoolean();
            Checkpointing orFailed = new Checkpointing(
                    checkpointing.interval(),
                    () -> failed.get() || checkpointing.stopped().getAsBoolean());
            ReplicateRunner replicate = new ReplicateRunner(study, plan, shard, folder, progress, orFailed, warnings);
            int workers = Math.max(1, Math.min(threads, shard.runs(study) - progress.done()));
            AtomicIntegerArray percent = new AtomicIntegerArray(workers);
            ExecutorService pool = Executors.newFixedThreadPool(workers, PluginThread::new);
            List<Future<?>> work = new ArrayList<>();
            for (int i = 0; i < workers; i++) {
                int worker = i;
                work.add(pool.submit(() -> {
                    try {
                        while (!orFailed.stopped().getAsBoolean()) {
                            OptionalInt run = progress.take();
                            if (run.isEmpty()) {
                                break;
                            }
                            replicate.run(run.getAsInt(), fraction -> percent.set(worker, (int) (100 * fraction)));
                            percent.set(worker, 0);
                        }
                        return worker;
                    } catch (Throwable failure) {
                        failed.set(true);
                        throw failure;
                    }
                }));
            }
            pool.shutdown();
            try {
                watch(pool, progress, shard.runs(study), percent, bar);
            } finally {
                failed.set(true);
                pool.awaitTermination(1, TimeUnit.DAYS);
            }
            progress.save();
            rethrow(work);
            return progress.done() == shard.runs(study);
        }
    }

    private void watch(ExecutorService pool, ShardProgress progress, int runs, AtomicIntegerArray percent, Progress bar)
            throws IOException, InterruptedException {
        long interval = checkpointing.interval().toNanos();
        long saved = System.nanoTime();
        while (!pool.awaitTermination(Math.min(PROGRESS_NANOS, interval), TimeUnit.NANOSECONDS)) {
            int done = progress.done();
            double begun =
                    IntStream.range(0, percent.length()).map(percent::get).sum() / 100.0;
            bar.report(done + " of " + runs + " runs", (done + begun) / runs);
            if (System.nanoTime() - saved >= interval) {
                progress.save();
                saved = System.nanoTime();
            }
        }
    }

    private static void rethrow(List<Future<?>> work) throws IOException, InterruptedException {
        for (Future<?> worker : work) {
            try {
                worker.get();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof IOException cause) {
                    throw cause;
                }
                if (e.getCause() instanceof Error cause) {
                    throw cause;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
    }
}
