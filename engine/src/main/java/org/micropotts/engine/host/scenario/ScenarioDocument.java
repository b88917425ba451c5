package org.micropotts.engine.host.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.DiskSource;
import org.micropotts.engine.input.yaml.Fault;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Source;
import org.micropotts.engine.input.yaml.SuppliedSource;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlReader;
import org.micropotts.engine.input.yaml.YamlWriter;

/**
 * A scenario as it was written, with what it extends merged in. It is immutable and not yet checked. The documents that
 * are derived from it share its {@link #files() input files}.
 */
public final class ScenarioDocument {
    /** What all documents that derive from one file share. */
    private record Origin(String title, Map<String, byte[]> contents, List<Fault> faults, NamedFiles files) {}

    private final Origin origin;
    private final Node.Mapping root;
    private final boolean listsOutputs;

    private ScenarioDocument(Origin origin, Node.Mapping root, boolean listsOutputs) {
        this.origin = origin;
        this.root = root;
        this.listsOutputs = listsOutputs;
    }

    /** Reads a file. Throws an {@link InputException} if no tree can be made of it. */
    public static ScenarioDocument read(Path file) {
        return read(new DiskSource(file.toString(), file));
    }

    /** As {@link #read(Path)}. */
    public static ScenarioDocument read(Source source) {
        return of(source, source.read(YamlReader.SIZE_LIMIT));
    }

    /**
     * Reads a stream to its end.
     *
     * @param source names it in messages, and finds the files that it names
     */
    public static ScenarioDocument read(Source source, InputStream in) throws IOException {
        return of(source, in.readNBytes(YamlReader.SIZE_LIMIT + 1));
    }

    /**
     * Reads a text without touching the disk, now or later.
     *
     * @param name what messages call the text
     * @param files all that {@code extends} and file parameters can name
     */
    public static ScenarioDocument parse(String name, String text, Map<String, byte[]> files) {
        return of(new SuppliedSource(name, files), text.getBytes(StandardCharsets.UTF_8));
    }

    private static ScenarioDocument of(Source source, byte[] content) {
        if (content.length > YamlReader.SIZE_LIMIT) {
            throw Source.tooLarge(source.name(), YamlReader.SIZE_LIMIT);
        }
        Faults faults = new Faults();
        ScenarioFiles files = new ScenarioFiles(faults);
        Node.Mapping root = files.read(source, content);
        String name = source.name();
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        String title = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        return new ScenarioDocument(
                new Origin(title, files.contents(), faults.list(), new NamedFiles()), root, namesAnOutput(root));
    }

    /** The file's name without folder and ending. */
    public String title() {
        return origin.title;
    }

    /** The top-level keys. */
    public Node.Mapping root() {
        return root;
    }

    /** A top-level value, unless it is missing, empty or {@code off}. */
    public Optional<Node> section(String key) {
        Optional<Node> section = root.get(key);
        return section.isEmpty() || section.get().isNull() || section.get().isOff() ? Optional.empty() : section;
    }

    /** A copy with a value in YAML at a path. A fault in it is reported without file and line. */
    public ScenarioDocument with(String path, String yaml) {
        return with(path, yaml, Location.NOWHERE);
    }

    /** A copy with a value in YAML at a path, which counts as written at the given location. */
    public ScenarioDocument with(String path, String yaml, Location location) {
        return with(path, YamlReader.value(yaml, location));
    }

    /** A copy with a number at a path. Checking it gives the same bits back. */
    public ScenarioDocument with(String path, double value, String unit) {
        return with(path, Node.Scalar.of(Units.format(value, unit)));
    }

    /** A copy in which a value replaces what was at a path. Missing levels are made. */
    public ScenarioDocument with(String path, Node value) {
        List<String> levels = levels(path);
        try {
            if (levels.contains("")) {
                throw new InputException("expected keys with dots between them, such as energy.line.tension");
            }
            Node.Mapping changed = Shorthand.expand((Node.Mapping) Trees.put(root, levels, value));
            return new ScenarioDocument(
                    origin, changed, Names.same(path, "outputs") ? namesAnOutput(changed) : listsOutputs);
        } catch (InputException e) {
            Faults faults = new Faults();
            faults.addAll(origin.faults);
            throw faults.fatal(value.location(), path, String.valueOf(e.getMessage()));
        }
    }

    /** A copy with further sections merged in, as if they extended this. */
    public ScenarioDocument overlaid(Node.Mapping sections) {
        return new ScenarioDocument(origin, Trees.merge(root, Shorthand.expand(sections)), listsOutputs);
    }

    /** A copy without some top-level keys. */
    public ScenarioDocument without(String... keys) {
        Node.Mapping rest = root;
        for (String key : keys) {
            rest = rest.without(key);
        }
        return new ScenarioDocument(
                origin, rest, listsOutputs && rest.get("outputs").isPresent());
    }

    /** A binder for parts of this document. The faults found in reading it, such as duplicate keys, are added at once. */
    public Binder binder(Faults faults) {
        faults.addAll(origin.faults);
        return new Binder(faults, origin.files);
    }

    /** The input files that were read so far. */
    public NamedFiles files() {
        return origin.files;
    }

    /** The SHA-256 of the scenario's file and of those that it extends, by name. */
    public Map<String, String> hashes() {
        Map<String, String> hashes = new LinkedHashMap<>();
        origin.contents.forEach((name, content) -> hashes.put(name, NamedFiles.sha256(content)));
        return hashes;
    }

    /**
     * The text of a tree from this document, as {@code scenario.yaml} in a folder of results. It names the input files
     * that were read so far by the copies that are kept there.
     */
    public String yaml(Node.Mapping sections) {
        Map<String, Node> entries = new LinkedHashMap<>();
        entries.put("format", Node.Scalar.of(ScenarioFiles.FORMAT));
        entries.putAll(sections.entries());
        return YamlWriter.write(origin.files.relocated(new Node.Mapping(entries, sections.location())));
    }

    /** Whether {@code outputs} is the whole list, and not changes to the default one. */
    public boolean listsOutputs() {
        return listsOutputs;
    }

    private static boolean namesAnOutput(Node.Mapping root) {
        if (root.get("outputs").orElse(null) instanceof Node.Mapping outputs) {
            for (Node output : outputs.entries().values()) {
                if (!output.isOff()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The keys of {@code scan}, and of the parameters and goals of a fit or design, have dots of their own. */
    private static List<String> levels(String path) {
        for (String prefix : List.of("scan.", "fit.parameters.", "design.parameters.", "design.goals.")) {
            if (path.startsWith(prefix)) {
                List<String> levels = new ArrayList<>(Trees.levels(prefix));
                levels.set(levels.size() - 1, path.substring(prefix.length()));
                return levels;
            }
        }
        return Trees.levels(path);
    }
}
