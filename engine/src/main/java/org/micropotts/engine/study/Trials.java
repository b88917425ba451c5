package org.micropotts.engine.study;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.micropotts.api.output.Output;
import org.micropotts.engine.plugin.PluginType;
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
    private double attempts;

    final Set<PluginType> plugins = new LinkedHashSet<>();
    final Map<String, Output> outputs = new LinkedHashMap<>();
    final Set<String> information = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();

    Trials(ScenarioChecker checker) {
        this.checker = checker;
    }

    /** Checks one, and notes its faults. */
    Optional<Scenario> check(ScenarioDocument document, String label) {
        tried++;
        try {
            Scenario scenario = checker.check(document);
            plugins.addAll(scenario.plugins().values());
            scenario.outputs().forEach(outputs::putIfAbsent);
            information.addAll(scenario.remarks().information());
            warnings.addAll(scenario.remarks().warnings());
            attempts += (double) scenario.model().expectedAttempts();
            passed++;
            return Optional.of(scenario);
        } catch (FaultsException e) {
            for (Fault fault : e.faults()) {
                faults.putIfAbsent(fault.toString(), fault);
                labelsByFault
                        .computeIfAbsent(fault.toString(), text -> new LinkedHashSet<>())
                        .add(label);
            }
            return Optional.empty();
        }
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
