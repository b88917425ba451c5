package org.micropotts.engine.work.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.Bound;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;

/**
 * One entry of {@code scan} as it was typed.
 *
 * @param given the listed values, or the two ends of a range
 * @param range how to fill that range, if it is one
 */
record AxisEntry(
        String path, Node node, List<Node> given, @Nullable Range range) {

    enum Spacing {
        LINEAR,
        LOG
    }

    record Range(
            @Param(description = "The first value") Node from,
            @Param(description = "The last value") Node to,

            @Param(min = 2, description = "The number of values, with both ends")
            long steps,

            @Param(defaultValue = "linear", description = "Whether neighbours have equal differences or equal ratios")
            Spacing scale) {}

    static List<AxisEntry> read(ScenarioDocument study, Faults faults) {
        Node section = study.section("scan").orElse(null);
        List<AxisEntry> entries = new ArrayList<>();
        if (section instanceof Node.Mapping mapping && !mapping.entries().isEmpty()) {
            Set<String> seen = new HashSet<>();
            mapping.entries().forEach((path, node) -> {
                if (Study.isOwnKey(path) || Trees.levels(path).contains("")) {
                    faults.add(node.location(), "scan." + path, "expected a path such as energy.line.tension");
                } else if (!seen.add(Names.folded(String.join(".", Trees.levels(path))))) {
                    faults.add(node.location(), "scan." + path, "this path is scanned twice");
                } else if (!node.isOff()) {
                    read(path, node, study.binder(faults), faults).ifPresent(entries::add);
                }
            });
        } else if (section != null) {
            faults.add(
                    section.location(),
                    "scan",
                    "expected 'PATH: [values]', as in energy.line.tension: [5, 10], found " + section.describe());
        }
        return entries;
    }

    private static Optional<AxisEntry> read(String path, Node node, Binder binder, Faults faults) {
        if (node instanceof Node.Mapping mapping
                && Stream.of("from", "to", "steps")
                        .anyMatch(key -> mapping.get(key).isPresent())) {
            return binder.bind(Range.class, node, "scan." + path)
                    .map(Bound::value)
                    .map(range -> new AxisEntry(path, node, List.of(range.from(), range.to()), range));
        }
        List<Node> values = node instanceof Node.Sequence list ? list.items() : List.of(node);
        if (node instanceof Node.Mapping || values.isEmpty() || values.stream().anyMatch(Node::isNull)) {
            faults.add(
                    node.location(),
                    "scan." + path,
                    "expected a list of values or {from, to, steps}, found "
                            + (node instanceof Node.Sequence && !values.isEmpty()
                                    ? "an empty value in the list"
                                    : node.describe())
                            + (node instanceof Node.Mapping ? "; a path is one key, as in energy.line.tension" : ""));
            return Optional.empty();
        }
        return Optional.of(new AxisEntry(path, node, values, null));
    }

    long size() {
        return range == null ? given.size() : range.steps();
    }
}
