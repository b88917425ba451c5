package org.micropotts.engine.work.fit.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.host.scenario.ParameterRole;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.work.fit.measurement.Target;
import org.micropotts.engine.work.fit.measurement.UnusableRun;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.run.Simulation;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.Unknown;

/**
 * A pattern with the targets that one run on it predicts.
 *
 * @param start its scenario at the parameters that the user wrote
 */
public record Experiment(ScenarioChecker checker, Scenario start, List<Target> targets) {
    /**
     * The finite difference for slopes, in units of z. The displacement is linear in the tensions, so the size matters
     * for other parameters only.
     */
    private static final double NUDGE = 0.03;

    boolean needsRun() {
        return targets.stream().anyMatch(Target::needsRun);
    }

    boolean has(Unknown unknown) {
        return start.setting(unknown.path()).isPresent();
    }

    /** Whether an unknown leaves the pattern, the cell's start and the solver as they are. */
    private static boolean isMaterial(Unknown unknown) {
        return unknown.role() != ParameterRole.SETUP;
    }

    private boolean keepsGeometry(List<Unknown> unknowns) {
        return unknowns.stream().filter(this::has).allMatch(Experiment::isMaterial);
    }

    /** The scenario at a point of the search. */
    public Scenario at(List<Unknown> unknowns, double[] z) {
        return at(unknowns, z, keepsGeometry(unknowns) ? start.model() : null);
    }

    /** The model, if there is one, has the pattern and start of that point. */
    private Scenario at(List<Unknown> unknowns, double[] z, @Nullable Model sampled) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int j = 0; j < z.length; j++) {
            values.put(unknowns.get(j).path(), unknowns.get(j).value(z[j]));
        }
        try {
            ScenarioDocument document = start.documentAt(values);
            return sampled == null ? checker.check(document) : checker.checkOn(sampled, document);
        } catch (FaultsException refusal) {
            throw new UnusableRun(String.valueOf(refusal.getMessage()));
        }
    }

    /** Finished if any target needs that. */
    private Run run(Scenario scenario, long seed, List<Contour> nearby, WorkerPool pool) {
        Simulation simulation = new Simulation(scenario, seed, new Recording(0, false));
        return needsRun() ? simulation.finishFrom(nearby, pool) : simulation.start();
    }

    /**
     * Simulates one cell, with the derivatives at its fixed shape or the detail of its predictions if they are asked for.
     *
     * @param nearby the resting shape at parameters close by, or nothing
     */
    Observation observe(
            List<Unknown> unknowns, Observer.Request request, long seed, List<Contour> nearby, WorkerPool pool) {
        double[] z = request.z;
        boolean withSlopes = request.withSlopes;
        Scenario scenario = at(unknowns, z);
        Run run = run(scenario, seed, keepsGeometry(unknowns) ? nearby : List.of(), pool);
        CellResult cell = run.result();
        if (run.status().lostCell()) {
            throw new UnusableRun(String.join(" ", cell.warnings()));
        }
        List<double[]> values = targets.stream()
                .map(target -> target.predict(run, scenario, request.detailed))
                .toList();
        List<List<double[]>> slopes = new ArrayList<>();
        for (int j = 0; withSlopes && j < z.length; j++) {
            slopes.add(slopes(unknowns, z, j, run, scenario.model(), values));
        }
        return new Observation(
                values,
                slopes,
                withSlopes || request.detailed ? cell.contours() : List.of(),
                withSlopes || request.detailed ? cell.patternContours() : List.of(),
                run.status() != Status.UNSETTLED);
    }

    /** What a run at a point of the search warns of. It takes one more simulation, as stored ones keep numbers only. */
    public List<String> warningsAt(List<Unknown> unknowns, double[] z, long seed, WorkerPool pool) {
        if (!needsRun()) {
            return List.of();
        }
        return run(at(unknowns, z), seed, List.of(), pool).result().warnings().stream()
                .map(warning -> "A run at the fitted values warns: " + warning)
                .toList();
    }

    private List<double[]> slopes(
            List<Unknown> unknowns, double[] z, int j, Run run, Model model, List<double[]> values) {
        Unknown unknown = unknowns.get(j);
        double nudge = needsRun() ? NUDGE : NUDGE / 30;
        boolean acts = has(unknown) && targets.stream().anyMatch(Target::followsEnergy) && isMaterial(unknown);
        for (double direction : acts ? new double[] {1, -1} : new double[0]) {
            double[] moved = z.clone();
            moved[j] += direction * nudge;
            Optional<Scenario> other =
                    unknown.clamp(moved[j]) == moved[j] ? ifValid(() -> at(unknowns, moved, model)) : Optional.empty();
            if (other.isPresent() && unknown.value(moved[j]) != unknown.value(z[j])) {
                double change = unknown.value(moved[j]) - unknown.value(z[j]);
                return IntStream.range(0, targets.size())
                        .mapToObj(t -> targets.get(t).followsEnergy()
                                ? Arithmetic.times(
                                        1 / change,
                                        Arithmetic.plus(
                                                targets.get(t).predict(run, other.get(), false), -1, values.get(t)))
                                : new double[values.get(t).length])
                        .toList();
            }
        }
        return values.stream().map(value -> new double[value.length]).toList();
    }

    public Optional<Scenario> validAt(List<Unknown> unknowns, double[] z) {
        return ifValid(() -> at(unknowns, z));
    }

    private static Optional<Scenario> ifValid(Supplier<Scenario> scenario) {
        try {
            return Optional.of(scenario.get());
        } catch (UnusableRun invalid) {
            return Optional.empty();
        }
    }
}
