package org.micropotts.app.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.fit.FitJob;
import org.micropotts.engine.fit.FitPlan;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.units.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fit", description = "Fit a scenario's parameters to measured displacements or shapes.")
final class FitCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    FolderOptions folderOptions = new FolderOptions();

    @Option(names = "--resume", description = "Go on with the fit that was stopped in the folder.")
    boolean resume;

    @Option(names = "--threads", paramLabel = "N", description = "Simulations at a time; by default one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    FitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        WorkOptions.checkThreads(threads);
        FitPlan plan = FitPlan.of(scenarioOptions.document(console), scenarioOptions.checker(console));
        plan.notes().forEach(console::inform);
        Nursery.enlarge();
        try (ResultFolder folder = folderOptions.open(console, plan.title(), resume)) {
            Optional<FitResult> result = FitJob.run(plan, folder, threads, console.progress());
            result.ifPresent(fit -> fit.variants()
                    .forEach(variant -> print(variant, fit.variants().size() > 1)));
            if (result.isPresent()) {
                FolderOptions.announce(folder, console);
            } else {
                console.out().println("The fit is complete already, in " + folder.path());
            }
        }
        return 0;
    }

    private void print(FitResult.Variant variant, boolean named) {
        variant.warnings().forEach(warning -> console.warn((named ? variant.name() + ": " : "") + warning));
        Columns table = new Columns();
        if (named) {
            table.add("variant", variant.name());
        }
        table.add("L2", Units.rounded(variant.l2(), ""));
        Stream.concat(variant.parameters().stream(), variant.ratios().stream())
                .forEach(value -> table.add(
                        value.name(),
                        value.determined()
                                ? Units.rounded(value.value(), value.unit()) + " (95 %: "
                                        + Units.rounded(value.lower(), "") + " to " + Units.rounded(value.upper(), "")
                                        + ")"
                                : "not determined"));
        table.print(console.out());
    }
}
