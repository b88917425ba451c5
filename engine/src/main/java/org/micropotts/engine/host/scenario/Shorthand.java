package org.micropotts.engine.host.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.input.yaml.Node;

/** Spells out {@code pattern: disc}, {@code measures: {KEY: FORMULA}} and {@code outputs: [summary, shape]}, so that they merge like their long forms. */
final class Shorthand {
    private Shorthand() {}

    static Node.Mapping expand(Node.Mapping sections) {
        Node.Mapping expanded = sections;
        if (sections.get("solver").orElse(null) instanceof Node.Scalar type && !type.isNull()) {
            expanded = expanded.with("solver", new Node.Mapping(Map.of("type", type), type.location()));
        }
        for (PluginKind kind : PluginKind.values()) {
            Node section = sections.get(kind.section()).orElse(null);
            if (section == null || section.isNull() || section.isOff() || section.isOn()) {
                continue;
            }
            if (kind == PluginKind.OUTPUT) {
                expanded = expanded.with(kind.section(), keyed(section));
            } else if (kind == PluginKind.MEASURE && section instanceof Node.Mapping measures) {
                expanded = expanded.with(kind.section(), formulas(measures));
            } else if (!kind.keyed() && section instanceof Node.Scalar) {
                expanded = expanded.with(kind.section(), new Node.Mapping(Map.of("type", section), section.location()));
            }
        }
        return expanded;
    }

    private static Node formulas(Node.Mapping measures) {
        Node.Mapping expanded = measures;
        for (Map.Entry<String, Node> entry : measures.entries().entrySet()) {
            if (entry.getValue() instanceof Node.Scalar text && !text.isNull() && !text.isOn() && !text.isOff()) {
                Node.Mapping typed = new Node.Mapping(Map.of("type", Node.Scalar.of("formula")), text.location());
                expanded = expanded.with(entry.getKey(), typed.with("value", text));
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
