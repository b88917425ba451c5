package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.engine.check.Finding;
import org.micropotts.engine.check.PluginChecks;
import org.micropotts.engine.check.TrialValues;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.yaml.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check-plugin", description = "Check the plugins in a jar against their contracts, and time them.")
final class CheckPluginCommand implements Subcommand {

    @Parameters(paramLabel = "JAR", description = "The plugin jar, or the folder that holds it.")
    Path jar = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A parameter to check with, in place of its default.")
    Map<String, String> values = new LinkedHashMap<>();

    @Option(names = "--name", paramLabel = "NAME", description = "Check only this plugin of the jar.")
    @Nullable
    String name;

    @Override
    public int run(Console console) throws IOException {
        List<PluginType> plugins = plugins(console);
        Set<String> keys =
                plugins.stream().flatMap(CheckPluginCommand::keys).collect(Collectors.toCollection(TreeSet::new));
        for (String key : values.keySet()) {
            if (Names.match(key, keys).isEmpty()) {
                throw new InputException("unknown parameter '" + key + "'" + Names.advice(key, keys));
            }
        }
        List<String> failed = new ArrayList<>();
        List<String> untried = new ArrayList<>();
        for (PluginType plugin : plugins) {
            Map<String, String> own = new LinkedHashMap<>(values);
            own.keySet().removeIf(key -> keys(plugin).noneMatch(known -> Names.same(known, key)));
            TrialValues trial = TrialValues.of(plugin.type(), own, console.locationOf("--set"));
            Supplier<Object> maker;
            try {
                maker = trial.maker();
            } catch (InputException e) {
                untried.add(plugin.kind().noun() + " '" + plugin.name() + "' needs values from --set KEY=VALUE: "
                        + e.getMessage());
                continue;
            }
            console.out()
                    .println(plugin.kind().noun() + " '" + plugin.name() + "' with "
                            + (trial.values().isEmpty() ? "its defaults" : trial.values()));
            List<Finding> findings = PluginChecks.run(maker);
            findings.forEach(finding -> console.out().println("  " + Console.printable(finding.toString())));
            findings.stream()
                    .filter(finding -> finding.verdict() == Finding.Verdict.FAILED)
                    .forEach(finding -> failed.add(plugin.label() + " fails the check of " + finding.check()));
        }
        if (untried.size() == plugins.size()) {
            throw new InputException(String.join("\n", untried));
        }
        untried.forEach(console::warn);
        failed.forEach(console::error);
        if (failed.isEmpty()) {
            console.out()
                    .println(jar + " passes all checks"
                            + (untried.isEmpty()
                                    ? "."
                                    : " that could be made; " + untried.size() + " of its plugins went unchecked."));
        }
        return failed.isEmpty() ? 0 : Failures.FAILED;
    }

    private List<PluginType> plugins(Console console) throws IOException {
        if (!Files.exists(console.resolve(jar))) {
            throw new InputException("there is no file " + jar + "; 'mvn package' builds a plugin's jar in target");
        }
        Path place = console.resolve(jar).toRealPath();
        List<PluginType> all = Plugins.load(Installation.plugins(), List.of(place)).all().stream()
                .filter(type -> type.jar().path().equals(place)
                        || place.equals(type.jar().path().getParent()))
                .toList();
        String wanted = name;
        List<PluginType> chosen = all.stream()
                .filter(type -> wanted == null || Names.same(type.name(), wanted))
                .toList();
        if (chosen.isEmpty()) {
            List<String> names = all.stream().map(PluginType::name).toList();
            throw new InputException(jar + " holds no plugin"
                    + (wanted == null ? "" : " '" + wanted + "'" + Names.advice(wanted, names)));
        }
        return chosen;
    }

    private static Stream<String> keys(PluginType plugin) {
        return plugin.parameters().stream().map(Parameter::key);
    }
}
