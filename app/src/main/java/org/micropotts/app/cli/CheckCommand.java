package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlWriter;
import org.micropotts.engine.work.design.DesignPlan;
import org.micropotts.engine.work.fit.FitPlan;
import org.micropotts.engine.work.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        addMethodSubcommands = false,
        description = "Validate a scenario, and print its model with derived values.")
final class CheckCommand implements Subcommand {

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(names = "--picture", paramLabel = "FILE.png", description = "Draw the pattern with the cell as it starts.")
    @Nullable
    Path picture;

    @Mixin
    ExportOptions exportOptions = new ExportOptions();

    @Override
    public int run(Console console) throws IOException {
        ScenarioDocument document = scenarioOptions.document(console);
        ScenarioChecker checker = scenarioOptions.checker(console);
        FitPlan fit = document.section("fit").isPresent() ? FitPlan.of(document, checker) : null;
        DesignPlan design = document.section("design").isPresent() ? new DesignPlan(document, checker) : null;
        Study study = fit == null && design == null && Study.isAskedFor(document)
                ? new Study(document, checker, Installation.STUDY_OUTPUTS)
                : null;
        Scenario scenario = design != null
                ? design.firstScenario()
                : fit != null ? fit.firstScenario() : study == null ? checker.check(document) : study.scenario(0);
        print(console, scenario);
        PatternPreview.sketch(scenario.model(), console.out());
        if (picture != null) {
            PatternPicture.write(scenario, checker.plugins(), console.resolve(picture));
        }
        exportOptions.write(scenario.model(), console);
        if (fit != null || design != null) {
            Optional.ofNullable(fit).ifPresent(plan -> plan.notes().forEach(console::inform));
            Optional.ofNullable(design).ifPresent(plan -> plan.notes().forEach(console::inform));
        } else if (study == null) {
            console.out()
                    .println("1 run: " + TimeEstimate.describe(scenario.solver().expectedSeconds(), 1) + ".");
            console.tell(scenario.remarks().information(), scenario.remarks().warnings());
        } else {
            StudyPrinter.outline(study, console);
            console.tell(study.information(), study.warnings());
        }
        console.out().println(scenarioOptions.name() + " is valid.");
        return 0;
    }

    private void print(Console console, Scenario scenario) {
        Columns table = new Columns();
        Map<String, String> derived = scenario.remarks().derivedValues();
        List<String> plainOutputs = new ArrayList<>();
        for (Map.Entry<String, Node.Mapping> part : scenario.parts().entrySet()) {
            String path = part.getKey();
            if (path.startsWith("outputs.") && part.getValue().entries().isEmpty()) {
                plainOutputs.add(path.substring("outputs.".length()));
                continue;
            }
            String values = YamlWriter.line(part.getValue());
            table.add(path, values.substring(1, values.length() - 1));
            StringJoiner own = new StringJoiner(", ", "derived: ", "").setEmptyValue("");
            for (String name : List.copyOf(derived.keySet())) {
                if (name.startsWith(path + ".")) {
                    own.add(name.substring(path.length() + 1) + " = " + derived.remove(name));
                }
            }
            if (own.length() > 0) {
                table.add("", own.toString());
            }
        }
        if (!plainOutputs.isEmpty()) {
            table.add("outputs", String.join(", ", plainOutputs));
        }
        derived.forEach((path, value) -> table.add(path, "derived: " + value));
        table.print(console.out());
    }
}
