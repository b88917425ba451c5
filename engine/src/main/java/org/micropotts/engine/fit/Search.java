package org.micropotts.engine.fit;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;

/**
 * A Gauss–Newton search with a trust region, in which runs are the cost. It first fits the tensions at fixed shapes, at
 * one run for each step. Then it probes how the shape responds, and averages several runs at each step.
 */
final class Search {
    /** Distances are in steps of {@link Unknown}, which are factors of about 1.35. */
    private static final double REACH = 4;

    private static final double CLOSE = 0.3;
    private static final double STALE = 1.5;
    private static final int APPROACHES = 4;
    private static final int ROUNDS = 10;
    private static final int FRESH_PROBES = 2;
    private static final int ROUNDS_WITHOUT_RUNS = 100;

    private final Problem problem;
    private final Runs runs;
    private boolean converged;
    private Optional<String> obstacle = Optional.empty();

    Search(Problem problem, Runs runs) {
        this.problem = problem;
        this.runs = runs;
    }

    /** The last step, and the point that it leads to. */
    static final class End {
        final Step step;
        final double[] z;

        End(Step step, double[] z) {
            this.step = step;
            this.z = z;
        }
    }

    boolean converged() {
        return converged;
    }

    /** Why the last point that had no cell had none. */
    Optional<String> obstacle() {
        return obstacle;
    }

    End run() throws IOException {
        double[] z = problem.hasFields() ? approach() : problem.start();
        int replicates = problem.needsRuns() ? problem.replicates() : 1;
        double reach = REACH;
        double[] probed = z;
        End best = null;
        int attempt = 0;
        for (int round = 1; round <= (problem.needsRuns() ? ROUNDS : ROUNDS_WITHOUT_RUNS) && !converged; round++) {
            String stage = problem.needsRuns() ? "round " + round : "fitting";
            Optional<Misfit> found =
                    observe(stage, z, replicates, best == null ? ShapeResponse.NONE : best.step.misfit.local.shape);
            boolean worse = best != null && found.isPresent() && isWorse(found.get(), best.step.misfit);
            if (best != null && worse && problem.needsRuns() && attempt < FRESH_PROBES) {
                // The runs contradict the probed response, and a shorter step would follow it still.
                LocalModel local = best.step.misfit.local;
                Step step = new Step(
                        new Misfit(local.with(ShapeResponse.probe(local, runs, stage + ", shapes", ++attempt))));
                reach = Math.max(1, reach / 2);
                best = new End(step, step.within(reach));
                probed = local.centre;
            } else if (best != null && (worse || found.isEmpty())) {
                reach = Arithmetic.distance(z, best.step.misfit.local.centre) / 2.5;
                best = new End(best.step, best.step.within(reach));
                converged = found.isPresent() && reach <= (problem.needsRuns() ? CLOSE : 1e-4);
            } else {
                Misfit misfit = found.orElseThrow(this::cannotStart);
                if (problem.needsRuns() && (best == null || Arithmetic.distance(z, probed) > STALE)) {
                    misfit = new Misfit(
                            misfit.local.with(ShapeResponse.probe(misfit.local, runs, stage + ", shapes", 0)));
                    probed = z;
                }
                Step step = new Step(misfit);
                best = new End(step, step.within(reach));
                converged = isSmall(best, reach);
                reach = Math.min(REACH, 1.5 * reach);
            }
            z = best.z;
        }
        return Objects.requireNonNull(best);
    }

    /** Ends at a point that has a cell. */
    private double[] approach() throws IOException {
        Misfit here =
                observe("first run", problem.start(), 1, ShapeResponse.NONE).orElseThrow(this::cannotStart);
        double reach = REACH;
        for (int n = 1; n <= APPROACHES; n++) {
            double[] next = new Step(here).within(reach);
            double distance = Arithmetic.distance(next, here.local.centre);
            if (distance < CLOSE) {
                break;
            }
            Optional<Misfit> there = observe("approach " + n, next, 1, ShapeResponse.NONE);
            if (there.isPresent() && !isWorse(there.get(), here)) {
                here = there.get();
            } else {
                reach = distance / 2.5;
            }
        }
        return here.local.centre;
    }

    private InputException cannotStart() {
        return new InputException("the fit cannot start from the scenario's values"
                + (problem.name().isEmpty() ? "" : " in " + problem.name()) + ": " + obstacle.orElse(""));
    }

    private Optional<Misfit> observe(String stage, double[] z, int replicates, ShapeResponse shape) throws IOException {
        List<Runs.Answer> answers = runs.all(
                stage,
                IntStream.range(0, replicates)
                        .mapToObj(r -> new Runs.Request(z, r, r == 0))
                        .toList());
        for (Runs.Answer answer : answers) {
            UnusableRun failure = answer.failure();
            if (failure != null) {
                obstacle = Optional.of(String.valueOf(failure.getMessage()));
                return Optional.empty();
            }
        }
        return Optional.of(new Misfit(new LocalModel(problem, z, answers, shape)));
    }

    private boolean isWorse(Misfit next, Misfit last) {
        double before = last.at(last.local.centre);
        return next.at(next.local.centre) > before * (problem.needsRuns() ? 1.01 : 1) + 2 * last.runNoise();
    }

    private boolean isSmall(End end, double reach) {
        Misfit misfit = end.step.misfit;
        double before = misfit.at(misfit.local.centre);
        double gain = before - misfit.at(end.z);
        double distance = Arithmetic.distance(end.z, misfit.local.centre);
        if (!problem.needsRuns()) {
            return distance < 1e-4 || gain <= 1e-10 * before;
        }
        return distance <= Math.min(CLOSE, 0.9 * reach)
                || (distance <= STALE && gain <= misfit.runNoise())
                || gain <= 1e-3 * before;
    }
}
