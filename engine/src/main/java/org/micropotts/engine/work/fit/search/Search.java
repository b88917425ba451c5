package org.micropotts.engine.work.fit.search;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.engine.work.fit.measurement.UnusableRun;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.simulation.Observer;
import org.micropotts.engine.work.fit.simulation.Problem;
import org.micropotts.engine.work.search.Unknown;

/**
 * A Gauss–Newton search with a trust region, built to need few simulations. It first fits the tensions at fixed shapes,
 * at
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
    private final Observer runs;
    private boolean converged;
    private Optional<String> obstacle = Optional.empty();

    Search(Problem problem, Observer runs) {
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

    /** Why the last unusable run gave no cell. */
    Optional<String> obstacle() {
        return obstacle;
    }

    End run() throws IOException {
        LocalModel approached = problem.hasFields() ? approach() : null;
        double[] z = approached == null ? problem.start() : approached.centre;
        int replicates = problem.isNoisy() ? problem.replicates() : 1;
        double reach = REACH;
        double[] probed = z;
        End best = null;
        int attempt = 0;
        for (int round = 1; round <= (problem.needsRuns() ? ROUNDS : ROUNDS_WITHOUT_RUNS) && !converged; round++) {
            String stage = problem.needsRuns() ? "round " + round : "fitting";
            Optional<Misfit> found = observe(
                    stage, z, replicates, problem.isExact(), best == null ? approached : best.step.misfit.local);
            boolean worse = best != null && found.isPresent() && isWorse(found.get(), best.step.misfit);
            if (best != null && worse && problem.needsRuns() && attempt < FRESH_PROBES) {
                // The runs contradict the probed slopes. A shorter step would use the same slopes, so probe again.
                LocalModel local = best.step.misfit.local;
                Step step = new Step(
                        new Misfit(local.with(ShapeResponse.probe(local, runs, stage + ", shapes", ++attempt))));
                reach = Math.max(1, reach / 2);
                best = new End(step, step.within(reach));
                probed = local.centre;
            } else if (best != null && (worse || found.isEmpty())) {
                reach = Arithmetic.distance(z, best.step.misfit.local.centre) / 2.5;
                best = new End(best.step, best.step.within(reach));
                converged = found.isPresent() && reach <= close();
            } else {
                Misfit misfit = found.orElseThrow(this::cannotStart);
                if (problem.needsRuns() && (best == null || Arithmetic.distance(z, probed) > STALE)) {
                    misfit = new Misfit(
                            misfit.local.with(ShapeResponse.probe(misfit.local, runs, stage + ", shapes", 0)));
                    probed = z;
                }
                Step step = new Step(misfit);
                best = new End(step, step.within(reach));
                if (problem.isNoisy() && z.length > 1 && isSmall(best, reach)) {
                    LocalModel local = misfit.local;
                    step = new Step(
                            new Misfit(local.with(local.shape.along(step.weakest(), local, runs, stage + ", shapes"))));
                    best = new End(step, step.within(reach));
                }
                converged = isSmall(best, reach) && (!problem.isNoisy() || !step.hasValley || isWithinError(best));
                reach = Math.min(REACH, 1.5 * reach);
            }
            z = best.z;
        }
        End last = Objects.requireNonNull(best);
        // The finer aim of a search without noise is worth some rounds, but missing it is no failure.
        converged |= problem.isExact()
                && obstacle.isEmpty()
                && Arithmetic.distance(last.z, last.step.misfit.local.centre) <= CLOSE;
        return last;
    }

    /** Fits at fixed shapes, with one run per step. It ends at a point whose run gave a cell. */
    private LocalModel approach() throws IOException {
        Misfit here = observe("first run", problem.start(), 1, false, null).orElseThrow(this::cannotStart);
        double reach = REACH;
        for (int n = 1; n <= APPROACHES; n++) {
            double[] next = new Step(here).within(reach);
            double distance = Arithmetic.distance(next, here.local.centre);
            if (distance < CLOSE) {
                break;
            }
            Optional<Misfit> there = observe("approach " + n, next, 1, false, null);
            if (there.isPresent() && !isWorse(there.get(), here)) {
                here = there.get();
            } else {
                reach = distance / 2.5;
            }
        }
        return here.local;
    }

    private InputException cannotStart() {
        return new InputException("the fit cannot start from the scenario's values"
                + (problem.name().isEmpty() ? "" : " in " + problem.name()) + ": " + obstacle.orElse(""));
    }

    /** It takes over the last model's response of the shape, and close to it in a detailed search the other slopes too. */
    private Optional<Misfit> observe(
            String stage, double[] z, int replicates, boolean detailed, @Nullable LocalModel last) throws IOException {
        Observer.Answer known =
                detailed && last != null && Arithmetic.distance(z, last.centre) < CLOSE ? last.fixed : null;
        List<Observer.Answer> answers = runs.all(
                stage,
                IntStream.range(0, replicates)
                        .mapToObj(r -> new Observer.Request(z, r, r == 0 && known == null, detailed))
                        .toList());
        for (Observer.Answer answer : answers) {
            UnusableRun failure = answer.failure();
            if (failure != null) {
                obstacle = Optional.of(String.valueOf(failure.getMessage()));
                return Optional.empty();
            }
        }
        return Optional.of(new Misfit(new LocalModel(
                problem,
                z,
                answers,
                known == null ? answers.get(0) : known,
                last == null ? ShapeResponse.NONE : last.shape)));
    }

    private boolean isWorse(Misfit next, Misfit last) {
        double before = last.at(last.local.centre);
        return next.at(next.local.centre) > before * (problem.needsRuns() ? 1.01 : 1) + 2 * last.runNoise();
    }

    /** A step below which the search has arrived. Without noise, nothing hides the error of a longer last one. */
    private double close() {
        return problem.isNoisy() ? CLOSE : problem.needsRuns() ? CLOSE / 10 : 1e-4;
    }

    /** In a long valley each step falls short, so one that gains little may still be longer than the fit's standard error. */
    private static boolean isWithinError(End end) {
        double[] step = Arithmetic.plus(end.z, -1, end.step.misfit.local.centre);
        return Arithmetic.distance(end.z, end.step.misfit.local.centre) <= CLOSE / 2
                || Arithmetic.dot(step, step) <= new Uncertainty(end.step, end.z).reach(step) / 2;
    }

    private boolean isSmall(End end, double reach) {
        Misfit misfit = end.step.misfit;
        double before = misfit.at(misfit.local.centre);
        double gain = before - misfit.at(end.z);
        double distance = Arithmetic.distance(end.z, misfit.local.centre);
        if (!problem.needsRuns()) {
            return distance < close() || gain <= 1e-10 * before;
        }
        return distance <= Math.min(close(), 0.9 * reach)
                || (distance <= STALE && gain <= misfit.runNoise())
                || gain <= 1e-3 * before;
    }
}
