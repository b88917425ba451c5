package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.InputException;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.DiskSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario, {@code --set} and {@code --plugins}, for each command that reads a scenario. */
final class ScenarioOptions {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "The scenario's YAML file, or - for standard input.")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change a value, as in --set energy.line.tension=5nN.")
    List<String> changes = new ArrayList<>();

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    private boolean isPiped() {
        return file.toString().equals("-");
    }

    /** What messages call the scenario. */
    String name() {
        return isPiped() ? "stdin" : file.toString();
    }

    /** Reads the scenario and makes the changes. One from standard input names files from the working folder. */
    ScenarioDocument document(Console console) throws IOException {
        ScenarioDocument document = isPiped()
                ? ScenarioDocument.read(DiskSource.textIn(console.resolve(Path.of("")), name()), console.in())
                : ScenarioDocument.read(new DiskSource(name(), console.resolve(file)));
        document.files().reportTo(console.progress());
        for (String change : changes) {
            int equals = change.indexOf('=');
            String value = change.substring(equals + 1);
            if (equals <= 0 || value.isBlank()) {
                throw new InputException(
                        "--set: expected PATH=VALUE, such as energy.line.tension=5nN, found '" + change + "'");
            }
            document = document.with(change.substring(0, equals).strip(), value, console.locationOf("--set"));
        }
        return document;
    }

    /** Loads the plugins. */
    ScenarioChecker checker(Console console) {
        return new ScenarioChecker(pluginOptions.load(console), Installation.DEFAULTS);
    }
}
