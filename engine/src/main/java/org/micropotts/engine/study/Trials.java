package org.micropotts.engine.study;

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
import org.micropotts.engine.energy.TermFailure;
import org.micropotts.engine.parameter.PluginFailure;
import org.micropotts.engine.plugin.PluginType;
import org.micropotts.engine.scenario.Draft;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.scenario.ScenarioChecker;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.yaml.Fault;
import org.micropotts.engine.yaml.Faults;
import org.micropotts.engine.yaml.FaultsException;

/** Checks some conditions of a study, and keeps what holds for the whole of it. The models themselves are let go. */
final class Trials {

    private final ScenarioChecker checker;
    private final Map<String, Set<String>> labelsByFault = new LinkedHashMap<>();
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private int tried;
    private int passed;
    private @Nullable RuntimeException lastFailure;
    private double attempts;

    final Set<PluginType> plugins = new LinkedHashSet<>();
    final Map<String, Output> outputs = new LinkedHashMap<>();
    final Set<String> information = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();

    Trials(ScenarioChecker checker) {
        this.checker = checker;
    }

    /** Checks one, and notes its faults. A plugin that fails on it is no fault: that will cost its own runs alone. */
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
            attempts += (double) scenario.model().expectedAttempts();
            passed++;
        } catch (FaultsException e) {
            for (Fault fault : e.faults()) {
                faults.putIfAbsent(fault.toString(), fault);
                labelsByFault
                        .computeIfAbsent(fault.toString(), text -> new LinkedHashSet<>())
                        .add(label);
            }
            return Optional.empty();
        } catch (TermFailure | PluginFailure failure) {

            lastFailure = failure;
            warnings.add((label.isEmpty() ? "the first runs" : "the runs of " + label) + " will fail: "
                    + failure.getMessage());
        }
        return drafts.stream().findFirst();
    }

    /** Throws what a plugin failed with last, unless enough has passed all the same. */
    void requirePassed(boolean enough) {
        if (lastFailure != null && !enough) {
            throw lastFailure;
        }
    }

    boolean anyPassed() {
        return passed > 0;
    }

    /** Throws the faults with those found before. One that only some conditions have names the first of them. */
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

    /** A guess at the attempts of an average run. */
    double attemptsPerRun() {
        return attempts / passed;
    }
}
