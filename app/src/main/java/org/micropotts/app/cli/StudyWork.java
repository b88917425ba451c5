package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.micropotts.api.InputException;
import org.micropotts.engine.checkpoint.Checkpointing;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.shard.MergedStudy;
import org.micropotts.engine.shard.Shard;
import org.micropotts.engine.shard.ShardRunner;
import org.micropotts.engine.shard.StudyPlan;
import org.micropotts.engine.study.Study;

/** Runs a study, or one shard of it, in an open folder. Each method returns the exit status. */
record StudyWork(Study study, ResultFolder folder, Console console, WorkOptions options) {

    /** Runs whatever is left, also of shards that were begun elsewhere, and merges. */
    int runAll() throws IOException, InterruptedException {
        StudyPlan plan = StudyPlan.agree(study, folder, 1, options.resume).orElse(null);
        if (plan == null) {
            return FolderOptions.nothingLeft(folder.path(), console);
        }
        return simulate(plan, plan.missing(study, folder.path())) ? merge(plan) : Failures.FAILED;
    }

    /**
     * Runs one shard.
     *
     * @param afresh whether to drop what that shard has saved
     */
    int run(Shard shard, boolean afresh) throws Exception {
        Path path = folder.path();
        StudyPlan plan = folder.inTurn(() -> {
                    if (!options.resume && StudyPlan.read(path).isEmpty() && ResultFolder.holdsResults(path)) {
                        throw new InputException(path + " already holds results, which one shard cannot replace;"
                                + " name another folder with -o");
                    }
                    return StudyPlan.agree(study, folder, shard.count(), true);
                })
                .orElse(null);
        if (plan == null) {
            return FolderOptions.nothingLeft(folder.path(), console);
        }
        if (plan.shards() != shard.count()) {
            throw new InputException(path + " holds this study in " + StudyTalk.count(plan.shards(), "shard")
                    + ", not in " + shard.count() + "; keep that number, or name another folder with -o");
        }
        if (afresh) {
            StudyPlan.forget(shard, folder);
        } else if (!options.resume && StudyPlan.hasBegun(shard, path)) {
            throw new InputException(path + " already holds results of the shard " + shard
                    + "; go on with --resume, or replace them with --overwrite");
        }
        if (!simulate(plan, List.of(shard))) {
            return Failures.FAILED;
        }
        console.out()
                .println("Shard " + shard + " has finished its " + StudyTalk.count(shard.runs(study), "run")
                        + ". When all have: micropotts merge " + path);
        return 0;
    }

    private boolean simulate(StudyPlan plan, List<Shard> shards) throws IOException, InterruptedException {
        plan.fingerprint().releaseWarning().ifPresent(console::warn);
        Nursery.enlarge();
        try (StopSignal signal = new StopSignal()) {
            Checkpointing checkpointing = new Checkpointing(options.checkpointInterval(), signal::isRaised);
            ShardRunner runner = new ShardRunner(study, plan, folder, options.threads(), checkpointing, console::warn);
            for (Shard shard : shards) {
                if (!runner.run(shard, console.progress())) {
                    StopSignal.explain(folder, console);
                    return false;
                }
            }
            return true;
        }
    }

    /** Writes the results from finished shards. Those of several stay, so that a late job finds its work done. */
    int merge(StudyPlan plan) throws IOException {
        MergedStudy merged = new MergedStudy(study, plan, folder);
        merged.write(options.threads(), console.progress(), console::warn);
        int status = StudyTalk.outcome(merged, folder, console);
        if (plan.shards() == 1) {
            plan.discard(folder);
        }
        return status;
    }
}
