package org.micropotts.engine.host.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.file.TypedText;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Source;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlReader;

/** Reads a scenario's file and the chain of those that it extends. */
final class ScenarioFiles {
    static final String FORMAT = "1";

    private static final int CHAIN_LIMIT = 16;

    private final Faults faults;
    private final List<Source> chain = new ArrayList<>();
    private final Map<String, byte[]> contents = new LinkedHashMap<>();

    ScenarioFiles(Faults faults) {
        this.faults = faults;
    }

    /** The files that were read, by name. */
    Map<String, byte[]> contents() {
        return contents;
    }

    /** The merged tree, without {@code format} and {@code extends}. */
    Node.Mapping read(Source source, byte[] content) {
        chain.add(source);
        contents.put(source.name(), content);
        Node root = YamlReader.read(TypedText.read(source.name(), content), source, faults);
        if (!(root instanceof Node.Mapping own)) {
            throw faults.fatal(
                    root.location(),
                    "",
                    "expected a scenario with the keys pattern and energy, found " + root.describe());
        }
        Node format = own.get("format").orElse(null);
        if (format != null
                && !(format instanceof Node.Scalar version
                        && Set.of(FORMAT, FORMAT + ".0").contains(version.text()))) {
            throw faults.fatal(
                    format.location(),
                    "format",
                    "expected " + FORMAT + ", found " + format.describe()
                            + "; a later format needs a later micropotts");
        }
        Node base = own.get("extends").orElse(null);
        Node.Mapping sections = Shorthand.expand(own.without("format").without("extends"));
        if (base == null || base.isNull()) {
            return sections;
        }
        Node.Mapping merged = Trees.merge(readBase(source, base), sections);
        return new Node.Mapping(merged.entries(), own.location());
    }

    private Node.Mapping readBase(Source source, Node mention) {
        if (!(mention instanceof Node.Scalar name)) {
            throw faults.fatal(mention.location(), "extends", "expected a file name, found " + mention.describe());
        }
        Source base;
        byte[] content;
        try {
            base = source.sibling(name.text());
            if (chain.contains(base)) {
                String names = chain.stream().map(Source::name).collect(Collectors.joining(" -> "));
                throw new InputException("the files extend each other in a cycle: " + names + " -> " + base.name());
            }
            if (chain.size() >= CHAIN_LIMIT) {
                throw new InputException("a cycle, or a chain longer than the limit of " + CHAIN_LIMIT + " files");
            }
            content = base.read(YamlReader.SIZE_LIMIT);
        } catch (InputException e) {
            throw faults.fatal(mention.location(), "extends", String.valueOf(e.getMessage()));
        }
        return read(base, content);
    }
}
