package org.micropotts.engine.work.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.output.Output;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.Draft;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.host.scenario.SideEffects;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.input.yaml.Fault;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Node;

/** Checks some conditions of a study, and collects their plugins, outputs and notes. It does not keep their models. */
final class ConditionChecks {

    private final ScenarioChecker checker;
    private final Map<String, Set<String>> labelsByFault = new LinkedHashMap<>();
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private int tried;
    private int passed;
    private @Nullable RuntimeException lastFailure;
    private double seconds;
    private boolean random;
    private String solver = "";

    final Set<PluginType> plugins = new LinkedHashSet<>();
    final Map<String, Output> outputs = new LinkedHashMap<>();
    final Set<String> information = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();

    ConditionChecks(ScenarioChecker checker) {
        this.checker = checker;
    }

    /**
     * Checks a condition, and notes its faults. A plugin that throws does not refuse the study; only the runs of that condition
     * will fail.
     */
    Optional<Draft> check(ScenarioDocument document, String label) {
        tried++;
        List<Draft> drafts = new ArrayList<>();
        try {
            Scenario scenario = checker.check(document, draft -> {
                drafts.add(draft);
                plugins.addAll(draft.plugins().values());
                draft.outputs().forEach(outputs::putIfAbsent);
            });
            information.addAll(scenario.remarks().information());
            warnings.addAll(scenario.remarks().warnings());
            seconds += scenario.solver().expectedSeconds();
            random |= scenario.model().isRandom();
            solver = scenario.setup().capabilities().solver();
            passed++;
        } catch (FaultsException e) {
            for (Fault fault : e.faults()) {
                faults.putIfAbsent(fault.toString(), fault);
                labelsByFault
                        .computeIfAbsent(fault.toString(), text -> new LinkedHashSet<>())
                        .add(label);
            }
            return Optional.empty();
        } catch (PluginFailure failure) {

            lastFailure = failure;
            warnings.add((label.isEmpty() ? "the first runs" : "the runs of " + label) + " will fail: "
                    + failure.getMessage());
        }
        return drafts.stream().findFirst();
    }

    /** Rethrows the last failure of a plugin, unless enough conditions have passed. */
    void requirePassed(boolean enough) {
        if (lastFailure != null && !enough) {
            throw lastFailure;
        }
    }

    /** Warns if changing a scanned path from its first value to another also changes what other terms derive from it. */
    void noteSideEffects(String path, ScenarioDocument first, ScenarioDocument other) {
        if (warnings.stream().noneMatch(warning -> warning.startsWith("changing " + path + " "))) {
            try {
                warnings.addAll(SideEffects.of(path, checker.check(first), () -> checker.check(other)));
            } catch (PluginFailure reportedAlready) {
                // The runs of this condition will fail, and the user has been told.
            }
        }
    }

    /** Warns of the first variant that changes the derived values of a term which it does not name. */
    void noteSideEffects(List<Variant> variants, Map<String, Node> point) {
        if (passed < tried) {
            return;
        }
        Scenario first = checker.check(variants.get(0).with(point));
        variants.stream()
                .skip(1)
                .map(variant -> SideEffects.ofVariant(variant.name(), first, checker.check(variant.with(point))))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .ifPresent(warnings::addAll);
    }

    /** Whether the seed has an effect under any checked condition. */
    boolean anyRandom() {
        return random;
    }

    /** The name of the solver of the last condition that passed. */
    String solver() {
        return solver;
    }

    boolean anyPassed() {
        return passed > 0;
    }

    /**
     * Throws the faults with those found before. A fault that only some conditions have is labelled with the first of
     * them.
     */
    void throwIfAny(Faults all) {
        labelsByFault.forEach((text, labels) -> {
            Fault fault = Objects.requireNonNull(faults.get(text));
            String label = labels.iterator().next();
            String more = labels.size() > 1 ? ", and others" : "";
            boolean common = labels.size() == tried || label.isEmpty();
            all.add(fault.location(), fault.path(), fault.message() + (common ? "" : " (in " + label + more + ")"));
        });
        all.throwIfAny();
    }

    /** A guess at the time of an average run. */
    double secondsPerRun() {
        return seconds / passed;
    }
}
