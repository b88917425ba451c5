package org.micropotts.engine.shard;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.study.Study;

/** The scenarios of the conditions that are being run, each assembled once. Thread-safe. */
final class Models {

    private final Study study;
    private final NavigableMap<Integer, FutureTask<Scenario>> recent = new TreeMap<>();

    Models(Study study) {
        this.study = study;
    }

    /** Runs are handed out in order, so none but the last two conditions are likely to be asked for again. */
    Scenario of(int condition) throws InterruptedException {
        FutureTask<Scenario> task;
        synchronized (recent) {
            recent.headMap(condition - 1).clear();
            task = recent.computeIfAbsent(condition, key -> new FutureTask<>(() -> study.scenario(key)));
        }
        task.run();
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
