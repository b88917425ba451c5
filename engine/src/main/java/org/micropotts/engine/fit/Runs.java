package org.micropotts.engine.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Progress;
import org.micropotts.engine.plugin.Blame;

/** Does the runs that a search asks for, side by side. Their results do not depend on the number of threads. */
final class Runs implements AutoCloseable {
    private final Problem problem;
    private final RunStore store;
    private final Progress progress;
    private final ExecutorService pool;
    private int count;

    /** A run of each experiment. The same replicate always has the same seed, which steadies the misfit. */
    static final class Request {
        final double[] z;
        final int replicate;
        final boolean withSlopes;

        Request(double[] z, int replicate, boolean withSlopes) {
            this.z = z;
            this.replicate = replicate;
            this.withSlopes = withSlopes;
        }
    }

    /** The observations of all experiments, or why there are none. */
    record Answer(List<Observation> byExperiment, @Nullable UnusableRun failure) {
        /** The predictions for all targets. */
        List<double[]> values() {
            return byExperiment.stream()
                    .flatMap(observation -> observation.values().stream())
                    .toList();
        }

        List<double[]> slopes(int unknown) {
            return byExperiment.stream()
                    .flatMap(observation -> observation.slopes().get(unknown).stream())
                    .toList();
        }
    }

    Runs(Problem problem, RunStore store, int threads, Progress progress) {
        this.problem = problem;
        this.store = store;
        this.progress = progress;
        pool = Executors.newFixedThreadPool(threads);
    }

    /** The number of simulations so far, those from before a resumption included. */
    int count() {
        return count;
    }

    List<Answer> all(String stage, List<Request> requests) throws IOException {
        int experiments = problem.experiments().size();
        String label = (problem.name().isEmpty() ? "" : problem.name() + ": ") + stage;
        AtomicInteger done = new AtomicInteger();
        progress.report(label, 0);
        List<List<Future<Observation>>> pending = requests.stream()
                .map(request -> IntStream.range(0, experiments)
                        .mapToObj(e -> pool.submit(() -> {
                            Observation observation = observe(e, request);
                            progress.report(label, (double) done.incrementAndGet() / (requests.size() * experiments));
                            return observation;
                        }))
                        .toList())
                .toList();
        count += requests.size()
                * (int) problem.experiments().stream()
                        .filter(Experiment::needsRun)
                        .count();
        List<Answer> answers = new ArrayList<>();
        for (List<Future<Observation>> futures : pending) {
            answers.add(await(futures));
        }
        return answers;
    }

    private Observation observe(int index, Request request) throws IOException {
        Experiment experiment = problem.experiments().get(index);
        long seed = new SplittableRandom(problem.seed())
                        .longs()
                        .skip(1000L * index + request.replicate)
                        .findFirst()
                        .orElseThrow()
                >>> 1;
        Supplier<Observation> simulation =
                () -> experiment.observe(problem.unknowns(), request.z, seed, request.withSlopes);
        String point = Arrays.stream(request.z).mapToObj(Double::toHexString).collect(Collectors.joining(" "));
        return experiment.needsRun()
                ? store.get(
                        problem.name() + "\n" + index + " " + seed + " " + request.withSlopes + " " + point, simulation)
                : simulation.get();
    }

    private Answer await(List<Future<Observation>> futures) throws IOException {
        List<Observation> observations = new ArrayList<>();
        UnusableRun failure = null;
        for (Future<Observation> future : futures) {
            try {
                observations.add(future.get());
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                if (cause instanceof IOException io) {
                    throw io;
                }
                if (!(cause instanceof UnusableRun unusable)) {
                    throw Blame.assign(cause, problem.checker().plugins().all());
                }
                failure = unusable;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the fit was interrupted");
            }
        }
        return new Answer(observations, failure);
    }

    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
