package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.app.slurm.JobOptions;
import org.micropotts.app.slurm.Submission;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.run.OutputFailure;
import org.micropotts.engine.work.shard.Shard;
import org.micropotts.engine.work.shard.StudyJob;
import org.micropotts.engine.work.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Simulate a scenario or a study, and write its results.")
final class RunCommand implements Subcommand {
    private static final String SUMMARY = "summary.json";

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    FolderOptions folderOptions = new FolderOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers, in place of run.seed.")
    @Nullable
    String seed;

    @Option(names = "--json", description = "Print summary.json, and nothing else, on standard output.")
    boolean json;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run the I-th of N parts of a study; then use merge.")
    @Nullable
    String shard;

    @Option(names = "--slurm", description = "Submit a job array of shards to Slurm, and a job that merges them.")
    boolean slurm;

    @Option(names = "--shards", paramLabel = "N", description = "Tasks of that array; by default about 10 min each.")
    @Nullable
    Integer shards;

    @Parameters(
            index = "1..*",
            paramLabel = "SBATCH_OPTION",
            description = "Passed on to sbatch, as in --slurm -- --partition=short --time=60.")
    List<String> sbatchOptions = new ArrayList<>();

    /** What --json prints, once the results are written. */
    private String summary = "";

    @Override
    public int run(Console process) throws Exception {
        checkOptions();
        // With --json, all that is said to the user goes to standard error.
        Console console = json ? process.aside() : process;
        ScenarioDocument document = scenarioOptions.document(console);
        if (document.section("design").isPresent()) {
            console.inform("run leaves out the section design; 'micropotts design' searches for the pattern.");
        }
        if (seed != null) {
            // The section belongs to the file, or the option would be blamed for any key that it lacks.
            document = document.section("run").isPresent()
                    ? document
                    : document.with("run", Node.Mapping.empty(document.root().location()));
            document = document.with("run.seed", new Node.Scalar(seed, true, console.locationOf("--seed")));
        }
        ScenarioChecker checker = scenarioOptions.checker(console);
        int status = Study.isAskedFor(document)
                ? run(console, new Study(document, checker, Installation.STUDY_OUTPUTS))
                : run(console, checker.check(document));
        process.out().print(summary);
        return status;
    }

    private void checkOptions() {
        work.check();
        if (json && (slurm || shard != null)) {
            throw new InputException("--json prints the summary, which " + (slurm ? "--slurm" : "--shard")
                    + " does not wait for; read " + SUMMARY + " once all is done");
        }
        if (!slurm && !sbatchOptions.isEmpty()) {
            throw new InputException("unexpected argument '" + sbatchOptions.get(0)
                    + "'; a value with spaces needs quotes; see 'micropotts run --help'");
        }
        if (slurm && shard != null) {
            throw new InputException("--slurm makes the shards itself; give --shards N for their number, not --shard");
        }
        if (shards != null && (!slurm || shards < 1 || shards > Shard.MOST)) {
            throw new InputException(
                    slurm
                            ? "--shards: expected 1 to " + Shard.MOST
                            : "--shards belongs to --slurm; did you mean --shard I/N?");
        }
    }

    private int run(Console console, Scenario scenario) throws Exception {
        if (shard != null || shards != null) {
            throw new InputException("a single run has no shards; a study has variants, scan or replicates");
        }
        requireSummary(scenario.plugins().values());
        console.tell(scenario.remarks().information(), scenario.remarks().warnings());
        if (slurm) {
            submission(console, scenario.document()).submit(scenario);
            return 0;
        }
        try (ResultFolder folder =
                folderOptions.open(console, scenario.document().title(), work.resume)) {
            return resumably(
                    console,
                    folder,
                    () -> new SingleRun(scenario, folder, console, work.threads())
                            .run(work.resume, work.checkpointInterval()));
        }
    }

    private int run(Console console, Study study) throws Exception {
        requireSummary(study.plugins());
        console.tell(study.information(), study.warnings());
        if (slurm) {
            submission(console, study.document()).submit(study, shards);
            return 0;
        }
        Shard part = shard == null ? null : parse(shard);
        try (ResultFolder folder = part == null
                ? folderOptions.open(console, study.document().title(), work.resume)
                : folderOptions.openPart(console, part.number(), work.resume)) {
            return resumably(console, folder, () -> run(console, study, folder, part));
        }
    }

    private int run(Console console, Study study, ResultFolder folder, @Nullable Shard part) throws Exception {
        StudyJob job = (part == null
                        ? StudyJob.ofAll(study, folder, work.resume)
                        : StudyJob.ofShard(study, folder, part, folderOptions.mode(work.resume)))
                .orElse(null);
        if (job == null) {
            return FolderOptions.nothingLeft(folder.path(), console);
        }
        YoungGeneration.enlarge();
        try (StopSignal signal = new StopSignal()) {
            Checkpointing checkpointing = new Checkpointing(work.checkpointInterval(), signal::isRaised);
            if (!job.simulate(work.threads(), checkpointing, console.progress(), console::warn)) {
                return StopSignal.explain(folder, console);
            }
        }
        if (part == null) {
            return MergeCommand.merge(job, work.threads(), console);
        }
        console.out()
                .println("Shard " + part + " has finished its " + StudyPrinter.count(part.runs(study), "run")
                        + ". When all have: micropotts merge " + folder.path());
        return 0;
    }

    private void requireSummary(Collection<PluginType> plugins) {
        if (json
                && plugins.stream()
                        .noneMatch(plugin -> plugin.kind() == PluginKind.OUTPUT
                                && plugin.name().equals("summary"))) {
            throw new InputException("--json prints the output summary, which is off; set outputs.summary=on");
        }
    }

    private Submission submission(Console console, ScenarioDocument document) {
        return new Submission(
                console.slurm(sbatchOptions),
                new JobOptions(
                        Installation.launcher(),
                        scenarioOptions.pluginOptions.places(console),
                        work.threads,
                        work.checkpointEvery),
                () -> folderOptions.openForJobs(console, document.title(), work.resume),
                work.resume,
                new Submission.Messages(
                        line -> console.out().println(line),
                        console::inform,
                        console::warn,
                        folder -> FolderOptions.nothingLeft(folder, console)));
    }

    /** Runs a job, and reads its summary if that is asked for. If writing fails, it tells the user how to resume from the last checkpoint. */
    private int resumably(Console console, ResultFolder folder, Callable<Integer> job) throws Exception {
        try {
            int status = job.call();
            if (json && (status == 0 || folder.written().contains(SUMMARY))) {
                summary = Files.readString(folder.path().resolve(SUMMARY));
            }
            return status;
        } catch (IOException | OutputFailure e) {
            console.inform("once the cause is mended, " + StopSignal.howToResume(folder));
            throw e;
        }
    }

    private static Shard parse(String text) {
        if (text.matches("\\d{1,9}/\\d{1,9}")) {
            Shard shard = new Shard(
                    Integer.parseInt(text.substring(0, text.indexOf('/'))),
                    Integer.parseInt(text.substring(text.indexOf('/') + 1)));
            if (shard.number() >= 1 && shard.number() <= shard.count() && shard.count() <= Shard.MOST) {
                return shard;
            }
        }
        throw new InputException("--shard: expected I/N with I from 1 to N and N up to " + Shard.MOST
                + ", such as 2/8, found '" + text + "'");
    }
}
