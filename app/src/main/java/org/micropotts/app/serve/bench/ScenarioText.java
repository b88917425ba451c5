package org.micropotts.app.serve.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.micropotts.api.InputException;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.TextPatch;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlReader;
import org.micropotts.engine.input.yaml.YamlWriter;

/** The text of a scenario with the files that it may name. */
record ScenarioText(String name, String text, Map<String, byte[]> files) {
    ScenarioDocument parse() {
        return ScenarioDocument.parse(name, text, files);
    }

    /** A value that is there is replaced in its place, which keeps comments. Any other change writes the text anew. */
    ScenarioText with(Workbench.Change change) {
        Node.Mapping root = parse().root();
        String value = change.value();
        Node changed = value == null
                ? without(root, change.path())
                : Trees.put(root, change.path(), YamlReader.value(value, Location.NOWHERE));
        String rewritten = YamlWriter.write(changed);
        if (rewritten.equals(YamlWriter.write(root))) {
            return this;
        }
        return Optional.ofNullable(value)
                .flatMap(yaml -> TextPatch.replace(text, change.path(), yaml))
                .map(patched -> new ScenarioText(name, patched, files))
                .filter(patched -> patched.means(rewritten))
                .orElseGet(() -> new ScenarioText(name, rewritten, files));
    }

    private boolean means(String written) {
        try {
            return YamlWriter.write(parse().root()).equals(written);
        } catch (InputException unreadable) {
            return false;
        }
    }

    /** Also drops a top-level section that has become empty. */
    private static Node.Mapping without(Node.Mapping tree, List<String> path) {
        String key = path.get(0);
        if (path.size() == 1) {
            return tree.without(key);
        }
        if (!(tree.get(key).orElse(null) instanceof Node.Mapping inner)) {
            return tree;
        }
        Node.Mapping rest = without(inner, path.subList(1, path.size()));
        return rest.entries().isEmpty()
                        && Set.of("cell", "solver", "lattice", "run").contains(key)
                ? tree.without(key)
                : tree.with(key, rest);
    }

    /** A tree as maps, lists and strings. */
    static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> entries.put(key, plain(value)));
            return entries;
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(ScenarioText::plain).toList();
        }
        return node.isNull() ? "" : ((Node.Scalar) node).text();
    }
}
