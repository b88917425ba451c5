package org.micropotts.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.yaml.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulate a scenario and write its results.")
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    FolderOptions folderOptions = new FolderOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers, in place of run.seed.")
    @Nullable
    String seed;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        ScenarioDocument document = scenarioOptions.document(console);
        if (seed != null) {
            document = document.with(
                    "run.seed", new Node.Scalar(seed, true, ScenarioOptions.locationOf("--seed", console)));
        }
        Scenario scenario = scenarioOptions.checker(console).check(document);
        ScenarioOptions.tell(scenario.remarks(), console);
        try (ResultFolder folder = folderOptions.open(console, document.title())) {
            return new SingleRun(scenario, folder, console, Runtime.getRuntime().availableProcessors()).run();
        }
    }
}
