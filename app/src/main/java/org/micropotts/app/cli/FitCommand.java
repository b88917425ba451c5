package org.micropotts.app.cli;

import java.io.IOException;
import java.util.stream.Stream;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.work.fit.FitJob;
import org.micropotts.engine.work.fit.FitPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "fit", description = "Fit a scenario's parameters to measured displacements or shapes.")
final class FitCommand implements Subcommand {

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    SearchOptions searchOptions = new SearchOptions();

    @Override
    public int run(Console console) throws IOException {

        FitPlan plan = FitPlan.of(scenarioOptions.document(console), scenarioOptions.checker(console));
        plan.notes().forEach(console::inform);
        return searchOptions.run(
                "fit",
                plan.title(),
                (folder, threads, progress) -> FitJob.run(plan, folder, threads, progress),
                fit -> fit.variants()
                        .forEach(variant ->
                                print(console, variant, fit.variants().size() > 1)),
                console);
    }

    private void print(Console console, FitResult.Variant variant, boolean named) {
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
