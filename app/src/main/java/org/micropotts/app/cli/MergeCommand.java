package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.shard.StudyJob;
import org.micropotts.engine.work.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Write the results of a study from its shards.")
final class MergeCommand implements Subcommand {

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that the shards wrote.")
    Path named = Path.of("");

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    @Override
    public int run(Console console) throws IOException {
        Path path = console.resolve(named);
        if (!StudyJob.holdsShards(path)) {
            return FolderOptions.nothingLeft(path, console);
        }
        try (ResultFolder folder = ResultFolder.open(path, ResultFolder.Mode.RESUME, console::warn)) {
            Study study = new Study(
                    ScenarioDocument.read(path.resolve(RunRecords.SCENARIO)),
                    new ScenarioChecker(pluginOptions.load(console), Installation.DEFAULTS),
                    Installation.STUDY_OUTPUTS);
            return merge(StudyJob.ofMerge(study, folder), new WorkOptions().threads(), console);
        }
    }

    /** Merges, prints the outcome and returns the exit status. */
    static int merge(StudyJob job, int threads, Console console) throws IOException {
        return job.merge(
                threads,
                console.progress(),
                console::warn,
                result -> StudyPrinter.outcome(result, job.folder(), console));
    }
}
