package org.micropotts.engine.work.shard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.output.StudyResult;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.study.Study;

/**
 * Carries out a study in its folder: simulates shards, and merges them. There is no job where the folder holds the
 * complete results already.
 *
 * @param shards those that this process is to simulate
 */
public record StudyJob(Study study, ResultFolder folder, StudyPlan plan, List<Shard> shards) {

    private static final int SHARDS_NAMED_IN_FULL = 10;
    private static final Duration PROGRESS_PERIOD = Duration.ofMillis(100);

    /** The job of all unfinished shards, including those that another process began. */
    public static Optional<StudyJob> ofAll(Study study, ResultFolder folder, boolean resume) throws IOException {
        StudyPlan plan = StudyPlan.agree(study, folder, 1, resume).orElse(null);
        return plan == null
                ? Optional.empty()
                : Optional.of(new StudyJob(study, folder, plan, plan.missing(study, folder.path())));
    }

    /**
     * The job of one shard, while other processes may run the others.
     *
     * @param mode what to do with what that shard has saved
     */
    public static Optional<StudyJob> ofShard(Study study, ResultFolder folder, Shard shard, ResultFolder.Mode mode)
            throws Exception {
        Path path = folder.path();
        StudyPlan plan = folder.inTurn(() -> {
                    if (mode != ResultFolder.Mode.RESUME
                            && StudyPlan.read(path).isEmpty()
                            && ResultFolder.holdsResults(path)) {
                        throw new InputException(path + " already holds results, which one shard cannot replace;"
                                + " name another folder with -o");
                    }
                    return StudyPlan.agree(study, folder, shard.count(), true);
                })
                .orElse(null);
        if (plan == null) {
            return Optional.empty();
        }
        plan.requireShards(shard.count(), path, ", not in " + shard.count() + "; keep that number");
        if (mode == ResultFolder.Mode.OVERWRITE) {
            StudyPlan.forget(shard, folder);
        } else if (mode == ResultFolder.Mode.NEW && Files.exists(path.resolve(shard.checkpoint()))) {
            throw new InputException(path + " already holds results of the shard " + shard
                    + "; go on with --resume, or replace them with --overwrite");
        }
        return Optional.of(new StudyJob(study, folder, plan, List.of(shard)));
    }

    /** Whether a folder has shards to merge, and not only merged results. Throws an {@link InputException} if it has neither. */
    public static boolean holdsShards(Path path) throws IOException {
        if (StudyPlan.read(path).isPresent()) {
            return true;
        }
        if (StudyPlan.isMerged(path) && Files.exists(path.resolve("runs.csv"))) {
            return false;
        }
        throw new InputException((Files.isDirectory(path) ? path + " holds no shards" : "there is no folder " + path)
                + "; expected the folder of 'run --shard I/N -o DIR' or 'run --slurm'");
    }

    /** The merge alone, in a folder that holds shards. Throws an {@link InputException} that names the unfinished ones. */
    public static StudyJob ofMerge(Study study, ResultFolder folder) throws IOException {
        StudyJob job = ofAll(study, folder, true).orElseThrow();
        List<Shard> missing = job.shards;
        if (missing.isEmpty()) {
            return job;
        }
        String which = missing.size() <= SHARDS_NAMED_IN_FULL
                ? missing.stream().map(Shard::toString).collect(Collectors.joining(", "))
                : Shard.ranges(missing) + " of " + job.plan.shards();
        throw new InputException((missing.size() == 1 ? "shard " + which + " is" : "shards " + which + " are")
                + " missing or unfinished. To run only what is missing:\n  micropotts run "
                + folder.path().resolve(RunRecords.SCENARIO) + " -o " + folder.path() + " --resume"
                + "\nwith --slurm to submit it, or with --shard " + missing.get(0) + " for one shard");
    }

    /**
     * Runs the job's shards. Returns false if it was told to stop, and has saved its work.
     *
     * @param warnings is told, from any thread, what went wrong without ending the work
     */
    public boolean simulate(int threads, Checkpointing checkpointing, Progress bar, Consumer<String> warnings)
            throws IOException {
        plan.fingerprint().releaseWarning().ifPresent(warnings);
        for (Shard shard : shards) {
            try (ShardProgress progress = new ShardProgress(study, plan, shard, folder)) {
                try (WorkerPool pool =
                        new WorkerPool(Math.max(1, Math.min(threads, progress.left())), study.plugins())) {
                    Duration interval = checkpointing.interval();
                    Checkpointing orFailure = new Checkpointing(
                            interval,
                            () -> pool.isStopping() || checkpointing.stopped().getAsBoolean());
                    ReplicateRunner runner = new ReplicateRunner(this, shard, progress, orFailure, warnings);
                    pool.repeat(runner::runNext, Collections.min(List.of(PROGRESS_PERIOD, interval)), () -> {
                        progress.showOn(bar);
                        progress.saveEvery(interval);
                    });
                } finally {
                    // The pool is closed by now, so after a failure too all other runs have paused.
                    progress.save();
                }
                if (progress.left() > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Writes the results from the finished shards. The checkpoints are then removed if there is one shard. Those of
     * several stay, so that a job that a cluster starts late finds its work done.
     *
     * @param reader sees the result while its shards still exist
     */
    public <T> T merge(int threads, Progress progress, Consumer<String> warnings, Function<StudyResult, T> reader)
            throws IOException {
        MergedStudy merged = new MergedStudy(study, plan, folder);
        merged.write(threads, progress, warnings);
        T read = reader.apply(merged);
        if (plan.shards() == 1) {
            plan.discard(folder);
        }
        return read;
    }
}
