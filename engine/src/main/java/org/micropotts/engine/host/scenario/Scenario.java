package org.micropotts.engine.host.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.output.Output;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.wiring.Setup;
import org.micropotts.engine.input.parameter.Setting;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlWriter;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.tfm.gel.Microscope;

/**
 * A checked scenario of one run, with its model assembled.
 *
 * @param written its sections with every default filled in and every number in its declared unit
 * @param settings each parameter by path, also those that were left without a value
 * @param plugins the plugins that it uses, by path
 * @param seed the one that it gives
 * @param recording what the outputs need of the simulation
 * @param microscope how they want the traction reconstructed
 */
public record Scenario(
        ScenarioDocument document,
        Node.Mapping written,
        Map<String, Setting> settings,
        Map<String, PluginType> plugins,
        Setup setup,
        OptionalLong seed,

        Recording recording,
        Microscope microscope,
        Remarks remarks) {

    public Model model() {
        return setup.model();
    }

    public Solver solver() {
        return setup.solver();
    }

    public Optional<Gel> gel() {
        return setup.gel();
    }

    /** By key, in order. */
    public Map<String, Output> outputs() {
        return setup.outputs();
    }

    /** A new seed that is short enough to note down. */
    public static long drawSeed() {
        return new Random().nextInt(1_000_000_000);
    }

    /** The parameter at a path in any spelling. */
    public Optional<Setting> setting(String path) {
        return Draft.find(settings, path);
    }

    /** The role of a parameter, by its path as {@link #settings()} spells it. */
    public ParameterRole roleOf(String path) {
        String unit = setting(path).orElseThrow().unit();
        return plugins.entrySet().stream()
                .filter(plugin -> path.startsWith(plugin.getKey() + "."))
                .map(plugin -> ParameterRole.of(plugin.getValue().kind(), unit))
                .findFirst()
                .orElse(ParameterRole.SETUP);
    }

    /**
     * Its document with other values, each in its parameter's unit and at full precision. Paths that this scenario lacks are
     * skipped, since variants and targets differ in their terms and patterns.
     */
    public ScenarioDocument documentAt(Map<String, Double> values) {
        ScenarioDocument changed = document;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            Optional<Setting> setting = setting(value.getKey());
            if (setting.isPresent()) {
                changed = changed.with(
                        value.getKey(), value.getValue(), setting.get().unit());
            }
        }
        return changed;
    }

    /** {@link #written()} with a seed. */
    public Node.Mapping written(long seed) {
        Node.Mapping run = (Node.Mapping) written.get("run").orElseThrow();
        Node.Mapping first = new Node.Mapping(Map.of("seed", Node.Scalar.of(Long.toString(seed))), run.location());
        return written.with("run", Trees.merge(first, run.without("seed")));
    }

    /** The text that repeats the run of a seed, from a folder of results. */
    public String yaml(long seed) {
        return document.yaml(written(seed));
    }

    /** Parameters and derived values as text by path, section by section. */
    public Map<String, String> parameters(long seed) {
        Map<String, String> parameters = new LinkedHashMap<>();
        Map<String, String> derived = remarks.derivedValues();
        for (Map.Entry<String, Node.Mapping> part : parts(written(seed)).entrySet()) {
            part.getValue()
                    .entries()
                    .forEach((key, value) -> parameters.put(Trees.child(part.getKey(), key), YamlWriter.line(value)));
            derived.forEach((path, text) -> {
                if (path.startsWith(part.getKey() + ".")) {
                    parameters.putIfAbsent(path, text);
                }
            });
        }
        derived.forEach(parameters::putIfAbsent);
        return Collections.unmodifiableMap(parameters);
    }

    /** The parameters of each section, term, measure and output, by its path. */
    public Map<String, Node.Mapping> parts() {
        return parts(written);
    }

    private Map<String, Node.Mapping> parts(Node.Mapping sections) {
        Map<String, Node.Mapping> parts = new LinkedHashMap<>();
        for (Map.Entry<String, Node> section : sections.entries().entrySet()) {
            if (section.getValue() instanceof Node.Sequence cells) {
                IntStream.range(0, cells.items().size())
                        .forEach(i -> parts.put(section.getKey() + "." + i, (Node.Mapping)
                                cells.items().get(i)));
                continue;
            }
            Node.Mapping values = (Node.Mapping) section.getValue();
            if (!PluginKind.isKeyed(section.getKey())) {
                parts.put(section.getKey(), values);
                continue;
            }
            for (Map.Entry<String, Node> entry : values.entries().entrySet()) {
                if (entry.getValue() instanceof Node.Mapping plugin) {
                    parts.put(Trees.child(section.getKey(), entry.getKey()), plugin);
                }
            }
        }
        return parts;
    }
}
