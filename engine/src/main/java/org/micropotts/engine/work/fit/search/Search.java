package org.micropotts.engine.work.fit.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.Misfit;
import org.micropotts.engine.work.fit.misfit.PredictionKind;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.observation.ForwardModel;
import org.micropotts.engine.work.fit.observation.Observation;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.fit.observation.UnusableRun;
import org.micropotts.engine.work.fit.uncertainty.Uncertainty;
import org.micropotts.engine.work.search.Unknown;

/**
 * A Gauss–Newton search with a trust region, built to need few simulations. If forces were measured, it first fits them at fixed
 * shapes, with one run for each step. Then it probes how the shape responds, and goes on in rounds that average several runs if
 * these are noisy. All distances are in the z of {@link Unknown}, where 1 is a factor of about 1.35.
 */
public final class Search {
    private static final double WIDEST_RADIUS = 4;

    /** A step of this length is within the noise of a typical run. */
    private static final double SHORT = 0.3;

    /** The distance within which a probed response of the shape is trusted. */
    private static final double PROBE_RANGE = 1.5;

    /** After a step that failed, the radius is its length divided by this. */
    private static final double SHRINKING = 2.5;

    private static final int MOST_APPROACHES = 4;
    private static final int MOST_ROUNDS = 10;
    private static final int MOST_ANALYTIC_ROUNDS = 100;
    private static final int MOST_REPEATED_PROBES = 2;

    /**
     * How a search ended.
     *
     * @param last the last step, whose end was not simulated
     * @param obstacle why the last parameters that gave no cell did not, if there were any
     */
    public record Result(Step last, boolean converged, Optional<String> obstacle) {}

    private final Problem problem;
    private final PredictionKind kind;
    private final ForwardModel model;
    private final int replicates;

    private double radius = WIDEST_RADIUS;
    private double @Nullable [] probedAt;
    private int repeatedProbes;
    private boolean converged;
    private Optional<String> obstacle = Optional.empty();

    private Search(Problem problem, ForwardModel model, int replicates) {
        this.problem = problem;
        this.kind = problem.kind();
        this.model = model;
        this.replicates = kind.isNoisy() ? replicates : 1;
    }

    /**
     * Searches from the unknowns' starting values.
     *
     * @param replicates the runs that are averaged in each round, if they are noisy
     * @throws UnusableRun if the start gives no cell
     */
    public static Result run(Problem problem, ForwardModel model, int replicates) throws IOException {
        return new Search(problem, model, replicates).run();
    }

    private Result run() throws IOException {
        LocalModel approached = problem.measuresForce() ? approach() : null;
        double[] start = approached == null ? problem.start() : approached.centre();
        Step step = stepFrom(observeRound(stage(1), start, approached).orElseThrow(this::cannotStart), stage(1));
        int rounds = kind == PredictionKind.ANALYTIC ? MOST_ANALYTIC_ROUNDS : MOST_ROUNDS;
        for (int round = 2; round <= rounds && !converged; round++) {
            step = next(step, stage(round));
        }
        // Without noise the search aims at a finer tolerance. That is worth some rounds, but missing it is no failure.
        boolean nearEnough = kind == PredictionKind.DETERMINISTIC && obstacle.isEmpty() && step.length() <= SHORT;
        return new Result(step, converged || nearEnough, obstacle);
    }

    private String stage(int round) {
        return kind == PredictionKind.ANALYTIC ? "fitting" : "round " + round;
    }

    private UnusableRun cannotStart() {
        return new UnusableRun(obstacle.orElse(""));
    }

    /** Fits at fixed shapes, with one run per step. It ends at a point whose run gave a cell. */
    private LocalModel approach() throws IOException {
        Misfit here = observeOnce("first run", problem.start()).orElseThrow(this::cannotStart);
        double limit = WIDEST_RADIUS;
        for (int n = 1; n <= MOST_APPROACHES; n++) {
            Step step = Step.within(limit, here);
            if (step.length() < SHORT) {
                break;
            }
            Optional<Misfit> there = observeOnce("approach " + n, step.end());
            if (there.isPresent() && !isWorse(there.get(), here)) {
                here = there.get();
            } else {
                limit = step.length() / SHRINKING;
            }
        }
        return here.local();
    }

    /** Tries a step, and returns the next: from its end if it succeeded, or else a shorter one in its place. */
    private Step next(Step step, String stage) throws IOException {
        Optional<Misfit> found = observeRound(stage, step.end(), step.local());
        if (found.isPresent() && !isWorse(found.get(), step.misfit())) {
            return stepFrom(found.get(), stage);
        }
        if (found.isPresent() && kind != PredictionKind.ANALYTIC && repeatedProbes < MOST_REPEATED_PROBES) {
            // The runs contradict the probed slopes. A shorter step would use the same slopes, so probe again.
            radius = Math.max(1, radius / 2);
            return Step.within(radius, probe(step.local(), stage, ++repeatedProbes));
        }
        radius = step.length() / SHRINKING;
        converged = found.isPresent() && radius <= tolerance();
        return Step.within(radius, step.misfit());
    }

    /** The step from a point that the search has accepted. */
    private Step stepFrom(Misfit misfit, String stage) throws IOException {
        boolean probed = probedAt != null && Arithmetic.distance(misfit.local().centre(), probedAt) <= PROBE_RANGE;
        Step step = Step.within(
                radius, probed || kind == PredictionKind.ANALYTIC ? misfit : probe(misfit.local(), stage, 0));
        if (kind.isNoisy() && problem.unknowns().size() > 1 && isSmall(step)) {
            double[] weakest = step.identifiability().weakestDirection();
            step = Step.within(radius, Misfit.of(new ShapeProbe(step.local(), model, stage).along(weakest)));
        }
        converged = isSmall(step) && (!kind.isNoisy() || !step.identifiability().hasValley() || isWithinError(step));
        radius = Math.min(WIDEST_RADIUS, 1.5 * radius);
        return step;
    }

    private Misfit probe(LocalModel local, String stage, int attempt) throws IOException {
        probedAt = local.centre();
        return Misfit.of(new ShapeProbe(local, model, stage).eachUnknown(attempt));
    }

    private Optional<Misfit> observeOnce(String stage, double[] z) throws IOException {
        return observe(stage, List.of(new ForwardModel.Request(z, 0, true, false, Optional.empty())))
                .map(runs ->
                        Misfit.of(LocalModel.of(problem, z, runs, runs.get(0).slopes())));
    }

    /**
     * The misfit at z, with the last model's response of the shape. Runs without noise are predicted in detail, and reuse the
     * last model's slopes at fixed shape if that lies close by.
     */
    private Optional<Misfit> observeRound(String stage, double[] z, @Nullable LocalModel last) throws IOException {
        boolean detailed = kind == PredictionKind.DETERMINISTIC;
        List<Prediction> known =
                detailed && last != null && Arithmetic.distance(z, last.centre()) < SHORT ? last.slopes() : List.of();
        List<ForwardModel.Request> requests = IntStream.range(0, replicates)
                .mapToObj(r -> new ForwardModel.Request(z, r, r == 0 && known.isEmpty(), detailed, Optional.empty()))
                .toList();
        return observe(stage, requests)
                .map(runs -> LocalModel.of(
                        problem, z, runs, known.isEmpty() ? runs.get(0).slopes() : known))
                .map(local -> Misfit.of(last == null ? local : local.with(last.shape())));
    }

    /** Nothing if any run gave no cell. */
    private Optional<List<Observation>> observe(String stage, List<ForwardModel.Request> requests) throws IOException {
        List<Observation> runs = new ArrayList<>();
        for (ForwardModel.Outcome outcome : model.observe(stage, requests)) {
            if (outcome.observation().isEmpty()) {
                obstacle = Optional.of(outcome.failure());
                return Optional.empty();
            }
            runs.add(outcome.observation().get());
        }
        return Optional.of(runs);
    }

    /** Whether the misfit has risen by more than the errors of the runs explain. */
    private boolean isWorse(Misfit next, Misfit last) {
        return next.atCentre() > last.atCentre() * (kind == PredictionKind.ANALYTIC ? 1 : 1.01) + 2 * last.runNoise();
    }

    /** The length of a step at which the search has arrived. Without noise, nothing would hide the error of a longer one. */
    private double tolerance() {
        return switch (kind) {
            case ANALYTIC -> 1e-4;
            case DETERMINISTIC -> SHORT / 10;
            case RANDOM_START, THERMAL -> SHORT;
        };
    }

    /** Whether a step is so short, or gains so little, that it need not be tried. */
    private boolean isSmall(Step step) {
        double before = step.misfit().atCentre();
        double gain = before - step.misfit().at(step.end());
        if (kind == PredictionKind.ANALYTIC) {
            return step.length() < tolerance() || gain <= 1e-10 * before;
        }
        return step.length() <= Math.min(tolerance(), 0.9 * radius)
                || (step.length() <= PROBE_RANGE && gain <= step.misfit().runNoise())
                || gain <= 1e-3 * before;
    }

    /** Whether a step is within the fit's standard error. In a long valley, one that gains little may still be longer. */
    private static boolean isWithinError(Step step) {
        double[] change = Arithmetic.plus(step.end(), -1, step.local().centre());
        return step.length() <= SHORT / 2
                || Arithmetic.square(change) <= new Uncertainty(step.misfit(), step.end()).halfWidth(change) / 2;
    }
}
