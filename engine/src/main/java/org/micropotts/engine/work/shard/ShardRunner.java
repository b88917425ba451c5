package org.micropotts.engine.work.shard;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.micropotts.api.Progress;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.run.WorkerPool;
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

    private static final Duration PROGRESS_PERIOD = Duration.ofMillis(100);

    /** Does what is left of a shard, and says whether it came to the end. If not, it was stopped and is saved. */
    public boolean run(Shard shard, Progress bar) throws IOException {
        try (ShardProgress progress = new ShardProgress(study, plan, shard, folder)) {
            int workers = Math.max(1, Math.min(threads, shard.runs(study) - progress.done()));
            try (WorkerPool pool = new WorkerPool(workers, study.plugins())) {
                simulate(shard, progress, pool, bar);
            } finally {
                // The pool is closed by now, so after a failure too all other runs have paused.
                progress.save();
            }
            return progress.done() == shard.runs(study);
        }
    }

    private void simulate(Shard shard, ShardProgress progress, WorkerPool pool, Progress bar) throws IOException {
        Duration interval = checkpointing.interval();
        BooleanSupplier stopped =
                () -> pool.isStopping() || checkpointing.stopped().getAsBoolean();
        ReplicateRunner runner = new ReplicateRunner(
                study, plan, shard, folder, progress, new Checkpointing(interval, stopped), warnings);
        WorkerPool.Task<Boolean> next = () -> {
            OptionalInt run = stopped.getAsBoolean() ? OptionalInt.empty() : progress.take();
            if (run.isPresent()) {
                runner.run(run.getAsInt());
            }
            return run.isPresent();
        };
        pool.repeat(next, Collections.min(List.of(PROGRESS_PERIOD, interval)), () -> {
            progress.showOn(bar);
            progress.saveEvery(interval);
        });
    }
}
