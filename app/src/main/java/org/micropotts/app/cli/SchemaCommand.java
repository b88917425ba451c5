package org.micropotts.app.cli;

import org.micropotts.app.reference.ScenarioSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "schema", description = "Print the JSON Schema of scenarios, for completion in editors.")
final class SchemaCommand implements Subcommand {

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    @Override
    public int run(Console console) {
        console.out().print(ScenarioSchema.of(pluginOptions.load(console), Installation.DEFAULTS));
        return 0;
    }
}
