package org.micropotts.engine.work.design.goal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Weighs the results of designs. A design is as good as from its worst start, or on the lattice as the mean of its runs. */
public final class Objective {
    /** Of a goal without a result; more than any miss that a search needs to tell apart. */
    private static final double COST_OF_NOTHING = 1e4;

    /** A search ends once all values are met to this part of their tolerances. */
    private static final double CLOSE_ENOUGH = 0.05;

    private final List<Goal> goals;
    private final boolean averaged;
    private final double[] scales;

    /** The survey gives each goal its scale: the largest result that it came upon. */
    public Objective(List<Goal> goals, boolean averaged, List<Score> survey) {
        this.goals = goals;
        this.averaged = averaged;
        scales = IntStream.range(0, goals.size())
                .mapToDouble(goal -> survey.stream()
                        .flatMapToDouble(score -> score.column(goal))
                        .map(Math::abs)
                        .filter(value -> value > 0 && Double.isFinite(value))
                        .max()
                        .orElse(1))
                .toArray();
    }

    /** The result that is reported: that from the scenario's own start, or on the lattice the mean. */
    public double reached(Score score, int goal) {
        return averaged && !goals.get(goal).isLimit()
                ? score.column(goal).average().orElseThrow()
                : score.rows().get(0).get(goal);
    }

    private DoubleStream judged(Score score, int goal) {
        return averaged ? DoubleStream.of(reached(score, goal)) : score.column(goal);
    }

    public double cost(Score score) {
        return cost(score, 0);
    }

    /** What a descent minimises. With slack, it can cross bounds a little, and need not creep along them. */
    public double cost(Score score, double slack) {
        return IntStream.range(0, goals.size())
                .mapToDouble(goal -> judged(score, goal)
                        .map(value -> goals.get(goal).aim().cost(value, scales[goal], slack))
                        .map(cost -> Double.isFinite(cost) ? cost : isUnlimited(score, goal) ? 0 : COST_OF_NOTHING)
                        .max()
                        .orElseThrow())
                .sum();
    }

    /** A pattern without any gap has an infinitely wide one. */
    private boolean isUnlimited(Score score, int goal) {
        return goals.get(goal).isLimit() && reached(score, goal) == Double.POSITIVE_INFINITY;
    }

    public boolean meets(Score score, int goal) {
        return isWithin(score, goal, 1);
    }

    private boolean isWithin(Score score, int goal, double part) {
        Aim aim = goals.get(goal).aim();
        return isUnlimited(score, goal)
                || judged(score, goal).allMatch(value -> aim.miss(value, scales[goal]) <= part * aim.tolerance());
    }

    /** Whether no design could do better by enough to matter. */
    public boolean isFinal(Score score) {
        return IntStream.range(0, goals.size())
                .allMatch(goal -> !goals.get(goal).aim().isExtreme() && isWithin(score, goal, CLOSE_ENOUGH));
    }

    /** The difference between two results for a goal, relative to the first, or to the goal's scale if the aim is 0. */
    public double difference(int goal, double result, double other) {
        Aim aim = goals.get(goal).aim();
        return Math.abs(other - result)
                / (result == 0 || (aim.kind() == Aim.Kind.VALUE && aim.lower() == 0) ? scales[goal] : Math.abs(result));
    }

    /** The best first: those that can be made, among these those that keep all bounds, and then by cost. */
    public Comparator<Score> ranking() {
        return Comparator.<Score, Boolean>comparing(score -> fails(score, Goal::isLimit))
                .thenComparing(score -> fails(score, goal -> goal.aim().kind() == Aim.Kind.BOUNDS))
                .thenComparingDouble(this::cost);
    }

    private boolean fails(Score score, Predicate<Goal> counted) {
        return !score.failure().isEmpty()
                || IntStream.range(0, goals.size())
                        .anyMatch(goal -> counted.test(goals.get(goal)) && !meets(score, goal));
    }
}
