package org.micropotts.engine.work.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;

/**
 * A scenario with one set of changes.
 *
 * @param name empty in a study without variants
 * @param ignoredPaths the scanned paths that leave it as it is
 */
public record Variant(String name, ScenarioDocument document, Set<String> ignoredPaths) {

    private static final int LONGEST_NAME = 200;

    private Variant(String name, ScenarioDocument document) {
        this(name, document, Set.of());
    }

    /** The variants of a study, or else its one scenario. */
    public static List<Variant> read(ScenarioDocument study, ScenarioDocument base, Faults faults) {
        Node section = study.section("variants").orElse(null);
        if (section == null) {
            return List.of(new Variant("", base));
        }
        List<Variant> variants = new ArrayList<>();
        Map<String, Node> given = section instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
        given.forEach((name, changes) -> {
            String path = Trees.child("variants", name);
            if (name.isBlank() || name.length() > LONGEST_NAME) {
                faults.add(changes.location(), "variants", "expected names of 1 to " + LONGEST_NAME + " characters");
            } else if (changes instanceof Node.Mapping sections) {
                variants.add(new Variant(name, changed(base, sections, path, faults)));
            } else if (changes.isNull() || changes.isOn()) {
                variants.add(new Variant(name, base));
            } else if (!changes.isOff()) {
                faults.add(
                        changes.location(),
                        path,
                        "expected changes such as {energy: {line: {tension: 5 nN}}}, or {} for none, found "
                                + changes.describe());
            }
        });
        if (given.values().stream().allMatch(Node::isOff)) {
            faults.add(
                    section.location(),
                    "variants",
                    "expected at least one 'NAME: {changes}', found " + section.describe());
        }
        return variants;
    }

    private static ScenarioDocument changed(ScenarioDocument base, Node.Mapping sections, String path, Faults faults) {
        Map<String, Node> nested = new LinkedHashMap<>();
        Map<String, Node> byPath = new LinkedHashMap<>();
        sections.entries().forEach((key, value) -> {
            if (Study.isOwnKey(key)) {
                faults.add(value.location(), Trees.child(path, key), "expected this key only at the top of a scenario");
            } else {
                (key.contains(".") ? byPath : nested).put(key, value);
            }
        });
        ScenarioDocument document = base.overlaid(new Node.Mapping(nested, sections.location()));
        for (Map.Entry<String, Node> change : byPath.entrySet()) {
            document = document.with(change.getKey(), change.getValue());
        }
        return document;
    }

    /** The variants, each with the paths whose term, output or section it has switched off, or lacks while another has it. */
    static List<Variant> under(List<AxisEntry> scan, List<Variant> variants) {
        List<Variant> marked = new ArrayList<>();
        for (Variant variant : variants) {
            Set<String> ignoredPaths = new HashSet<>();
            for (AxisEntry entry : scan) {
                String owner = owner(entry.path());
                boolean optional = Trees.levels(owner).size() > 1 || Names.same(owner, "gel");
                if (isOff(variant.document(), owner)
                        || (optional && !variant.has(owner) && variants.stream().anyMatch(other -> other.has(owner)))) {
                    ignoredPaths.add(entry.path());
                }
            }
            marked.add(new Variant(variant.name(), variant.document(), Set.copyOf(ignoredPaths)));
        }
        return marked;
    }

    /** The term, output or section that a parameter belongs to; empty for the path of one of those itself. */
    static String owner(String path) {
        List<String> levels = Trees.levels(path);
        int depth = PluginKind.isKeyed(levels.get(0)) ? 2 : 1;
        return levels.size() > depth ? String.join(".", levels.subList(0, depth)) : "";
    }

    private boolean has(String owner) {
        return Trees.find(document.root(), owner).filter(node -> !node.isOff()).isPresent();
    }

    private static boolean isOff(ScenarioDocument document, String owner) {
        return Trees.find(document.root(), owner).filter(Node::isOff).isPresent();
    }

    /** The scenario with a value for each of some paths. An earlier one of them may switch a later one's term off. */
    ScenarioDocument with(Map<String, Node> values) {
        ScenarioDocument changed = document;
        for (Map.Entry<String, Node> value : values.entrySet()) {
            if (!ignoredPaths.contains(value.getKey()) && !isOff(changed, owner(value.getKey()))) {
                changed = changed.with(value.getKey(), value.getValue());
            }
        }
        return changed;
    }
}
