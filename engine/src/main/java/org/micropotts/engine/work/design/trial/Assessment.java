package org.micropotts.engine.work.design.trial;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.DesignResult;
import org.micropotts.engine.host.scenario.ParameterRole;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.Setting;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.work.design.goal.CostFunction;
import org.micropotts.engine.work.design.goal.Goal;
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.design.goal.TrialCell;
import org.micropotts.engine.work.design.space.DesignSpace;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.run.WorkerPool.Task;

/** Runs the best designs again, and the winner also on the lattice and with other tensions, and warns of what is amiss. */
public final class Assessment {
    /** The winner and its runners-up. */
    static final int FINALISTS = 4;

    private static final List<Integer> PERCENT_OFF = List.of(-20, 20);

    /** Results that differ by more than this fraction are worth a warning. */
    private static final double NOTABLE_DIFFERENCE = 0.05;

    private static final String UNCONFIRMED = "The lattice could not confirm the design: ";

    private final DesignProblem problem;
    private final Scorer scorer;
    private final CostFunction costs;
    private final List<Finalist> ranking = new ArrayList<>();
    private final List<Finalist> sensitivity = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Optional<Finalist> lattice;

    /** A design with its results. */
    public record Finalist(
            String name,
            Score score,
            Map<String, DesignSpace.NumberWithUnit> values,
            List<Double> results,
            Map<String, TrialCell> trialCells,
            Map<String, List<Contour>> outlines)
            implements DesignResult.Candidate {
        @Override
        public Map<String, String> parameters() {
            Map<String, String> parameters = new LinkedHashMap<>();
            values.forEach((path, number) -> parameters.put(path, Units.format(number.value(), number.unit())));
            return parameters;
        }

        @Override
        public Map<String, CellResult> cells() {
            Map<String, CellResult> cells = new LinkedHashMap<>();
            trialCells.forEach((variant, cell) -> cells.put(variant, cell.result()));
            return cells;
        }
    }

    private record Verdict(String name, String wanted, double reached, double lowest, double highest, boolean met)
            implements DesignResult.Goal {}

    public Assessment(DesignProblem problem, Scorer scorer, DesignSearch.Result found, WorkerPool pool)
            throws IOException {
        this.problem = problem;
        this.scorer = scorer;
        costs = found.costs();
        List<Task<Finalist>> tasks = new ArrayList<>();
        for (Score score : found.ranking()) {
            tasks.add(task(
                    tasks.isEmpty() ? "best" : "runner-up",
                    score.point(),
                    problem.variants(score.point()),
                    problem.starts()));
        }
        ranking.addAll(pool.all(tasks));
        Finalist winner = ranking.remove(0);
        if (winner.trialCells().isEmpty()) {
            throw new InputException(
                    "the best design cannot be run: " + winner.score().failure());
        }
        ranking.removeIf(finalist -> !finalist.score().failure().isEmpty());
        ranking.sort(Comparator.comparing(Finalist::score, costs.ranking()));
        ranking.add(0, winner);

        Optional<Task<Finalist>> check = problem.noisy()
                ? Optional.empty()
                : problem.solvers().taking(true).map(solver -> onSolver(solver, winner));
        List<Task<Finalist>> others = new ArrayList<>(check.stream().toList());
        others.addAll(withOtherTensions(winner));
        sensitivity.addAll(pool.all(others));
        Optional<Finalist> checked = check.map(task -> sensitivity.remove(0));
        lattice = checked.filter(finalist -> !finalist.trialCells().isEmpty());
        warnAboutGoals(winner);
        if (checked.isPresent()) {
            compare(winner, checked.get());
        } else if (!problem.noisy()) {
            warnings.add(UNCONFIRMED + problem.solvers().refusals(true));
        }
    }

    private Task<Finalist> onSolver(Capabilities solver, Finalist winner) {
        Map<String, ScenarioDocument> variants = problem.variants(winner.score().point());
        variants.replaceAll((name, own) -> own.with("solver", solver.solver()));
        return task("on the lattice", winner.score().point(), variants, 1);
    }

    /** Simulates a design with new seeds, since the search has favoured designs that were lucky with its own. */
    private Task<Finalist> task(String name, List<Double> point, Map<String, ScenarioDocument> variants, int starts) {
        return () -> {
            Scorer.Outcome outcome = scorer.simulate(point, variants, starts, ~problem.seed());
            Map<String, List<Contour>> outlines = new LinkedHashMap<>();
            problem.goals()
                    .forEach(goal -> goal.outlines()
                            .forEach((variant, shape) -> Optional.ofNullable(
                                            outcome.cells().get(variant))
                                    .ifPresent(cell -> outlines.put(
                                            variant, shape.over(cell.result().contours())))));
            return new Finalist(
                    name,
                    outcome.score(),
                    problem.space().values(point),
                    IntStream.range(0, problem.goals().size())
                            .mapToObj(goal -> costs.reached(outcome.score(), goal))
                            .toList(),
                    outcome.cells(),
                    outlines);
        };
    }

    /** The winner with each force of the energy lowered and raised in turn, in all variants that have it. */
    private List<Task<Finalist>> withOtherTensions(Finalist winner) {
        Set<String> paths = new LinkedHashSet<>();
        winner.trialCells()
                .values()
                .forEach(cell -> cell.scenario().settings().forEach((path, setting) -> {
                    if (path.startsWith("energy.")
                            && cell.scenario().roleOf(path) == ParameterRole.FORCE
                            && setting.number().orElse(0) != 0) {
                        paths.add(path);
                    }
                }));
        List<Task<Finalist>> tasks = new ArrayList<>();
        for (String path : paths) {
            for (int percent : PERCENT_OFF) {
                Map<String, ScenarioDocument> variants =
                        problem.variants(winner.score().point());
                winner.trialCells()
                        .forEach((name, cell) -> scaled(cell.scenario(), path, 100 + percent)
                                .ifPresent(changed -> variants.put(name, changed)));
                tasks.add(task(
                        path + (percent > 0 ? " +" : " ") + percent + " %",
                        winner.score().point(),
                        variants,
                        problem.noisy() ? problem.starts() : 1));
            }
        }
        return tasks;
    }

    /** The scenario with a number at a percentage of its value; nothing if it has no such number. */
    private static Optional<ScenarioDocument> scaled(Scenario scenario, String path, int percent) {
        return scenario.setting(path)
                .map(Setting::number)
                .filter(OptionalDouble::isPresent)
                .map(number -> scenario.documentAt(Map.of(path, number.getAsDouble() * percent / 100)));
    }

    private void warnAboutGoals(Finalist winner) {
        List<DesignResult.Goal> verdicts = goals();
        for (int i = 0; i < verdicts.size(); i++) {
            DesignResult.Goal verdict = verdicts.get(i);
            String range = number(verdict.lowest()) + " to " + number(verdict.highest());
            double spread = costs.difference(i, verdict.lowest(), verdict.highest());
            if (!verdict.met()) {
                warnings.add("The goal " + verdict.name() + " is not met: it should be " + verdict.wanted()
                        + ", and the nearest result is " + number(verdict.reached())
                        + (spread > NOTABLE_DIFFERENCE / 10 && !problem.noisy()
                                ? ", or " + range + " by where the cell starts."
                                : "."));
            } else if (spread > NOTABLE_DIFFERENCE && !problem.noisy()) {
                warnings.add(verdict.name() + " depends on where the cell starts: it ranges from " + range + ".");
            }
            if (problem.noisy() && spread / Math.sqrt(problem.starts()) > 2 * NOTABLE_DIFFERENCE) {
                warnings.add(verdict.name() + " ranges from " + range
                        + " among the runs, so its mean is uncertain; raise design.starts or run.average.");
            }
        }
        if (!winner.score().failure().isEmpty()) {
            warnings.add("On the best design " + winner.score().failure());
        }
        if (!isMet() || problem.goals().stream().anyMatch(goal -> goal.wanted().isExtreme())) {
            problem.space()
                    .atBounds(winner.score().point())
                    .forEach(path -> warnings.add(path + " ended at its bound; a better design may lie beyond it."));
        }
        addWarningsOf(winner, "");
    }

    private void compare(Finalist winner, Finalist checked) {
        if (!checked.score().failure().isEmpty()) {
            warnings.add(UNCONFIRMED + checked.score().failure());
            return;
        }
        for (int i = 0; i < problem.goals().size(); i++) {
            double result = winner.results().get(i);
            if (Double.isFinite(result)
                    && !(costs.difference(i, result, checked.results().get(i)) <= NOTABLE_DIFFERENCE)) {
                warnings.add("On the lattice " + problem.goals().get(i).name() + " is "
                        + number(checked.results().get(i)) + ", against " + number(result) + " in the continuum.");
                addWarningsOf(checked, "On the lattice: ");
            }
        }
    }

    private void addWarningsOf(Finalist finalist, String prefix) {
        finalist.cells()
                .forEach((variant, cell) -> cell.warnings()
                        .forEach(
                                warning -> warnings.add(prefix + (variant.isEmpty() ? "" : variant + ": ") + warning)));
    }

    /** A result in a message. */
    public static String number(double value) {
        return Double.isFinite(value) ? Units.rounded(value, "") : "none";
    }

    /** Each goal beside the winner's result. */
    public List<DesignResult.Goal> goals() {
        Score score = ranking.get(0).score();
        return IntStream.range(0, problem.goals().size())
                .<DesignResult.Goal>mapToObj(i -> {
                    Goal goal = problem.goals().get(i);
                    String wanted = goal.outlines().isEmpty()
                            ? goal.wanted().describe()
                            : "an intersection over union of "
                                    + number(1 - goal.wanted().tolerance()) + " or more";
                    return new Verdict(
                            goal.name(),
                            wanted,
                            costs.reached(score, i),
                            score.column(i).min().orElseThrow(),
                            score.column(i).max().orElseThrow(),
                            costs.meets(score, i));
                })
                .toList();
    }

    public boolean isMet() {
        return goals().stream().allMatch(DesignResult.Goal::met);
    }

    /** The winner first. */
    public List<Finalist> ranking() {
        return List.copyOf(ranking);
    }

    public Optional<Finalist> lattice() {
        return lattice;
    }

    public List<Finalist> sensitivity() {
        return List.copyOf(sensitivity);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
