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
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.design.goal.TrialCell;
import org.micropotts.engine.work.run.Simulation;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.run.WorkerPool.Task;
import org.micropotts.engine.work.search.SearchFolder;

/** Scores designs by letting cells spread on them. Its results depend on design and seed alone. Thread-safe. */
public final class Scorer {
    private static final int MOST_REMEMBERED = 64;

    private final Brief brief;
    private final SearchFolder folder;
    private final WorkerPool pool;

    /** The cells of the references, which are the same from one design to the next. */
    private final Map<String, TrialCell> remembered = new ConcurrentHashMap<>();

    /**
     * A design's results.
     *
     * @param cells those of the first start, by variant; none if the scenario was refused
     */
    record Outcome(Score score, Map<String, TrialCell> cells) {}

    public Scorer(Brief brief, SearchFolder folder, WorkerPool pool) {
        this.brief = brief;
        this.folder = folder;
        this.pool = pool;
    }

    /** From one random place and at a coarse resolution in µm, which ranks designs about as well in a fraction of the time. */
    Score roughly(List<Double> point, double resolution, long seed) throws IOException {
        Map<String, ScenarioDocument> variants = brief.variants(point);
        variants.replaceAll((name, own) -> {
            if (brief.references().contains(name)) {
                return own;
            }
            // Whoever has set a resolution knows of details that a coarser one would miss.
            boolean set = Trees.find(own.root(), "solver.resolution").isPresent();
            Node.Scalar rough = Node.Scalar.of(Units.format(Math.min(resolution, brief.coarsest()), "um"));
            return (set ? own : own.with("solver.resolution", rough).with("lattice.spacing", rough))
                    .with("cell.position", Node.Scalar.of("random"));
        });
        return simulate(point, variants, 1, seed).score();
    }

    /** From the first so many places. On the lattice each design has the same seeds, which steadies the search. */
    Score score(List<Double> point, int starts) throws IOException {
        Task<Score> work = () ->
                simulate(point, brief.variants(point), starts, brief.seed()).score();
        return brief.onLattice()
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
            variants.forEach((name, own) -> scenarios.put(name, brief.checker().check(own)));
        } catch (FaultsException refusal) {
            return failed(point, String.valueOf(refusal.getMessage()), Map.of());
        }
        long[] seeds =
                new SplittableRandom(seed).longs(starts, 0, Long.MAX_VALUE).toArray();
        List<Task<Outcome>> tasks = new ArrayList<>();
        for (int place = 0; place < starts; place++) {
            int number = place;
            tasks.add(() -> from(number, point, scenarios, seeds[number]));
        }
        List<Outcome> outcomes = pool.all(tasks);
        List<Score> scores = outcomes.stream().map(Outcome::score).toList();
        return new Outcome(
                new Score(
                        point,
                        scores.stream().map(score -> score.rows().get(0)).toList(),
                        scores.stream()
                                .map(Score::failure)
                                .filter(cause -> !cause.isEmpty())
                                .findFirst()
                                .orElse("")),
                outcomes.get(0).cells());
    }

    private Outcome from(int place, List<Double> point, Map<String, Scenario> scenarios, long seed) {
        Map<String, TrialCell> cells = new LinkedHashMap<>();
        for (Map.Entry<String, Scenario> variant : scenarios.entrySet()) {
            Scenario scenario = variant.getValue();
            TrialCell cell = brief.references().contains(variant.getKey())
                    ? reference(scenario, seed)
                    : spread(moved(scenario, place, seed), seed);
            cells.put(variant.getKey(), cell);
            Status status = Status.of(cell.result().status());
            // The lattice still has means of a cell that drifts, but the contour solver has only a passing state.
            if (status.lostCell()
                    || (status == Status.UNSETTLED && cell.result().solver().equals("contour"))) {
                return failed(
                        point,
                        (variant.getKey().isEmpty() ? "a cell" : "a cell of " + variant.getKey()) + " ended "
                                + status.word() + ". "
                                + String.join(" ", cell.result().warnings()),
                        cells);
            }
        }
        return new Outcome(
                new Score(
                        point,
                        List.of(brief.goals().stream()
                                .map(goal -> goal.measure().applyAsDouble(cells))
                                .toList()),
                        ""),
                cells);
    }

    private Outcome failed(List<Double> point, String cause, Map<String, TrialCell> cells) {
        return new Outcome(
                new Score(point, List.of(Collections.nCopies(brief.goals().size(), Double.NaN)), cause), cells);
    }

    private Scenario moved(Scenario scenario, int place, long seed) {
        if (place == 0 || scenario.model().region().endless()) {
            return scenario;
        }
        Point at = StartingPlaces.of(scenario.model(), place, seed);
        return brief.checker()
                .check(scenario.document()
                        .with("cell.position", "[" + Units.format(at.x(), "") + ", " + Units.format(at.y(), "") + "]"));
    }

    private TrialCell reference(Scenario scenario, long seed) {
        long own = scenario.model().isRandom() ? seed : 0;
        String key = scenario.yaml(own);
        TrialCell cell = remembered.get(key);
        if (cell == null) {
            cell = spread(scenario, own);
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(key, cell);
            }
        }
        return cell;
    }

    private TrialCell spread(Scenario scenario, long seed) {
        Simulation simulation = new Simulation(scenario, seed, new Recording(Integer.MAX_VALUE, false));
        return new TrialCell(scenario, simulation.finish(pool).result());
    }
}
