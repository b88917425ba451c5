package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.app.slurm.ArrayLimits;
import org.micropotts.app.slurm.JobScript;
import org.micropotts.app.slurm.Slurm;
import org.micropotts.engine.checkpoint.ResumableRun;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.run.RunRecords;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.shard.Shard;
import org.micropotts.engine.shard.StudyPlan;
import org.micropotts.engine.study.Study;

/**
 * Prepares a folder and hands its work to Slurm. Jobs read the folder's own copy of scenario and inputs, so the
 * originals may change while they wait.
 *
 * @param plugins the places of the user's plugins
 */
record Submission(Slurm slurm, FolderOptions folderOptions, List<Path> plugins, WorkOptions work, Console console) {

    private static final String FOLDER = "slurm";
    private static final double SECONDS_PER_SHARD = 600;
    private static final int FEWEST_SHARDS = 4;

    /** Clusters often limit a user's jobs to about this. */
    private static final int MOST_SHARDS = 500;

    /** Submits the shards that have not finished, and the merge. */
    int submit(Study study, @Nullable Integer asked) throws IOException, InterruptedException {
        ArrayLimits limits = slurm.arrayLimits();
        int shards = asked == null ? byDefault(study, limits) : Math.min(asked, study.runs());
        if (!work.resume) {
            limits.require(shards, shards);
        }
        Path path;
        StudyPlan plan;
        List<Integer> missing;
        try (ResultFolder folder = folderOptions.open(console, study.document().title(), work.resume)) {
            path = folder.path();
            if (work.resume && StudyPlan.read(path).isEmpty()) {
                limits.require(shards, shards);
            }
            plan = StudyPlan.agree(study, folder, shards, work.resume).orElse(null);
            if (plan == null) {
                return FolderOptions.nothingLeft(folder.path(), console);
            }
            if (asked != null && plan.shards() != shards) {
                throw new InputException(path + " holds this study in " + StudyTalk.count(plan.shards(), "shard")
                        + "; leave --shards out, or name another folder with -o");
            }
            missing = plan.missing(study, path).stream().map(Shard::number).toList();
            if (missing.isEmpty() && StudyPlan.isMerged(path)) {
                return FolderOptions.nothingLeft(folder.path(), console);
            }
            folder.within(FOLDER)
                    .writeText(
                            "shard.sh",
                            run(path)
                                    .expanded("--shard=${SLURM_ARRAY_TASK_ID}/" + plan.shards())
                                    .text());
            folder.within(FOLDER)
                    .writeText("merge.sh", script("merge").words(absolute(path)).text());
        }
        Optional<String> array = Optional.empty();
        if (!missing.isEmpty()) {
            limits.require(missing.size(), missing.get(missing.size() - 1));
            array = Optional.of(
                    submit(path, "shard.sh", options(plan.title(), path, "shard-%a-%A", true), slurm.array(missing)));
            console.out()
                    .println("Submitted job array " + array.get() + ": shards " + Slurm.indices(missing) + " of "
                            + plan.shards() + ", for a study of " + StudyTalk.count(study.runs(), "run"));
        }
        // After any ending, so that the log of the merge names the shards that failed.
        List<String> after =
                array.map(id -> List.of("--dependency=afterany:" + id)).orElse(List.of());
        String merge = submit(path, "merge.sh", options(plan.title() + "-merge", path, "merge-%j", false), after);
        console.out().println("Submitted job " + merge + " to merge them. Results and logs will be in " + path);
        return 0;
    }

    /** Submits a single run as one job. */
    int submit(Scenario scenario) throws IOException, InterruptedException {
        slurm.requireInstalled();
        ScenarioDocument document = scenario.document();
        Path path;
        try (ResultFolder folder = folderOptions.open(console, document.title(), work.resume)) {
            path = folder.path();
            ResumableRun run = new ResumableRun(scenario, folder, work.resume);
            if (run.isComplete()) {
                return FolderOptions.nothingLeft(folder.path(), console);
            }
            RunRecords.writeScenario(folder, document, scenario.yaml(run.seed()));
            folder.within(FOLDER).writeText("run.sh", run(path).text());
        }
        String job = submit(path, "run.sh", options(document.title(), path, "run-%j", true), List.of());
        console.out().println("Submitted job " + job + ". Results and its log will be in " + path);
        return 0;
    }

    private String submit(Path path, String script, List<String> defaults, List<String> binding)
            throws IOException, InterruptedException {
        try {
            return slurm.submit(
                    path.resolve(FOLDER).resolve(script).toAbsolutePath(), defaults, binding, console::warn);
        } catch (InputException refusal) {
            console.inform("once the cause is mended, the same command with --resume -o " + path + " submits again");
            throw refusal;
        }
    }

    private int byDefault(Study study, ArrayLimits limits) {
        double wanted = Math.ceil(Cost.seconds(study.expectedAttempts()) / SECONDS_PER_SHARD / cores());
        int most = Math.min(Math.min(MOST_SHARDS, limits.mostTasksFromOne()), (study.runs() - 1) / cores() + 1);
        return (int) Math.max(1, Math.min(most, Math.max(FEWEST_SHARDS, wanted)));
    }

    private int cores() {
        return work.threads == null ? 1 : work.threads;
    }

    private List<String> options(String name, Path path, String log, boolean simulates) {
        List<String> options = new ArrayList<>(List.of(
                "--job-name=" + name.replaceAll("[^A-Za-z0-9._+-]", "_"),
                "--output=" + Slurm.literal(path.toAbsolutePath().resolve(FOLDER)) + "/" + log + ".log",
                // A requeued task goes on from its checkpoint, and so does its log.
                "--open-mode=append"));
        if (work.threads != null && simulates) {
            options.add("--cpus-per-task=" + work.threads);
        }
        return options;
    }

    private JobScript run(Path path) {
        return script("run")
                .words(absolute(path.resolve(RunRecords.SCENARIO)), "--output=" + absolute(path), "--resume")
                .words("--checkpoint-every=" + work.checkpointEvery)
                .expanded("--threads=${SLURM_CPUS_PER_TASK:-1}");
    }

    private JobScript script(String command) {
        JobScript script = JobScript.of(Installation.launcher().toString(), command);
        for (Path place : plugins) {
            script = script.words("--plugins=" + absolute(place));
        }
        return script;
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().toString();
    }
}
