package org.micropotts.engine.work.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlWriter;

/**
 * Puts a study back together with every default filled in, so that it stands on its own and means the same in a later
 * release. The sections that all variants share are written once.
 */
final class StudyText {

    private StudyText() {}

    /**
     * The sections without replicates and seed.
     *
     * @param firsts each variant at the first point of the scan, filled in
     */
    static Node.Mapping of(Conditions conditions, List<Node.Mapping> firsts) {
        Location here = firsts.get(0).location();
        List<Node.Mapping> filled = new ArrayList<>();
        for (int i = 0; i < firsts.size(); i++) {
            filled.add(readyForScan(firsts.get(i), conditions.variants().get(i), conditions.axes()));
        }
        Node.Mapping common = shared(filled);
        Node.Mapping study = common;
        if (study.get("outputs").isEmpty()) {
            // With outputs at the top level, no default output is added to a variant's list.
            study = study.with(
                    "outputs",
                    shared(filled.stream()
                            .map(sections ->
                                    (Node.Mapping) sections.get("outputs").orElseThrow())
                            .toList()));
        }
        if (!conditions.variants().get(0).name().isEmpty()) {
            Map<String, Node> variants = new LinkedHashMap<>();
            for (int i = 0; i < filled.size(); i++) {
                Node.Mapping own = filled.get(i);
                for (String key : common.entries().keySet()) {
                    own = own.without(key);
                }
                variants.put(conditions.variants().get(i).name(), own);
            }
            study = study.with("variants", new Node.Mapping(variants, here));
        }
        Map<String, Node> scan = new LinkedHashMap<>();
        conditions.axes().forEach(axis -> scan.put(axis.path(), axis.written()));
        return scan.isEmpty() ? study : study.with("scan", new Node.Mapping(scan, here));
    }

    /** Removes filled-in defaults where they would change the meaning of a scanned value. */
    private static Node.Mapping readyForScan(Node.Mapping filled, Variant variant, List<ScanAxis> axes) {
        Node sections = filled;
        for (ScanAxis axis : axes) {
            if (axis.isNumeric() || variant.ignoredPaths().contains(axis.path())) {
                continue;
            }
            // A scanned type has its own defaults, and a scanned 'on' means the entry as it was typed.
            List<String> levels = Trees.levels(axis.path());
            boolean retyped = Names.same(levels.get(levels.size() - 1), "type");
            boolean switched = IntStream.range(0, axis.size())
                    .mapToObj(axis::node)
                    .anyMatch(value -> value.isOn() || value.isOff());
            // The order of outputs does not matter, and their filled list has the defaults that the typed one lacks.
            boolean ofOutput = levels.size() == 2 && Names.same(levels.get(0), "outputs");
            List<String> typed = ofOutput ? levels : levels.subList(0, Math.max(1, levels.size() - 1));
            Optional<Node> node = Trees.find(variant.document().root(), String.join(".", typed));
            if (retyped) {
                sections = Trees.put(sections, typed, forAnyType(node.orElse(Node.Mapping.empty(filled.location()))));
            } else if (switched && node.isPresent()) {
                String place = String.join(".", typed);
                sections = Trees.put(
                        sections,
                        typed,
                        Trees.withoutLeftovers(node.get(), path -> isInUse(Trees.child(place, path), filled, axes)));
            }
        }
        return (Node.Mapping) sections;
    }

    private static boolean isInUse(String path, Node.Mapping filled, List<ScanAxis> axes) {
        return Trees.find(filled, path).isPresent() || axes.stream().anyMatch(axis -> Names.same(axis.path(), path));
    }

    /** Gives a plugin a type that no scan has, so that each scanned type counts as a change and drops the inherited keys that do not suit it. */
    private static Node forAnyType(Node plugin) {
        return plugin instanceof Node.Mapping mapping && !mapping.leftovers().isEmpty()
                ? mapping.with("type", Node.Scalar.of("scanned"))
                : plugin;
    }

    /** The entries that all of some mappings have. */
    private static Node.Mapping shared(List<Node.Mapping> mappings) {
        Map<String, Node> shared = new LinkedHashMap<>(mappings.get(0).entries());
        shared.entrySet()
                .removeIf(entry -> !mappings.stream()
                        .allMatch(other -> other.get(entry.getKey())
                                .filter(value -> isSame(value, entry.getValue()))
                                .isPresent()));
        return new Node.Mapping(shared, mappings.get(0).location());
    }

    private static boolean isSame(Node one, Node other) {
        return YamlWriter.write(one).equals(YamlWriter.write(other));
    }
}
