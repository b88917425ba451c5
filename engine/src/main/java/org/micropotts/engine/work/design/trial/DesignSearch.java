package org.micropotts.engine.work.design.trial;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.engine.store.Lists;
import org.micropotts.engine.work.design.goal.CostFunction;
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.run.WorkerPool.Task;
import org.micropotts.engine.work.search.SearchFolder;

/**
 * Samples the whole space (the <em>survey</em>), and then runs local searches from the best designs in rounds, with
 * fewer searches and smaller steps in each. Their number and seeds are fixed, so the result does not depend on the
 * number of threads.
 */
public final class DesignSearch {

    private static final int SURVEY_BATCHES = 8;

    /** Two designs count as distinct if one of their coordinates differs by more than this. */
    private static final double DISTINCT = 0.1;

    /** A design depends on where the cell starts if its cost from all starts exceeds that from the first by this much. */
    private static final double DEPENDS_ON_START = 0.02;

    private static final List<Round> FEW_COORDINATES =
            List.of(new Round(2, 0.4, 0.15, 0, 0), new Round(1, 0.3, 0.05, 0, 0));
    private static final List<Round> MANY_COORDINATES = List.of(
            new Round(4, 0.44, 0.05, 0.8, 0.5), new Round(2, 0.37, 0.02, 0.5, 0.05), new Round(2, 0.04, 0.004, 0, 0));

    private final DesignProblem problem;
    private final Scorer scorer;
    private final SearchFolder folder;
    private final WorkerPool pool;
    private final Progress progress;
    private final AtomicInteger tried = new AtomicInteger();
    private int trials;

    /**
     * Local searches that run side by side.
     *
     * @param share their fraction of all trials
     * @param step their first step, as a fraction of each coordinate's range
     * @param resolution in µm for {@link Scorer#scoreCoarsely}, or 0 for the scenario's own
     * @param softness see {@link CostFunction#cost(Score, double)}
     */
    private record Round(int searches, double share, double step, double resolution, double softness) {
        boolean isCoarse() {
            return resolution > 0;
        }
    }

    /** The best designs of a part of the survey or of one local search. A checkpoint holds one batch. */
    private record Batch(int trials, List<Score> best) {
        void save(DataOutput out) throws IOException {
            out.writeInt(trials);
            Lists.write(out, best, Score::save);
        }

        static Batch restore(DataInput in) throws IOException {
            return new Batch(in.readInt(), Lists.read(in, Score::restore));
        }
    }

    /**
     * How the search ended.
     *
     * @param ranking designs that differ from each other, the best first
     */
    public record Result(CostFunction costs, List<Score> ranking, int trials) {}

    public DesignSearch(DesignProblem problem, Scorer scorer, SearchFolder folder, WorkerPool pool, Progress progress) {
        this.problem = problem;
        this.scorer = scorer;
        this.folder = folder;
        this.pool = pool;
        this.progress = progress;
    }

    public Result run() throws IOException {
        List<Round> rounds =
                LocalSearch.usesSimplex(problem.space().coordinates()) ? FEW_COORDINATES : MANY_COORDINATES;
        List<Score> survey = survey(rounds);
        CostFunction costs = new CostFunction(problem.goals(), problem.noisy(), survey);
        survey.sort(costs.ranking());
        if (!survey.get(0).failure().isEmpty()) {
            throw new InputException("none of the first " + survey.size() + " designs gave a cell; on one of them, "
                    + survey.get(0).failure());
        }
        List<Score> verified = new ArrayList<>();
        for (Round round : rounds) {
            List<Score> candidates = new ArrayList<>(verified.isEmpty() ? survey : verified);
            candidates.sort(round.softness() > 0 ? costs.byCost(round.softness()) : costs.ranking());
            List<Score> origins = distinct(candidates, round.searches(), (one, other) -> false);
            boolean fromAllStarts = verified.stream().anyMatch(score -> dependsOnStart(score, costs));
            List<Task<Batch>> searches = new ArrayList<>();
            for (Score origin : origins) {
                int number = 10 * rounds.indexOf(round) + searches.size();
                searches.add(checkpointed(
                        "descent " + number, () -> searchLocally(costs, origin, round, fromAllStarts, number)));
            }
            verified.addAll(all(searches));
            verified.sort(costs.ranking());
            if (costs.isGoodEnough(verified.get(0))) {
                break;
            }
        }
        verified.addAll(survey);
        return new Result(
                costs, distinct(verified, Assessment.FINALISTS, problem.space()::giveSimilarPatterns), trials);
    }

    /** Samples the space, with the part of the budget of trials that the rounds do not use. */
    private List<Score> survey(List<Round> rounds) throws IOException {
        double share = 1 - rounds.stream().mapToDouble(Round::share).sum();
        List<List<Double>> points = problem.space().survey((int) Math.round(share * problem.trials()), problem.seed());
        List<Task<Batch>> batches = new ArrayList<>();
        for (int batch = 0; batch < Math.min(points.size(), SURVEY_BATCHES); batch++) {
            int first = batch;
            batches.add(checkpointed("survey " + batch, () -> {
                LocalSearch.Trial trial = trial(rounds.get(0), false, -1 - first);
                List<Score> scores = new ArrayList<>();
                for (int i = first; i < points.size(); i += SURVEY_BATCHES) {
                    scores.add(trial.at(points.get(i)));
                }
                return new Batch(scores.size(), scores);
            }));
        }
        return all(batches);
    }

    /** Runs one local search, and scores its best designs again at full resolution and from all starts. */
    private Batch searchLocally(CostFunction costs, Score origin, Round round, boolean fromAllStarts, int number)
            throws IOException {

        int budget = (int) (round.share() * problem.trials() / round.searches());
        List<Score> scores = new LocalSearch(
                        costs, trial(round, fromAllStarts, number), Math.max(1, budget), round.softness())
                .from(origin.point(), round.step(), problem.seed() + number);
        List<Score> best = new ArrayList<>();
        // Two are kept: the best that holds the bounds, and the best under soft bounds, from which the next round
        // may get further.
        for (Score score : Stream.of(costs.ranking(), costs.byCost(round.softness()))
                .map(order -> Collections.min(scores, order))
                .distinct()
                .toList()) {
            best.add(
                    score.rows().size() == problem.starts() && !round.isCoarse()
                            ? score
                            : scorer.score(score.point(), problem.starts()));
        }
        return new Batch(scores.size(), best);
    }

    /** Scores the trials of a round. Without noise one start is enough, unless designs have been seen to depend on it. */
    private LocalSearch.Trial trial(Round round, boolean fromAllStarts, int number) {
        SplittableRandom seeds = new SplittableRandom(problem.seed() + number);
        return point -> {
            Score score = round.isCoarse() && !problem.noisy()
                    ? scorer.scoreCoarsely(point, round.resolution(), seeds.nextLong())
                    : scorer.score(point, fromAllStarts || problem.noisy() ? problem.starts() : 1);
            progress.report("designing", (double) tried.incrementAndGet() / problem.trials());
            return score;
        };
    }

    private static boolean dependsOnStart(Score score, CostFunction costs) {
        return costs.cost(score)
                > DEPENDS_ON_START
                        + costs.cost(new Score(score.point(), score.rows().subList(0, 1), ""));
    }

    /** The description names the checkpoint's file, so stopped designs resume only if it stays the same. */
    private Task<Batch> checkpointed(String description, Task<Batch> work) {
        return () -> folder.get(description, work, batch -> batch::save, Batch::restore);
    }

    private List<Score> all(List<Task<Batch>> batches) throws IOException {
        List<Score> scores = new ArrayList<>();
        for (Batch batch : pool.all(batches)) {
            trials += batch.trials();
            scores.addAll(batch.best());
        }
        tried.set(trials);
        return scores;
    }

    /** The first few of a ranking that differ from all before them. */
    private static List<Score> distinct(List<Score> ranking, int count, BiPredicate<List<Double>, List<Double>> alike) {
        List<Score> chosen = new ArrayList<>();
        for (Score score : ranking) {
            List<Double> point = score.point();
            if (chosen.size() < count
                    && chosen.stream()
                            .map(Score::point)
                            .noneMatch(other -> IntStream.range(0, point.size())
                                            .allMatch(i -> Math.abs(point.get(i) - other.get(i)) <= DISTINCT)
                                    || alike.test(point, other))) {
                chosen.add(score);
            }
        }
        return chosen;
    }
}
