package org.micropotts.app.cli;

import java.util.concurrent.Callable;
import org.micropotts.app.reference.ScenarioSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "schema", description = "Print the JSON Schema of scenarios, for completion in editors.")
final class SchemaCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    SchemaCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.out().print(ScenarioSchema.of(pluginOptions.load(console), Installation.DEFAULTS));
        return 0;
    }
}
