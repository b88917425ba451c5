package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.app.slurm.Slurm;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.run.RunRecords;
import org.micropotts.engine.scenario.ScenarioChecker;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.shard.Shard;
import org.micropotts.engine.shard.StudyPlan;
import org.micropotts.engine.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Write the results of a study from its shards.")
final class MergeCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that the shards wrote.")
    Path named = Path.of("");

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    MergeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Path path = console.resolve(named);
        if (StudyPlan.read(path).isEmpty()) {
            if (StudyPlan.isMerged(path) && Files.exists(path.resolve("runs.csv"))) {
                return FolderOptions.nothingLeft(path, console);
            }
            throw new InputException(
                    (Files.isDirectory(path) ? path + " holds no shards" : "there is no folder " + path)
                            + "; expected the folder of 'run --shard I/N -o DIR' or 'run --slurm'");
        }
        try (ResultFolder folder = ResultFolder.open(path, ResultFolder.Mode.RESUME, console::warn)) {
            Study study = new Study(
                    ScenarioDocument.read(path.resolve(RunRecords.SCENARIO)),
                    new ScenarioChecker(pluginOptions.load(console), Installation.DEFAULTS),
                    Installation.STUDY_OUTPUTS);
            StudyPlan plan = StudyPlan.agree(study, folder, 1, true).orElseThrow();
            List<Shard> missing = plan.missing(study, path);
            if (!missing.isEmpty()) {
                throw new InputException(describe(missing, plan, path));
            }
            return new StudyWork(study, folder, console, new WorkOptions()).merge(plan);
        }
    }

    private static String describe(List<Shard> missing, StudyPlan plan, Path path) {
        String run = "micropotts run " + path.resolve(RunRecords.SCENARIO) + " -o " + path + " --resume";
        String which = missing.size() <= 10
                ? missing.stream().map(Shard::toString).collect(Collectors.joining(", "))
                : Slurm.indices(missing.stream().map(Shard::number).toList()) + " of " + plan.shards();
        return (missing.size() == 1 ? "shard " + which + " is" : "shards " + which + " are")
                + " missing or unfinished. To run only what is missing:\n  " + run
                + "\nwith --slurm to submit it, or with --shard " + missing.get(0) + " for one shard";
    }
}
