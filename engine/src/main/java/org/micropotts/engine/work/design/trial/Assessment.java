package org.micropotts.engine.work.design.trial;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.DesignResult;
import org.micropotts.engine.host.scenario.ParameterRole;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.work.design.goal.Goal;
import org.micropotts.engine.work.design.goal.Objective;
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.design.goal.TrialCell;
import org.micropotts.engine.work.design.space.Space;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.run.WorkerPool.Task;

/** Runs the best designs again, and the winner also on the lattice and with other tensions. */
public final class Assessment {
    /** The winner and its runners-up. */
    static final int FINALISTS = 4;

    private static final List<Integer> PERCENT_OFF = List.of(-20, 20);

    /** Results that differ by more than this part are worth a warning. */
    private static final double NOTABLE = 0.05;

    private final Brief brief;
    private final Scorer scorer;
    private final Objective objective;
    private final List<Finalist> ranking = new ArrayList<>();
    private final List<Finalist> sensitivity = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Optional<Finalist> lattice;

    /** A design with its results. */
    public record Finalist(
            String name,
            Score score,
            Map<String, Space.Dimension> dimensions,
            List<Double> results,
            Map<String, TrialCell> trialCells,
            Map<String, List<Contour>> outlines)
            implements DesignResult.Candidate {
        @Override
        public Map<String, String> parameters() {
            Map<String, String> parameters = new LinkedHashMap<>();
            dimensions.forEach((path, number) -> parameters.put(path, Units.format(number.value(), number.unit())));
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

    public Assessment(Brief brief, Scorer scorer, DesignSearch.End end, WorkerPool pool) throws IOException {
        this.brief = brief;
        this.scorer = scorer;
        objective = end.objective();
        List<Task<Finalist>> tasks = new ArrayList<>();
        for (Score score : end.ranking()) {
            tasks.add(task(
                    tasks.isEmpty() ? "best" : "runner-up",
                    score.point(),
                    brief.variants(score.point()),
                    brief.starts()));
        }
        ranking.addAll(pool.all(tasks));
        Finalist winner = ranking.remove(0);
        if (winner.trialCells().isEmpty()) {
            throw new InputException(
                    "the best design cannot be run: " + winner.score().failure());
        }
        ranking.removeIf(finalist -> !finalist.score().failure().isEmpty());
        ranking.sort(Comparator.comparing(Finalist::score, objective.ranking()));
        ranking.add(0, winner);

        List<Task<Finalist>> checks = new ArrayList<>();
        if (!brief.onLattice()) {
            Map<String, ScenarioDocument> variants =
                    brief.variants(winner.score().point());
            variants.replaceAll((name, own) -> own.with("solver", "potts"));
            checks.add(task("on the lattice", winner.score().point(), variants, 1));
        }
        checks.addAll(withOtherTensions(winner));
        sensitivity.addAll(pool.all(checks));
        Optional<Finalist> checked = brief.onLattice() ? Optional.empty() : Optional.of(sensitivity.remove(0));
        lattice = checked.filter(finalist -> !finalist.trialCells().isEmpty());
        warnOf(winner);
        checked.ifPresent(finalist -> compare(winner, finalist));
    }

    /** The seeds are not those of the search, which has favoured designs that were lucky with them. */
    private Task<Finalist> task(String name, List<Double> point, Map<String, ScenarioDocument> variants, int starts) {
        return () -> {
            Scorer.Outcome outcome = scorer.simulate(point, variants, starts, ~brief.seed());
            Map<String, List<Contour>> outlines = new LinkedHashMap<>();
            brief.goals()
                    .forEach(goal -> goal.outlines()
                            .forEach((variant, shape) -> Optional.ofNullable(
                                            outcome.cells().get(variant))
                                    .ifPresent(cell -> outlines.put(
                                            variant, shape.over(cell.result().contours())))));
            return new Finalist(
                    name,
                    outcome.score(),
                    brief.space().dimensions(point),
                    IntStream.range(0, brief.goals().size())
                            .mapToObj(goal -> objective.reached(outcome.score(), goal))
                            .toList(),
                    outcome.cells(),
                    outlines);
        };
    }

    /** Each force of the energy that all cells share, in turn, in all variants that have it. */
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
                        brief.variants(winner.score().point());
                winner.trialCells()
                        .forEach((name, cell) -> cell.scenario()
                                .setting(path)
                                .filter(setting -> setting.number().isPresent())
                                .ifPresent(setting -> variants.put(
                                        name,
                                        cell.scenario()
                                                .documentAt(Map.of(
                                                        path,
                                                        setting.number().getAsDouble() * (100 + percent) / 100)))));
                tasks.add(task(
                        path + (percent > 0 ? " +" : " ") + percent + " %",
                        winner.score().point(),
                        variants,
                        brief.onLattice() ? brief.starts() : 1));
            }
        }
        return tasks;
    }

    private void warnOf(Finalist winner) {
        List<DesignResult.Goal> verdicts = goals();
        for (int i = 0; i < verdicts.size(); i++) {
            DesignResult.Goal verdict = verdicts.get(i);
            String range = number(verdict.lowest()) + " to " + number(verdict.highest());
            double spread = objective.difference(i, verdict.lowest(), verdict.highest());
            if (!verdict.met()) {
                warnings.add("The goal " + verdict.name() + " is not met: it should be " + verdict.wanted()
                        + ", and the nearest result is " + number(verdict.reached())
                        + (spread > NOTABLE / 10 && !brief.onLattice()
                                ? ", or " + range + " by where the cell starts."
                                : "."));
            } else if (spread > NOTABLE && !brief.onLattice()) {
                warnings.add(verdict.name() + " depends on where the cell starts: it ranges from " + range + ".");
            }
            if (brief.onLattice() && spread / Math.sqrt(brief.starts()) > 2 * NOTABLE) {
                warnings.add(verdict.name() + " ranges from " + range
                        + " among the runs, so its mean is uncertain; raise design.starts or run.average.");
            }
        }
        if (!winner.score().failure().isEmpty()) {
            warnings.add("On the best design " + winner.score().failure());
        }
        if (!isMet() || brief.goals().stream().anyMatch(goal -> goal.aim().isExtreme())) {
            brief.space()
                    .atBounds(winner.score().point())
                    .forEach(path -> warnings.add(path + " ended at its bound; a better design may lie beyond it."));
        }
        passOn(winner, "");
    }

    private void compare(Finalist winner, Finalist checked) {
        if (!checked.score().failure().isEmpty()) {
            warnings.add("The lattice could not confirm the design: "
                    + checked.score().failure());
            return;
        }
        for (int i = 0; i < brief.goals().size(); i++) {
            double result = winner.results().get(i);
            if (Double.isFinite(result)
                    && !(objective.difference(i, result, checked.results().get(i)) <= NOTABLE)) {
                warnings.add("On the lattice " + brief.goals().get(i).name() + " is "
                        + number(checked.results().get(i)) + ", against " + number(result) + " in the continuum.");
                passOn(checked, "On the lattice: ");
            }
        }
    }

    private void passOn(Finalist finalist, String prefix) {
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
        return IntStream.range(0, brief.goals().size())
                .<DesignResult.Goal>mapToObj(i -> {
                    Goal goal = brief.goals().get(i);
                    String wanted = goal.outlines().isEmpty()
                            ? goal.aim().describe()
                            : "an intersection over union of "
                                    + number(1 - goal.aim().tolerance()) + " or more";
                    return new Verdict(
                            goal.name(),
                            wanted,
                            objective.reached(score, i),
                            score.column(i).min().orElseThrow(),
                            score.column(i).max().orElseThrow(),
                            objective.meets(score, i));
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
