package org.micropotts.engine.work.design.trial;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.engine.work.design.goal.Objective;
import org.micropotts.engine.work.design.goal.Score;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.run.WorkerPool.Task;
import org.micropotts.engine.work.search.SearchFolder;

/**
 * Surveys the space, and then descends from its best designs in rounds, with fewer descents and smaller steps in each. Their
 * number and seeds are fixed, so the threads do not bear on the result.
 */
public final class DesignSearch {

    private static final int PIECES_OF_SURVEY = 8;

    /** Designs differ if one of their coordinates does by this much. */
    private static final double DISTINCT = 0.1;

    /** A rise of the cost by which a design is seen to depend on where the cell starts. */
    private static final double FRAGILE = 0.02;

    private static final List<Round> FEW_COORDINATES =
            List.of(new Round(2, 0.4, 0.15, 0, 0), new Round(1, 0.3, 0.05, 0, 0));
    private static final List<Round> MANY_COORDINATES = List.of(
            new Round(4, 0.44, 0.05, 0.8, 0.5), new Round(2, 0.37, 0.02, 0.5, 0.05), new Round(2, 0.04, 0.004, 0, 0));

    private final Brief brief;
    private final Scorer scorer;
    private final SearchFolder folder;
    private final WorkerPool pool;
    private final Progress progress;
    private final AtomicInteger tried = new AtomicInteger();
    private int trials;

    /**
     * Descents that run side by side.
     *
     * @param share their part of all trials
     * @param resolution in µm for {@link Scorer#roughly}, or 0 for trials in full
     * @param slack see {@link Objective#cost(Score, double)}
     */
    private record Round(int descents, double share, double step, double resolution, double slack) {
        boolean rough() {
            return resolution > 0;
        }
    }

    /** The best designs of a piece of the search, which is what a checkpoint holds. */
    private record Found(int trials, List<Score> best) {
        void save(DataOutput out) throws IOException {
            out.writeInt(trials);
            out.writeInt(best.size());
            for (Score score : best) {
                score.save(out);
            }
        }

        static Found restore(DataInput in) throws IOException {
            int trials = in.readInt();
            List<Score> best = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                best.add(Score.restore(in));
            }
            return new Found(trials, best);
        }
    }

    /**
     * How the search ended.
     *
     * @param ranking designs that differ from each other, the best first
     */
    public record End(Objective objective, List<Score> ranking, int trials) {}

    public DesignSearch(Brief brief, Scorer scorer, SearchFolder folder, WorkerPool pool, Progress progress) {
        this.brief = brief;
        this.scorer = scorer;
        this.folder = folder;
        this.pool = pool;
        this.progress = progress;
    }

    public End run() throws IOException {
        List<Round> rounds = Descent.usesSimplex(brief.space().coordinates()) ? FEW_COORDINATES : MANY_COORDINATES;
        List<Score> survey = survey(rounds);
        Objective objective = new Objective(brief.goals(), brief.onLattice(), survey);
        survey.sort(objective.ranking());
        if (!survey.get(0).failure().isEmpty()) {
            throw new InputException("none of the first " + survey.size() + " designs gave a cell; on one of them, "
                    + survey.get(0).failure());
        }
        List<Score> verified = new ArrayList<>();
        for (Round round : rounds) {
            List<Score> origins = distinct(
                    (verified.isEmpty() ? survey : verified)
                            .stream()
                                    .sorted(
                                            round.slack() > 0
                                                    ? Comparator.comparingDouble(
                                                            score -> objective.cost(score, round.slack()))
                                                    : objective.ranking())
                                    .toList(),
                    round.descents(),
                    (one, other) -> false);
            boolean careful = verified.stream().anyMatch(score -> isFragile(score, objective));
            List<Task<Found>> descents = new ArrayList<>();
            for (Score origin : origins) {
                int number = 10 * rounds.indexOf(round) + descents.size();
                descents.add(kept("descent " + number, () -> descend(objective, origin, round, careful, number)));
            }
            verified.addAll(all(descents));
            verified.sort(objective.ranking());
            if (objective.isFinal(verified.get(0))) {
                break;
            }
        }
        verified.addAll(survey);
        return new End(objective, distinct(verified, Assessment.FINALISTS, brief.space()::lookAlike), trials);
    }

    /** It gets the trials that the rounds leave. */
    private List<Score> survey(List<Round> rounds) throws IOException {
        double share = 1 - rounds.stream().mapToDouble(Round::share).sum();
        List<List<Double>> points = brief.space().survey((int) Math.round(share * brief.trials()), brief.seed());
        List<Task<Found>> pieces = new ArrayList<>();
        for (int piece = 0; piece < Math.min(points.size(), PIECES_OF_SURVEY); piece++) {
            int first = piece;
            pieces.add(kept("survey " + piece, () -> {
                Descent.Trial trial = trial(rounds.get(0), false, -1 - first);
                List<Score> scores = new ArrayList<>();
                for (int i = first; i < points.size(); i += PIECES_OF_SURVEY) {
                    scores.add(trial.at(points.get(i)));
                }
                return new Found(scores.size(), scores);
            }));
        }
        return all(pieces);
    }

    /** The best of a descent are tried again, in full and from all places. */
    private Found descend(Objective objective, Score origin, Round round, boolean careful, int number)
            throws IOException {

        int budget = (int) (round.share() * brief.trials() / round.descents());
        List<Score> scores = new Descent(objective, trial(round, careful, number), Math.max(1, budget), round.slack())
                .from(origin.point(), round.step(), brief.seed() + number);
        List<Score> best = new ArrayList<>();
        // The first keeps the bounds, if any does. The second may lead further in the next round.
        for (Score score : Stream.of(
                        objective.ranking(),
                        Comparator.<Score>comparingDouble(score -> objective.cost(score, round.slack())))
                .map(order -> Collections.min(scores, order))
                .distinct()
                .toList()) {
            best.add(
                    score.rows().size() == brief.starts() && !round.rough()
                            ? score
                            : scorer.score(score.point(), brief.starts()));
        }
        return new Found(scores.size(), best);
    }

    /** The contour solver starts from one place, unless that has been seen to mislead. */
    private Descent.Trial trial(Round round, boolean careful, int number) {
        SplittableRandom seeds = new SplittableRandom(brief.seed() + number);
        return point -> {
            Score score = round.rough() && !brief.onLattice()
                    ? scorer.roughly(point, round.resolution(), seeds.nextLong())
                    : scorer.score(point, careful || brief.onLattice() ? brief.starts() : 1);
            progress.report("designing", (double) tried.incrementAndGet() / brief.trials());
            return score;
        };
    }

    private static boolean isFragile(Score score, Objective objective) {
        return objective.cost(score)
                > FRAGILE + objective.cost(new Score(score.point(), score.rows().subList(0, 1), ""));
    }

    private Task<Found> kept(String description, Task<Found> work) {
        return () -> folder.get(description, work, found -> found::save, Found::restore);
    }

    private List<Score> all(List<Task<Found>> pieces) throws IOException {
        List<Score> scores = new ArrayList<>();
        for (Found found : pool.all(pieces)) {
            trials += found.trials();
            scores.addAll(found.best());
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
