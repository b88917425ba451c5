package org.micropotts.app.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.ResumableRun;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.shard.Shard;
import org.micropotts.engine.work.shard.StudyPlan;
import org.micropotts.engine.work.study.Study;

/**
 * Prepares a folder and hands its work to Slurm. Jobs read the folder's own copy of scenario and inputs, so the
 * originals may change while they wait.
 *
 * @param results opens the folder, once the cluster is known to take the work
 */
public record Submission(
        Slurm slurm, JobOptions jobs, Supplier<ResultFolder> results, boolean resume, Messages messages) {

    private static final double SECONDS_PER_SHARD = 600;
    private static final int FEWEST_SHARDS = 4;

    /** Clusters often limit a user's jobs to about this. */
    private static final int MOST_SHARDS = 500;

    /**
     * Where the user hears of it.
     *
     * @param submitted is told of each job at once, since the next may be refused
     * @param complete is given the folder if that holds all results already, so that nothing is submitted
     */
    public record Messages(
            Consumer<String> submitted, Consumer<String> notes, Consumer<String> warnings, Consumer<Path> complete) {}

    /**
     * Submits the shards that have not finished, and the merge.
     *
     * @param asked the number of shards, if the user gave one
     */
    public void submit(Study study, @Nullable Integer asked) throws IOException {
        ArrayLimits limits = slurm.arrayLimits();
        int shards = asked == null ? defaultShards(study, limits) : Math.min(asked, study.runs());
        if (!resume) {
            limits.require(shards, shards);
        }
        Path path;
        StudyPlan plan;
        List<Shard> missing;
        JobList list;
        try (ResultFolder folder = results.get()) {
            path = folder.path();
            if (resume && StudyPlan.read(path).isEmpty()) {
                limits.require(shards, shards);
            }
            plan = StudyPlan.agree(study, folder, shards, resume).orElse(null);
            if (plan == null) {
                messages.complete.accept(path);
                return;
            }
            if (asked != null) {
                plan.requireShards(shards, path, "; leave --shards out");
            }
            missing = plan.missing(study, path);
            if (missing.isEmpty() && StudyPlan.isMerged(path)) {
                messages.complete.accept(path);
                return;
            }
            write(folder, "shard.sh", jobs.shard(path, plan.shards()));
            write(folder, "merge.sh", jobs.merge(path));
            list = begin(folder);
        }
        List<String> after = new ArrayList<>();
        if (!missing.isEmpty()) {
            limits.require(missing.size(), missing.get(missing.size() - 1).number());
            JobId array = submit(
                    list, "shard.sh", jobs.defaults(plan.title(), path, "shard-%a-%A", true), slurm.array(missing));
            messages.submitted.accept("Submitted job array " + array.number() + ": shards " + Shard.ranges(missing)
                    + " of " + plan.shards() + ", for a study of " + study.runs()
                    + (study.runs() == 1 ? " run" : " runs"));
            // After any ending, so that the log of the merge names the shards that failed.
            after.add("--dependency=afterany:" + array.number());
            array.clusterOption().ifPresent(after::add);
        }
        JobId merge = submit(list, "merge.sh", jobs.defaults(plan.title() + "-merge", path, "merge-%j", false), after);
        messages.submitted.accept(
                "Submitted job " + merge.number() + " to merge them. Results and logs will be in " + path);
    }

    /** Submits a single run as one job. */
    public void submit(Scenario scenario) throws IOException {
        slurm.requireInstalled();
        ScenarioDocument document = scenario.document();
        Path path;
        JobList list;
        try (ResultFolder folder = results.get()) {
            path = folder.path();
            ResumableRun run = new ResumableRun(scenario, folder, resume);
            if (run.isComplete()) {
                messages.complete.accept(path);
                return;
            }
            RunRecords.writeScenario(folder, document, scenario.yaml(run.seed()));
            write(folder, "run.sh", jobs.run(path));
            list = begin(folder);
        }
        JobId job = submit(list, "run.sh", jobs.defaults(document.title(), path, "run-%j", true), List.of());
        messages.submitted.accept("Submitted job " + job.number() + ". Results and its log will be in " + path);
    }

    private void write(ResultFolder folder, String name, JobScript script) throws IOException {
        folder.within(JobOptions.FOLDER).writeText(name, script.text(slurm.launcherVariables()));
    }

    private JobList begin(ResultFolder folder) throws IOException {
        if (slurm.askedForQuiet()) {
            messages.notes.accept("sbatch's --quiet is left out, since it would hide the ids of the jobs");
        }
        return JobList.begin(folder);
    }

    private JobId submit(JobList list, String script, List<String> defaults, List<String> binding) throws IOException {
        Path path = list.results();
        try {
            JobId job = slurm.submit(
                    path.resolve(JobOptions.FOLDER).resolve(script).toAbsolutePath(),
                    defaults,
                    binding,
                    messages.warnings);
            list.add(job);
            return job;
        } catch (InputException refusal) {
            messages.notes.accept(
                    "once the cause is mended and no job is queued for it, the same command with --resume -o " + path
                            + " submits again");
            throw refusal;
        }
    }

    private int defaultShards(Study study, ArrayLimits limits) {
        double wanted = Math.ceil(study.expectedSeconds() / SECONDS_PER_SHARD / jobs.cores());
        int most = Math.min(Math.min(MOST_SHARDS, limits.mostTasksFromOne()), (study.runs() - 1) / jobs.cores() + 1);
        return (int) Math.max(1, Math.min(most, Math.max(FEWEST_SHARDS, wanted)));
    }
}
