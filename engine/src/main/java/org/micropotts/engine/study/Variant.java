package org.micropotts.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.yaml.Faults;
import org.micropotts.engine.yaml.Node;
import org.micropotts.engine.yaml.Trees;

/**
 * A scenario with one set of changes.
 *
 * @param name empty in a study without variants
 */
record Variant(String name, ScenarioDocument document) {

    private static final int LONGEST_NAME = 200;

    /** The variants of a study, or else its one scenario. */
    static List<Variant> read(ScenarioDocument study, ScenarioDocument base, Faults faults) {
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

    /** The level above a path that is switched off here, if there is one. A scan passes such a variant by. */
    Optional<String> switchedOffAbove(String path) {
        String above = "";
        List<String> levels = Trees.levels(path);
        for (String level : levels.subList(0, levels.size() - 1)) {
            above = Trees.child(above, level);
            if (Trees.find(document.root(), above).filter(Node::isOff).isPresent()) {
                return Optional.of(above);
            }
        }
        return Optional.empty();
    }

    /** The scenario with a value for each of some paths. */
    ScenarioDocument with(Map<String, Node> values) {
        ScenarioDocument changed = document;
        for (Map.Entry<String, Node> value : values.entrySet()) {
            if (new Variant(name, changed).switchedOffAbove(value.getKey()).isEmpty()) {
                changed = changed.with(value.getKey(), value.getValue());
            }
        }
        return changed;
    }
}
