package org.micropotts.engine.work.fit.simulation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.work.fit.measurement.UnusableRun;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.SearchFolder;

/** Does the runs that a search asks for, side by side. Their results do not depend on the number of threads. */
public final class Observer {
    private final Problem problem;
    private final SearchFolder store;
    private final Progress progress;
    private final WorkerPool pool;
    private int count;

    /** A run of each experiment. The same replicate always has the same seed, which steadies the misfit. */
    public static final class Request {
        public final double[] z;
        final int replicate;
        final boolean withSlopes;
        final boolean detailed;

        /** For each experiment, what it gave at parameters close by; or none. */
        private final List<Observation> nearby;

        public Request(double[] z, int replicate, boolean withSlopes, boolean detailed) {
            this(z, replicate, withSlopes, detailed, List.of());
        }

        /** For plain predictions close to those of an earlier answer, from whose shapes a solver may start. */
        public Request(double[] z, int replicate, Answer nearby) {
            this(z, replicate, false, false, nearby.byExperiment());
        }

        private Request(double[] z, int replicate, boolean withSlopes, boolean detailed, List<Observation> nearby) {
            this.z = z;
            this.replicate = replicate;
            this.withSlopes = withSlopes;
            this.detailed = detailed;
            this.nearby = nearby;
        }
    }

    /** The observations of all experiments, or why there are none. */
    public record Answer(
            List<Observation> byExperiment, @Nullable UnusableRun failure) {
        /** The predictions for all targets. */
        public List<double[]> values() {
            return byExperiment.stream()
                    .flatMap(observation -> observation.values().stream())
                    .toList();
        }

        public List<double[]> slopes(int unknown) {
            return byExperiment.stream()
                    .flatMap(observation -> observation.slopes().get(unknown).stream())
                    .toList();
        }
    }

    public Observer(Problem problem, SearchFolder store, WorkerPool pool, Progress progress) {
        this.problem = problem;
        this.store = store;
        this.progress = progress;
        this.pool = pool;
    }

    /** The number of simulations so far, those from before a resumption included. */
    public int count() {
        return count;
    }

    public List<Answer> all(String stage, List<Request> requests) throws IOException {
        int experiments = problem.experiments().size();
        String label = (problem.name().isEmpty() ? "" : problem.name() + ": ") + stage;
        AtomicInteger done = new AtomicInteger();
        progress.report(label, 0);
        List<WorkerPool.Task<Answer>> tasks = new ArrayList<>();
        for (Request request : requests) {
            IntStream.range(0, experiments)
                    .forEach(e -> tasks.add(() -> {
                        try {
                            return new Answer(List.of(observe(e, request)), null);
                        } catch (UnusableRun unusable) {
                            return new Answer(List.of(), unusable);
                        } finally {
                            progress.report(label, (double) done.incrementAndGet() / (requests.size() * experiments));
                        }
                    }));
        }
        List<Answer> parts = pool.all(tasks);
        count += requests.size()
                * (int) problem.experiments().stream()
                        .filter(Experiment::needsRun)
                        .count();
        return IntStream.range(0, requests.size())
                .mapToObj(r -> joined(parts.subList(r * experiments, (r + 1) * experiments)))
                .toList();
    }

    private Observation observe(int index, Request request) throws IOException {
        Experiment experiment = problem.experiments().get(index);
        long seed = new SplittableRandom(problem.seed())
                        .longs()
                        .skip(1000L * index + request.replicate)
                        .findFirst()
                        .orElseThrow()
                >>> 1;
        List<Contour> nearby = request.nearby.isEmpty() || problem.isNoisy()
                ? List.of()
                : request.nearby.get(index).outline();
        WorkerPool.Task<Observation> simulation =
                () -> experiment.observe(problem.unknowns(), request, seed, nearby, pool);
        String point = Arrays.stream(request.z).mapToObj(Double::toHexString).collect(Collectors.joining(" "));
        // A run of the contour solver is repeated more quickly than it is stored, unless it is a long one.
        boolean worthStoring = experiment.start().model().isRandom()
                || experiment.start().solver().expectedSeconds() > 0.2;
        return experiment.needsRun() && worthStoring
                ? store.get(
                        problem.name() + "\n" + index + " " + seed + " " + request.withSlopes + " " + point
                                + (request.detailed ? " detailed" : ""),
                        simulation,
                        observation -> observation::save,
                        Observation::restore)
                : simulation.call();
    }

    private static Answer joined(List<Answer> parts) {
        return parts.stream()
                .filter(part -> part.failure() != null)
                .findFirst()
                .orElseGet(() -> new Answer(
                        parts.stream()
                                .flatMap(part -> part.byExperiment().stream())
                                .toList(),
                        null));
    }
}
