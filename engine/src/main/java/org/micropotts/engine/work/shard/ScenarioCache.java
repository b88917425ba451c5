package org.micropotts.engine.work.shard;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.work.study.Study;

/** The scenarios of the conditions that are being run, each assembled once. Thread-safe. */
final class ScenarioCache {

    private final Study study;
    private final NavigableMap<Integer, FutureTask<Scenario>> recent = new TreeMap<>();

    ScenarioCache(Study study) {
        this.study = study;
    }

    /** Runs are handed out in order, so none but the last two conditions are likely to be asked for again. */
    Scenario of(int condition) {
        FutureTask<Scenario> task;
        synchronized (recent) {
            recent.headMap(condition - 1).clear();
            task = recent.computeIfAbsent(condition, key -> new FutureTask<>(() -> study.scenario(key)));
        }
        task.run();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the study was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
