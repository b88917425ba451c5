package org.micropotts.engine.host.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlWriter;

/** Finds the derived values of other terms that move with a parameter, as E0 does with σ if the spread area is given. */
public final class SideEffects {
    private static final String ENERGY = "energy.";

    private SideEffects() {}

    /**
     * A warning for each such term.
     *
     * @param changed checks the scenario with another value at the path; its faults are for others to report
     */
    public static List<String> of(String path, Scenario scenario, Supplier<Scenario> changed) {
        return Names.same(Trees.levels(path).get(0), "energy")
                        && Trees.levels(path).size() >= 3
                ? of("changing " + path, scenario, changed, term -> Names.same(term, termOf(path)))
                : List.of();
    }

    /** The same for a variant against the first, for the terms to which both give the same values. */
    public static List<String> ofVariant(String name, Scenario first, Scenario variant) {
        return of(
                "the variant " + name,
                first,
                () -> variant,
                term -> !valuesOf(term, first).equals(valuesOf(term, variant)));
    }

    private static Optional<String> valuesOf(String term, Scenario scenario) {
        return Optional.ofNullable(scenario.parts().get(term)).map(YamlWriter::line);
    }

    private static List<String> of(
            String cause, Scenario scenario, Supplier<Scenario> changed, Predicate<String> isChangedItself) {
        Map<String, String> before = new LinkedHashMap<>(scenario.remarks().derivedValues());
        before.keySet().removeIf(key -> !key.startsWith(ENERGY) || isChangedItself.test(termOf(key)));
        if (before.isEmpty()) {
            return List.of();
        }
        Map<String, String> after;
        try {
            after = changed.get().remarks().derivedValues();
        } catch (InputException | PluginFailure invalid) {
            return List.of();
        }
        Map<String, StringJoiner> byTerm = new LinkedHashMap<>();
        before.forEach((key, value) -> {
            if (!after.getOrDefault(key, value).equals(value)) {
                byTerm.computeIfAbsent(termOf(key), term -> new StringJoiner(", "))
                        .add(key.substring(termOf(key).length() + 1) + " " + value + " against " + after.get(key));
            }
        });
        return byTerm.entrySet().stream()
                .map(
                        term -> cause + " changes " + term.getKey() + " too, which derives values from it: "
                                + term.getValue()
                                + ". To hold that term fixed, write the first values into it, and drop the keys that they are derived from.")
                .toList();
    }

    private static String termOf(String path) {
        return Trees.levels(path).stream().limit(2).collect(Collectors.joining("."));
    }
}
