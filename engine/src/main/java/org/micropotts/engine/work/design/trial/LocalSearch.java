package org.micropotts.engine.work.design.trial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.OptimizationData;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.MultivariateOptimizer;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.random.Well19937c;
import org.micropotts.engine.work.design.goal.CostFunction;
import org.micropotts.engine.work.design.goal.Score;

/**
 * One local search, by Hipparchus' optimisers: Nelder and Mead's simplex for a few coordinates, and CMA-ES for more. Neither needs
 * slopes, which a cell lacks where an arc appears or vanishes.
 */
final class LocalSearch {
    private static final int MOST_FOR_SIMPLEX = 3;

    /** The simplex stops when its corners move by less than this. */
    private static final double FINEST = 1e-5;

    /** A point outside the space is scored at the nearest point inside, plus this multiple of their squared distance. */
    private static final double PENALTY_OUTSIDE = 10;

    private final CostFunction costs;
    private final Trial trial;
    private final int budget;
    private final double softness;
    private final List<Score> scores = new ArrayList<>();

    /** Tries a design. */
    @FunctionalInterface
    interface Trial {
        Score at(List<Double> point) throws IOException;
    }

    /** Thrown to stop an optimiser, which has no other means for that. */
    private static final class Finished extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    LocalSearch(CostFunction costs, Trial trial, int budget, double softness) {
        this.softness = softness;
        this.costs = costs;
        this.trial = trial;
        this.budget = budget;
    }

    static boolean usesSimplex(int coordinates) {
        return coordinates <= MOST_FOR_SIMPLEX;
    }

    /** Returns all designs that it tried, of which the first is the origin. */
    List<Score> from(List<Double> origin, double step, long seed) throws IOException {
        double[] start = origin.stream().mapToDouble(Double::doubleValue).toArray();
        List<OptimizationData> problem = new ArrayList<>(List.of(
                MaxEval.unlimited(), new ObjectiveFunction(this::cost), GoalType.MINIMIZE, new InitialGuess(start)));
        MultivariateOptimizer optimizer;
        if (usesSimplex(start.length)) {
            optimizer = new SimplexOptimizer(new SimplePointChecker<>(0, FINEST));
            problem.add(new NelderMeadSimplex(
                    Arrays.stream(start).map(at -> at < 0.5 ? step : -step).toArray()));
        } else {
            optimizer = new CMAESOptimizer(budget, 0, true, 0, 0, new Well19937c(seed), false, null);
            problem.add(SimpleBounds.unbounded(start.length));
            problem.add(new CMAESOptimizer.Sigma(
                    Arrays.stream(start).map(at -> step).toArray()));
            problem.add(new CMAESOptimizer.PopulationSize(4 + (int) (3 * StrictMath.log(start.length))));
        }
        try {
            optimizer.optimize(problem.toArray(OptimizationData[]::new));
            return scores;
        } catch (Finished finished) {
            return scores;
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private double cost(double[] asked) {
        List<Double> point = Arrays.stream(asked)
                .map(coordinate -> Math.max(0, Math.min(1, coordinate)))
                .boxed()
                .toList();
        Score score;
        try {
            score = trial.at(point);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        scores.add(score);
        if (scores.size() >= budget || costs.isGoodEnough(score)) {
            throw new Finished();
        }
        return costs.cost(score, softness)
                + PENALTY_OUTSIDE
                        * IntStream.range(0, asked.length)
                                .mapToDouble(i -> asked[i] - point.get(i))
                                .map(distance -> distance * distance)
                                .sum();
    }
}
