package org.micropotts.engine.work.fit.simulation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.work.fit.measurement.Target;
import org.micropotts.engine.work.fit.measurement.UnusableRun;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.search.Unknown;
import org.micropotts.engine.work.search.Workers;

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
        return unknown.path().matches("(gel|(cells\\.(\\d+\\.)?)?energy)\\..*");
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
        ScenarioDocument document = start.document();
        for (int j = 0; j < z.length; j++) {
            Unknown unknown = unknowns.get(j);
            if (has(unknown)) {
                document = document.with(unknown.path(), Units.format(unknown.rounded(z[j]), unknown.unit()));
            }
        }
        try {
            return sampled == null ? checker.check(document) : checker.checkOn(sampled, document);
        } catch (FaultsException refusal) {
            throw new UnusableRun(String.valueOf(refusal.getMessage()));
        }
    }

    /** Finished if any target needs that. A run that follows the clock has to go the whole way, whatever lies nearby. */
    private Run run(Scenario scenario, long seed, List<Contour> nearby) throws IOException {
        Recording nothing = new Recording(0, false);
        Optional<Run> shortened =
                nearby.isEmpty() ? Optional.empty() : scenario.solver().startNear(nearby, seed, nothing);
        Run run = shortened.orElseGet(() -> scenario.solver().start(seed, nothing));
        if (needsRun()) {
            Workers.finish(run);
        }
        return shortened.isPresent() && run.dependsOnTime() ? run(scenario, seed, List.of()) : run;
    }

    /**
     * Simulates one cell, with the derivatives at its fixed shape or the detail of its predictions if they are asked for.
     *
     * @param nearby the resting shape at parameters close by, or nothing
     */
    Observation observe(List<Unknown> unknowns, RunPool.Request request, long seed, List<Contour> nearby)
            throws IOException {
        double[] z = request.z;
        boolean withSlopes = request.withSlopes;
        Scenario scenario = at(unknowns, z);
        Run run = run(scenario, seed, keepsGeometry(unknowns) ? nearby : List.of());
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
    public List<String> warningsAt(List<Unknown> unknowns, double[] z, long seed) throws IOException {
        if (!needsRun()) {
            return List.of();
        }
        return run(at(unknowns, z), seed, List.of()).result().warnings().stream()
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
            if (other.isPresent() && unknown.rounded(moved[j]) != unknown.rounded(z[j])) {
                double change = unknown.rounded(moved[j]) - unknown.rounded(z[j]);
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
