package org.micropotts.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.app.reference.ParameterRow;
import org.micropotts.app.reference.ReferencePage;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.yaml.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plugins", description = "List the installed plugins, or describe one.")
final class PluginsCommand implements Subcommand {

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A plugin, such as elastic-arc.")
    @Nullable
    String name;

    @Option(names = "--markdown", description = "Print the reference of all plugins as a Markdown page.")
    boolean markdown;

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    @Override
    public int run(Console console) {
        Plugins plugins = pluginOptions.load(console);
        if (markdown) {
            console.out().print(ReferencePage.of(plugins));
        } else if (name == null) {
            list(console, plugins);
        } else {
            describe(console, plugins, name);
        }
        return 0;
    }

    private void list(Console console, Plugins plugins) {
        Columns table = new Columns();
        for (PluginKind kind : PluginKind.values()) {
            table.add(kind.section() + ":", "");
            for (PluginType plugin : plugins.of(kind)) {
                String origin =
                        plugin.jar().builtIn() ? "" : " [" + plugin.jar().path().getFileName() + "]";
                table.add("  " + plugin.name(), plugin.description() + origin);
            }
        }
        table.print(console.out());
    }

    private void describe(Console console, Plugins plugins, String typed) {
        List<PluginType> found = plugins.all().stream()
                .filter(plugin -> Names.same(plugin.name(), typed))
                .toList();
        if (found.isEmpty()) {
            List<String> names =
                    plugins.all().stream().map(PluginType::name).distinct().toList();
            throw new InputException("unknown plugin '" + typed + "'" + Names.advice(typed, names));
        }
        for (PluginType plugin : found) {
            Columns head = new Columns();
            head.add(plugin.name(), plugin.description());
            head.add(
                    "",
                    plugin.kind().noun() + " in " + plugin.jar().path().getFileName() + ", version "
                            + plugin.jar().version());
            head.print(console.out());
            Columns table = new Columns();
            for (ParameterRow row : ParameterRow.of(plugin)) {
                table.add("  " + row.key(), row.meaning());
                table.add("", row.value() + "; " + (row.hasDefault() ? "default " : "") + row.byDefault());
            }
            console.out().println();
            table.print(console.out());
            console.out().println("\n" + ParameterRow.usage(plugin) + "\n");
        }
    }
}
