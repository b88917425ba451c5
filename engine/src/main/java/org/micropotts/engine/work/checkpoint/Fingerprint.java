package org.micropotts.engine.work.checkpoint;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.micropotts.api.InputException;
import org.micropotts.engine.host.plugin.PluginJar;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlWriter;
import org.micropotts.engine.work.run.RunRecords;

/**
 * Every value that decides the results of a run or study, by its path, so that a refusal to resume can say what
 * changed.
 */
public final class Fingerprint {

    private static final String SEED = "run.seed";
    private static final String PROGRAM = "the version of micropotts";
    private static final String PLUGIN = "the plugin ";
    private static final String INPUT = "the content of ";
    private static final int LONGEST_TEXT = 200;
    private static final int CHANGES_SHOWN = 8;

    private final Map<String, String> values;

    private Fingerprint(Map<String, String> values) {
        this.values = values;
    }

    /**
     * Takes the fingerprint of a scenario.
     *
     * @param written its sections with every default and the seed filled in
     */
    public static Fingerprint of(ScenarioDocument document, Node.Mapping written, Collection<PluginType> plugins)
            throws IOException {
        Map<String, String> values = new TreeMap<>();
        flatten("", document.files().relocated(written), values);
        for (NamedFiles.Entry input : document.files().entries()) {
            values.put(INPUT + input.kept(), input.sha256().substring(0, 16));
        }
        values.put(PROGRAM, RunRecords.version());
        values.putAll(ofJars(plugins));
        return new Fingerprint(values);
    }

    /**
     * The version and hash of each outside jar that bears on the simulation. Outputs are left out, so that a faulty one
     * can be mended before resuming.
     */
    public static Map<String, String> ofJars(Collection<PluginType> plugins) throws IOException {
        Map<String, String> jars = new TreeMap<>();
        for (PluginType plugin : plugins) {
            PluginJar jar = plugin.jar();
            if (!jar.builtIn() && plugin.kind() != PluginKind.OUTPUT && !jars.containsKey(PLUGIN + jar.id())) {
                jars.put(PLUGIN + jar.id(), jar.version() + " (" + hash(Files.readAllBytes(jar.path())) + ")");
            }
        }
        return jars;
    }

    /** The fingerprint of the {@code scenario.yaml} in a folder of results, if there is one. It lacks the versions. */
    public static Optional<Fingerprint> ofResults(Path folder) throws IOException {
        Path file = folder.resolve(RunRecords.SCENARIO);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Map<String, String> values = new TreeMap<>();
        flatten("", ScenarioDocument.read(file).root(), values);
        if (Files.isDirectory(folder.resolve("inputs"))) {
            try (DirectoryStream<Path> inputs = Files.newDirectoryStream(folder.resolve("inputs"))) {
                for (Path input : inputs) {
                    String kept = "inputs/" + input.getFileName();
                    if (values.containsValue(kept)) {
                        values.put(INPUT + kept, hash(Files.readAllBytes(input)));
                    }
                }
            }
        }
        return Optional.of(new Fingerprint(values));
    }

    private static void flatten(String path, Node node, Map<String, String> values) {
        if (node instanceof Node.Mapping mapping) {
            // The order of terms, measures, variants and scanned paths bears on the results.
            if (!path.isEmpty()
                    && (path.endsWith("energy")
                            || path.endsWith("measures")
                            || path.equals("variants")
                            || path.equals("scan"))) {
                values.put(
                        shortened(path),
                        shortened(String.join(", ", mapping.entries().keySet())));
            } else if (mapping.entries().isEmpty()) {
                values.put(shortened(path), "{}");
            }
            mapping.entries().forEach((key, value) -> flatten(Trees.child(path, key), value, values));
        } else if (node instanceof Node.Sequence list) {
            values.put(shortened(path), "a list of " + list.items().size());
            for (int i = 0; i < list.items().size(); i++) {
                flatten(path + "." + i, list.items().get(i), values);
            }
        } else {
            values.put(shortened(path), node.isNull() ? "null" : shortened(YamlWriter.line(node)));
        }
    }

    /** A long text is cut, and its hash keeps it unlike others. */
    private static String shortened(String text) {
        return text.length() <= LONGEST_TEXT
                ? text
                : text.substring(0, LONGEST_TEXT / 2) + "... (" + hash(text.getBytes(StandardCharsets.UTF_8)) + ")";
    }

    private static String hash(byte[] content) {
        return NamedFiles.sha256(content).substring(0, 16);
    }

    /** The seed that was used. */
    public OptionalLong seed() {
        String seed = values.getOrDefault(SEED, "");
        return seed.matches("\\d{1,18}") ? OptionalLong.of(Long.parseLong(seed)) : OptionalLong.empty();
    }

    /** A warning if another release of micropotts made this fingerprint. */
    public Optional<String> releaseWarning() {
        return Optional.ofNullable(values.get(PROGRAM))
                .filter(version -> !version.equals(RunRecords.version()))
                .map(version -> "micropotts " + version + " began this work and " + RunRecords.version()
                        + " goes on with it; the results may differ from those of either alone");
    }

    /**
     * Throws an {@link InputException} that lists the changes since this was taken, if there are any.
     *
     * @param place where this was stored
     */
    public void requireSameAs(Fingerprint now, Path place) {
        Set<String> names = new TreeSet<>(values.keySet());
        names.addAll(now.values.keySet());
        names.remove(PROGRAM);
        List<String> changes = new ArrayList<>();
        for (String name : names) {
            String was = values.get(name);
            String is = now.values.get(name);
            // Tolerate keys that were not stored: a later release may add parameters, and scenario.yaml lists no jars.
            boolean unrecorded = was == null
                    && (name.startsWith(PLUGIN)
                            ? !values.containsKey(PROGRAM)
                            : releaseWarning().isPresent());
            if (!unrecorded && !Objects.equals(was, is)) {
                changes.add("  " + name + " was " + Objects.requireNonNullElse(was, "not given") + ", and is now "
                        + Objects.requireNonNullElse(is, "not given"));
            }
        }
        if (!changes.isEmpty()) {
            int more = changes.size() - CHANGES_SHOWN;
            throw new InputException("the scenario has changed since " + place + " was written:\n"
                    + String.join("\n", changes.subList(0, Math.min(CHANGES_SHOWN, changes.size())))
                    + (more > 0 ? "\n  and " + more + " more" : "")
                    + "\nundo that to go on, or name another folder with -o");
        }
    }

    public void save(DataOutput out) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, String> value : values.entrySet()) {
            out.writeUTF(value.getKey());
            out.writeUTF(value.getValue());
        }
    }

    public static Fingerprint restore(DataInput in) throws IOException {
        Map<String, String> values = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.put(in.readUTF(), in.readUTF());
        }
        return new Fingerprint(values);
    }
}
