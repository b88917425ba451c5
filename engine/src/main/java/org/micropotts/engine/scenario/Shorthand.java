package org.micropotts.engine.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.micropotts.engine.plugin.PluginKind;
import org.micropotts.engine.yaml.Node;

/** Spells out {@code pattern: disc} and {@code outputs: [summary, shape]}, so that they merge like their long forms. */
final class Shorthand {
    private Shorthand() {}

    static Node.Mapping expand(Node.Mapping sections) {
        Node.Mapping expanded = sections;
        for (PluginKind kind : PluginKind.values()) {
            Node section = sections.get(kind.section()).orElse(null);
            if (section == null || section.isNull() || section.isOff() || section.isOn()) {
                continue;
            }
            if (kind == PluginKind.OUTPUT) {
                expanded = expanded.with(kind.section(), keyed(section));
            } else if (!kind.keyed() && section instanceof Node.Scalar) {
                expanded = expanded.with(kind.section(), new Node.Mapping(Map.of("type", section), section.location()));
            }
        }
        return expanded;
    }

    private static Node keyed(Node names) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Node item : names instanceof Node.Sequence list ? list.items() : List.of(names)) {
            if (!(item instanceof Node.Scalar name)) {
                return names;
            }
            entries.put(name.text(), Node.Mapping.empty(name.location()));
        }
        return new Node.Mapping(entries, names.location());
    }
}
