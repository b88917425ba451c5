package org.micropotts.engine.work.design.trial;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.design.goal.TrialCell;
import org.micropotts.engine.work.run.Simulation;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.run.WorkerPool.Task;
import org.micropotts.engine.work.search.SearchFolder;

/** Scores designs by letting cells spread on them. Its results depend on design and seed alone. Thread-safe. */
public final class Scorer {
    private static final int MOST_CACHED = 64;

    private final DesignProblem problem;
    private final SearchFolder folder;
    private final WorkerPool pool;

    /** A cache of the reference variants' cells, which are the same from one design to the next. */
    private final Map<String, TrialCell> referenceCells = new ConcurrentHashMap<>();

    /**
     * A design's results.
     *
     * @param cells those of the first start, by variant; none if the scenario was refused
     */
    record Outcome(Score score, Map<String, TrialCell> cells) {}

    public Scorer(DesignProblem problem, SearchFolder folder, WorkerPool pool) {
        this.problem = problem;
        this.folder = folder;
        this.pool = pool;
    }

    /** Scores a design from one random place, at a coarse resolution in µm. That ranks designs about as well, and is quicker. */
    Score scoreCoarsely(List<Double> point, double resolution, long seed) throws IOException {
        Map<String, ScenarioDocument> variants = problem.variants(point);
        variants.replaceAll((name, own) -> {
            if (problem.references().contains(name)) {
                return own;
            }
            // A resolution that the user has set is kept, as the pattern may have details that need it.
            boolean set = Trees.find(own.root(), "solver.resolution").isPresent();
            Node.Scalar coarse = Node.Scalar.of(Units.format(Math.min(resolution, problem.coarsestResolution()), "um"));
            return (set ? own : own.with("solver.resolution", coarse).with("lattice.spacing", coarse))
                    .with("cell.position", Node.Scalar.of("random"));
        });
        return simulate(point, variants, 1, seed).score();
    }

    /**
     * Scores a design from a number of starting places. All designs share their seeds, so that noise hardly affects
     * their order. Scores with noise are slow to compute, so each is kept as a checkpoint.
     */
    Score score(List<Double> point, int starts) throws IOException {
        Task<Score> work = () ->
                simulate(point, problem.variants(point), starts, problem.seed()).score();
        return problem.noisy()
                ? folder.get(
                        starts + " at "
                                + point.stream().map(Double::toHexString).toList(),
                        work,
                        score -> score::save,
                        Score::restore)
                : work.call();
    }

    Outcome simulate(List<Double> point, Map<String, ScenarioDocument> variants, int starts, long seed)
            throws IOException {
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        try {
            variants.forEach(
                    (name, own) -> scenarios.put(name, problem.checker().check(own)));
        } catch (FaultsException refusal) {
            return failed(point, String.valueOf(refusal.getMessage()), Map.of());
        }
        long[] seeds =
                new SplittableRandom(seed).longs(starts, 0, Long.MAX_VALUE).toArray();
        List<Task<Outcome>> tasks = new ArrayList<>();
        for (int place = 0; place < starts; place++) {
            int number = place;
            tasks.add(() -> simulateFrom(number, point, scenarios, seeds[number]));
        }
        List<Outcome> outcomes = pool.all(tasks);
        List<Score> scores = outcomes.stream().map(Outcome::score).toList();
        List<List<Double>> rows =
                scores.stream().map(score -> score.rows().get(0)).toList();
        String failure = scores.stream()
                .map(Score::failure)
                .filter(cause -> !cause.isEmpty())
                .findFirst()
                .orElse("");
        return new Outcome(new Score(point, rows, failure), outcomes.get(0).cells());
    }

    private Outcome simulateFrom(int place, List<Double> point, Map<String, Scenario> scenarios, long seed) {
        Map<String, TrialCell> cells = new LinkedHashMap<>();
        for (Map.Entry<String, Scenario> variant : scenarios.entrySet()) {
            Scenario scenario = variant.getValue();
            TrialCell cell = problem.references().contains(variant.getKey())
                    ? reference(scenario, seed)
                    : run(startingAt(scenario, place, seed), seed);
            cells.put(variant.getKey(), cell);
            Status status = Status.of(cell.result().status());
            // A run with noise still has means of a cell that drifts; one without has only a passing state.
            if (status.lostCell()
                    || (status == Status.UNSETTLED
                            && !scenario.setup().capabilities().has(Feature.NOISE))) {
                return failed(
                        point,
                        (variant.getKey().isEmpty() ? "a cell" : "a cell of " + variant.getKey()) + " ended "
                                + status.word() + ". "
                                + String.join(" ", cell.result().warnings()),
                        cells);
            }
        }
        List<Double> row = problem.goals().stream()
                .map(goal -> goal.measure().applyAsDouble(cells))
                .toList();
        return new Outcome(new Score(point, List.of(row), ""), cells);
    }

    private Outcome failed(List<Double> point, String cause, Map<String, TrialCell> cells) {
        return new Outcome(
                new Score(point, List.of(Collections.nCopies(problem.goals().size(), Double.NaN)), cause), cells);
    }

    private Scenario startingAt(Scenario scenario, int place, long seed) {
        if (place == 0 || scenario.model().region().endless()) {
            return scenario;
        }
        Point at = StartingPlaces.of(scenario.model(), place, seed);
        return problem.checker()
                .check(scenario.document()
                        .with("cell.position", "[" + Units.format(at.x(), "") + ", " + Units.format(at.y(), "") + "]"));
    }

    private TrialCell reference(Scenario scenario, long seed) {
        long own = scenario.model().isRandom() ? seed : 0;
        String key = scenario.yaml(own);
        TrialCell cell = referenceCells.get(key);
        if (cell == null) {
            cell = run(scenario, own);
            if (referenceCells.size() < MOST_CACHED) {
                referenceCells.put(key, cell);
            }
        }
        return cell;
    }

    private TrialCell run(Scenario scenario, long seed) {
        Simulation simulation = new Simulation(scenario, seed, new Recording(Integer.MAX_VALUE, false));
        return new TrialCell(scenario, simulation.finish(pool).result());
    }
}
