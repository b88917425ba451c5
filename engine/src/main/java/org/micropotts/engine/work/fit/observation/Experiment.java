package org.micropotts.engine.work.fit.observation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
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
import org.micropotts.engine.work.run.Simulation;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.Unknown;

/**
 * A scenario with the targets that one run of it predicts.
 *
 * @param start the scenario at the values that the user wrote
 * @param unknowns all of the fit's, also those that this scenario lacks
 */
public record Experiment(ScenarioChecker checker, Scenario start, List<Unknown> unknowns, List<Target> targets) {
    /** The finite difference for slopes, in z. The displacement is linear in the tensions, so its size matters for other parameters only. */
    private static final double DIFFERENCE = 0.03;

    public boolean needsRun() {
        return targets.stream().anyMatch(Target::needsRun);
    }

    /** Whether its predictions depend on the seed. */
    public boolean isRandom() {
        return needsRun() && start.model().isRandom();
    }

    private boolean has(Unknown unknown) {
        return start.setting(unknown.path()).isPresent();
    }

    /** Whether the pattern, the cell's start and the solver are the same at all values of the unknowns. */
    private boolean keepsSetup() {
        return unknowns.stream().filter(this::has).noneMatch(unknown -> unknown.role() == ParameterRole.SETUP);
    }

    /** The scenario with the value that a function gives for the index of each unknown; nothing if the model refuses them. */
    public Optional<Scenario> at(IntToDoubleFunction value) {
        return ifValid(value, keepsSetup() ? start.model() : null);
    }

    private Optional<Scenario> ifValid(IntToDoubleFunction value, @Nullable Model sameSetup) {
        try {
            return Optional.of(check(value, sameSetup));
        } catch (UnusableRun refused) {
            return Optional.empty();
        }
    }

    /** A model with the same setup saves sampling the pattern again. */
    private Scenario check(IntToDoubleFunction value, @Nullable Model sameSetup) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int j = 0; j < unknowns.size(); j++) {
            values.put(unknowns.get(j).path(), value.applyAsDouble(j));
        }
        try {
            ScenarioDocument document = start.documentAt(values);
            return sameSetup == null ? checker.check(document) : checker.checkOn(sameSetup, document);
        } catch (FaultsException refusal) {
            throw new UnusableRun(String.valueOf(refusal.getMessage()));
        }
    }

    private IntToDoubleFunction valuesAt(double[] z) {
        return j -> unknowns.get(j).value(z[j]);
    }

    /** The run is only started, and not finished, if no target depends on the cell's shape. */
    private Run simulate(Scenario scenario, long seed, List<Contour> nearby, WorkerPool pool) {
        Simulation simulation = new Simulation(scenario, seed, new Recording(0, false));
        return needsRun() ? simulation.finishFrom(nearby, pool) : simulation.start();
    }

    /**
     * Simulates one cell and predicts the targets.
     *
     * @param nearby the resting shape at similar parameters, or nothing
     * @throws UnusableRun if the parameters give no cell
     */
    Observation observe(ForwardModel.Request request, long seed, List<Contour> nearby, WorkerPool pool) {
        Scenario scenario = check(valuesAt(request.z()), keepsSetup() ? start.model() : null);
        Run run = simulate(scenario, seed, keepsSetup() ? nearby : List.of(), pool);
        CellResult cell = run.result();
        if (run.status().lostCell()) {
            throw new UnusableRun(String.join(" ", cell.warnings()));
        }
        Prediction prediction = new Prediction(targets.stream()
                .map(target -> target.predict(run, scenario, request.detailed()))
                .toList());
        List<Prediction> slopes = IntStream.range(0, request.withSlopes() ? unknowns.size() : 0)
                .mapToObj(j -> slope(request.z(), j, run, scenario.model(), prediction))
                .toList();
        Observation.Shape shape = request.withSlopes() || request.detailed()
                ? new Observation.Shape(cell.contours(), cell.patternContours())
                : new Observation.Shape(List.of(), List.of());
        return new Observation(prediction, slopes, List.of(shape), run.status() != Status.UNSETTLED);
    }

    /** The derivative by one unknown at the run's shape. It is a forward difference, or a backward one at a bound or refusal. */
    private Prediction slope(double[] z, int j, Run run, Model model, Prediction here) {
        Unknown unknown = unknowns.get(j);
        if (!has(unknown)
                || unknown.role() == ParameterRole.SETUP
                || targets.stream().noneMatch(Target::followsEnergy)) {
            return here.zeros();
        }
        double difference = needsRun() ? DIFFERENCE : DIFFERENCE / 30;
        for (double side : new double[] {1, -1}) {
            double[] moved = z.clone();
            moved[j] += side * difference;
            Optional<Scenario> other =
                    unknown.clamp(moved[j]) == moved[j] ? ifValid(valuesAt(moved), model) : Optional.empty();
            if (other.isPresent()) {
                Prediction there = new Prediction(IntStream.range(0, targets.size())
                        .mapToObj(t -> targets.get(t).followsEnergy()
                                ? targets.get(t).predict(run, other.get(), false)
                                : here.of(t))
                        .toList());
                return there.plus(-1, here).times(1 / (unknown.value(moved[j]) - unknown.value(z[j])));
            }
        }
        return here.zeros();
    }

    /** What a run of one of its scenarios warns of. That takes one more simulation, as checkpoints hold numbers only. */
    public List<String> warningsOf(Scenario scenario, long seed, WorkerPool pool) {
        return needsRun() ? simulate(scenario, seed, List.of(), pool).result().warnings() : List.of();
    }
}
