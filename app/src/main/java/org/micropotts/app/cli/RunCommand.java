package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.app.slurm.Slurm;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.run.OutputFailure;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.scenario.ScenarioChecker;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.shard.Shard;
import org.micropotts.engine.study.Study;
import org.micropotts.engine.yaml.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Simulate a scenario or a study, and write its results.")
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    FolderOptions folderOptions = new FolderOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers, in place of run.seed.")
    @Nullable
    String seed;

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

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws Exception {
        checkOptions();
        ScenarioDocument document = scenarioOptions.document(console);
        if (seed != null) {
            document = document.with(
                    "run.seed", new Node.Scalar(seed, true, ScenarioOptions.locationOf("--seed", console)));
        }
        ScenarioChecker checker = scenarioOptions.checker(console);
        return Study.isAskedFor(document)
                ? run(new Study(document, checker, Installation.STUDY_OUTPUTS))
                : run(checker.check(document));
    }

    private void checkOptions() {
        work.check();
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

    private int run(Scenario scenario) throws Exception {
        if (shard != null || shards != null) {
            throw new InputException("a single run has no shards; a study has variants, scan or replicates");
        }
        ScenarioOptions.tell(scenario.remarks(), console);
        if (slurm) {
            return submission().submit(scenario);
        }
        try (ResultFolder folder =
                folderOptions.open(console, scenario.document().title(), work.resume)) {
            return resumably(
                    folder,
                    () -> new SingleRun(scenario, folder, console, work.threads())
                            .run(work.resume, work.checkpointInterval()));
        }
    }

    private int run(Study study) throws Exception {
        StudyTalk.remarks(study, console);
        if (slurm) {
            return submission().submit(study, shards);
        }
        Shard part = shard == null ? null : parse(shard);
        try (ResultFolder folder = part == null
                ? folderOptions.open(console, study.document().title(), work.resume)
                : folderOptions.openPart(console, part.number(), work.resume)) {
            StudyWork job = new StudyWork(study, folder, console, work);
            return resumably(folder, () -> part == null ? job.runAll() : job.run(part, folderOptions.overwrite));
        }
    }

    private Submission submission() {
        return new Submission(
                new Slurm(console.environment(), console.resolve(Path.of("")), sbatchOptions),
                folderOptions,
                scenarioOptions.pluginOptions.places(console),
                work,
                console);
    }

    /** A disk that fails costs no more than the time since the last checkpoint, and the user should know. */
    private int resumably(ResultFolder folder, Callable<Integer> job) throws Exception {
        try {
            return job.call();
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
