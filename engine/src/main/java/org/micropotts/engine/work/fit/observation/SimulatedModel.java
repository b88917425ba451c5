package org.micropotts.engine.work.fit.observation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.SearchFolder;

/** Predicts by simulating every experiment in a pool, and keeps slow runs in the fit's folder. The threads do not affect the results. */
public final class SimulatedModel implements ForwardModel {
    /** A run that is repeated to the same result in less time than this, in seconds, is not worth a checkpoint. */
    private static final double QUICK = 0.2;

    private final String variant;
    private final List<Experiment> experiments;
    private final long seed;
    private final SearchFolder folder;
    private final WorkerPool pool;
    private final Progress progress;
    private int runs;

    /** The variant's name is empty if the scenario has no variants. */
    public SimulatedModel(
            String variant,
            List<Experiment> experiments,
            long seed,
            SearchFolder folder,
            WorkerPool pool,
            Progress progress) {
        this.variant = variant;
        this.experiments = experiments;
        this.seed = seed;
        this.folder = folder;
        this.pool = pool;
        this.progress = progress;
    }

    /** The number of simulations so far, including those that were read from checkpoints. */
    public int runs() {
        return runs;
    }

    @Override
    public List<Outcome> observe(String stage, List<Request> requests) throws IOException {
        String label = (variant.isEmpty() ? "" : variant + ": ") + stage;
        int patterns = experiments.size();
        AtomicInteger done = new AtomicInteger();
        progress.report(label, 0);
        List<WorkerPool.Task<Outcome>> tasks = new ArrayList<>();
        for (Request request : requests) {
            IntStream.range(0, patterns)
                    .forEach(index -> tasks.add(() -> {
                        Outcome outcome = observe(index, request);
                        progress.report(label, (double) done.incrementAndGet() / (requests.size() * patterns));
                        return outcome;
                    }));
        }
        List<Outcome> parts = pool.all(tasks);
        runs += requests.size()
                * (int) experiments.stream().filter(Experiment::needsRun).count();
        return IntStream.range(0, requests.size())
                .mapToObj(r -> joined(parts.subList(r * patterns, (r + 1) * patterns)))
                .toList();
    }

    private Outcome observe(int index, Request request) throws IOException {
        Experiment experiment = experiments.get(index);
        long runSeed = new SplittableRandom(seed)
                        .longs()
                        .skip(1000L * index + request.replicate())
                        .findFirst()
                        .orElseThrow()
                >>> 1;
        List<Contour> nearby = request.nearby()
                .filter(observation -> !experiment.isRandom())
                .map(observation -> observation.shapes().get(index).outline())
                .orElse(List.of());
        WorkerPool.Task<Observation> run = () -> experiment.observe(request, runSeed, nearby, pool);
        boolean stored = experiment.isRandom()
                || (experiment.needsRun() && experiment.start().solver().expectedSeconds() > QUICK);
        try {
            return Outcome.of(
                    stored
                            ? folder.get(
                                    key(index, runSeed, request),
                                    run,
                                    observation -> observation::save,
                                    Observation::restore)
                            : run.call());
        } catch (UnusableRun unusable) {
            return Outcome.failed(String.valueOf(unusable.getMessage()));
        }
    }

    /** Names a run's checkpoint. With any other text, the checkpoints of earlier releases would not be found. */
    private String key(int index, long runSeed, Request request) {
        String point = Arrays.stream(request.z()).mapToObj(Double::toHexString).collect(Collectors.joining(" "));
        return variant + "\n" + index + " " + runSeed + " " + request.withSlopes() + " " + point
                + (request.detailed() ? " detailed" : "");
    }

    /** The first failure, or else the observations on all patterns as one. */
    private static Outcome joined(List<Outcome> parts) {
        return parts.stream()
                .filter(part -> part.observation().isEmpty())
                .findFirst()
                .orElseGet(() -> Outcome.of(Observation.joined(parts.stream()
                        .flatMap(part -> part.observation().stream())
                        .toList())));
    }
}
