package org.micropotts.engine.work.design.goal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turns the results of a design into one cost. Without noise a design counts with its worst start for each goal; with
 * noise it counts with the mean of its runs.
 */
public final class CostFunction {
    /** The cost of a goal that has no result. It exceeds any cost that a search needs to tell from another. */
    private static final double COST_WITHOUT_RESULT = 1e4;

    /** A search ends once all values are met to this fraction of their tolerances. */
    private static final double CLOSE_ENOUGH = 0.05;

    private final List<Goal> goals;
    private final boolean averaged;
    private final double[] scales;

    /** The survey gives each goal its scale: the largest result that it came upon. */
    public CostFunction(List<Goal> goals, boolean averaged, List<Score> survey) {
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

    /** The result that is reported: that from the scenario's own start, or with noise the mean. */
    public double reached(Score score, int goal) {
        return averaged && !goals.get(goal).isFabricationLimit()
                ? score.column(goal).average().orElseThrow()
                : score.rows().get(0).get(goal);
    }

    private DoubleStream judgedResults(Score score, int goal) {
        return averaged ? DoubleStream.of(reached(score, goal)) : score.column(goal);
    }

    public double cost(Score score) {
        return cost(score, 0);
    }

    /**
     * What a local search minimises.
     *
     * @param softness the relative miss up to which crossing a bound is cheap, so that a search need not creep along it
     */
    public double cost(Score score, double softness) {
        return IntStream.range(0, goals.size())
                .mapToDouble(goal -> judgedResults(score, goal)
                        .map(value -> goals.get(goal).wanted().cost(value, scales[goal], softness))
                        .map(cost -> Double.isFinite(cost) ? cost : isUnlimited(score, goal) ? 0 : COST_WITHOUT_RESULT)
                        .max()
                        .orElseThrow())
                .sum();
    }

    /** A pattern without any gap has an infinitely wide one. */
    private boolean isUnlimited(Score score, int goal) {
        return goals.get(goal).isFabricationLimit() && reached(score, goal) == Double.POSITIVE_INFINITY;
    }

    public boolean meets(Score score, int goal) {
        return isWithin(score, goal, 1);
    }

    private boolean isWithin(Score score, int goal, double fraction) {
        WantedValue wanted = goals.get(goal).wanted();
        return isUnlimited(score, goal)
                || judgedResults(score, goal)
                        .allMatch(value -> wanted.miss(value, scales[goal]) <= fraction * wanted.tolerance());
    }

    /** Whether no design could do better by enough to matter. */
    public boolean isGoodEnough(Score score) {
        return IntStream.range(0, goals.size())
                .allMatch(goal -> !goals.get(goal).wanted().isExtreme() && isWithin(score, goal, CLOSE_ENOUGH));
    }

    /** The difference between two results for a goal, relative to the first, or to the goal's scale if 0 is wanted. */
    public double difference(int goal, double result, double other) {
        WantedValue wanted = goals.get(goal).wanted();
        return Math.abs(other - result)
                / (result == 0 || (wanted.kind() == WantedValue.Kind.VALUE && wanted.lower() == 0)
                        ? scales[goal]
                        : Math.abs(result));
    }

    /** The best first: by whether the pattern can be made, then by whether all bounds hold, and then by cost. */
    public Comparator<Score> ranking() {
        return Comparator.<Score, Boolean>comparing(score -> fails(score, Goal::isFabricationLimit))
                .thenComparing(score -> fails(score, goal -> goal.wanted().kind() == WantedValue.Kind.BOUNDS))
                .thenComparingDouble(this::cost);
    }

    /** The cheapest first, whether or not they keep the bounds. */
    public Comparator<Score> byCost(double softness) {
        return Comparator.comparingDouble(score -> cost(score, softness));
    }

    private boolean fails(Score score, Predicate<Goal> counted) {
        return !score.failure().isEmpty()
                || IntStream.range(0, goals.size())
                        .anyMatch(goal -> counted.test(goals.get(goal)) && !meets(score, goal));
    }
}
