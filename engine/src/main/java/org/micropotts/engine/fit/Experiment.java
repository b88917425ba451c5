package org.micropotts.engine.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.model.Recording;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.scenario.ScenarioChecker;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.simulation.Simulation;
import org.micropotts.engine.units.Units;
import org.micropotts.engine.yaml.FaultsException;

/**
 * A pattern with the targets that one run on it predicts.
 *
 * @param start its scenario at the parameters that the user wrote
 */
record Experiment(ScenarioChecker checker, Scenario start, List<Target> targets) {
    /** In steps. The displacement is linear in the tensions, so the size matters for other parameters only. */
    private static final double NUDGE = 0.03;

    boolean needsRun() {
        return targets.stream().anyMatch(Target::needsRun);
    }

    boolean has(Unknown unknown) {
        return start.setting(unknown.path()).isPresent();
    }

    /** The scenario at a point of the search. */
    Scenario at(List<Unknown> unknowns, double[] z) {
        ScenarioDocument document = start.document();
        for (int j = 0; j < z.length; j++) {
            Unknown unknown = unknowns.get(j);
            if (has(unknown)) {
                document = document.with(unknown.path(), Units.format(unknown.rounded(z[j]), unknown.unit()));
            }
        }
        try {
            return checker.check(document);
        } catch (FaultsException refusal) {
            throw new UnusableRun(String.valueOf(refusal.getMessage()));
        }
    }

    /** Simulates one cell, with or without the derivatives at its fixed shape. */
    Observation observe(List<Unknown> unknowns, double[] z, long seed, boolean withSlopes) {
        Scenario scenario = at(unknowns, z);
        Simulation run = Simulation.start(scenario.model(), seed, new Recording(0, false));
        while (needsRun() && run.advance()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        }
        CellResult cell = run.result();
        if (cell.status().equals("detached") || cell.status().equals("reached-edge")) {
            throw new UnusableRun(String.join(" ", cell.warnings()));
        }
        List<double[]> values =
                targets.stream().map(target -> target.predict(run, scenario)).toList();
        List<List<double[]>> slopes = new ArrayList<>();
        for (int j = 0; withSlopes && j < z.length; j++) {
            slopes.add(slopes(unknowns, z, j, run, values));
        }
        return new Observation(
                values,
                slopes,
                withSlopes ? cell.contours() : List.of(),
                withSlopes ? cell.patternContours() : List.of(),
                !needsRun() || !cell.status().equals("unsettled"));
    }

    private List<double[]> slopes(List<Unknown> unknowns, double[] z, int j, Simulation run, List<double[]> values) {
        Unknown unknown = unknowns.get(j);
        double nudge = needsRun() ? NUDGE : NUDGE / 30;
        boolean acts = has(unknown)
                && targets.stream().anyMatch(Target::followsEnergy)
                && (unknown.path().startsWith("energy.") || unknown.path().startsWith("gel."));
        for (double direction : acts ? new double[] {1, -1} : new double[0]) {
            double[] moved = z.clone();
            moved[j] += direction * nudge;
            Optional<Scenario> other =
                    unknown.clamp(moved[j]) == moved[j] ? validAt(unknowns, moved) : Optional.empty();
            if (other.isPresent() && unknown.rounded(moved[j]) != unknown.rounded(z[j])) {
                double change = unknown.rounded(moved[j]) - unknown.rounded(z[j]);
                return IntStream.range(0, targets.size())
                        .mapToObj(t -> targets.get(t).followsEnergy()
                                ? Arithmetic.times(
                                        1 / change,
                                        Arithmetic.plus(targets.get(t).predict(run, other.get()), -1, values.get(t)))
                                : new double[values.get(t).length])
                        .toList();
            }
        }
        return values.stream().map(value -> new double[value.length]).toList();
    }

    Optional<Scenario> validAt(List<Unknown> unknowns, double[] z) {
        try {
            return Optional.of(at(unknowns, z));
        } catch (UnusableRun invalid) {
            return Optional.empty();
        }
    }
}
