package org.micropotts.engine.work.search;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.micropotts.api.Progress;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.plugin.PluginThread;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.work.checkpoint.Checkpointing;

/** Threads for the simulations of a search. A failure in one of them is thrown to whoever waits for it. */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final Collection<PluginType> plugins;

    /** The plugins are those that a failure may be blamed on. */
    public Workers(int threads, Collection<PluginType> plugins) {
        this.pool = Executors.newFixedThreadPool(threads, PluginThread::new);
        this.plugins = plugins;
    }

    /** Runs to the end without checkpoints, unless the workers are closed meanwhile. */
    public static void finish(Run run) throws IOException {
        Checkpointing unsaved = new Checkpointing(
                Duration.ofDays(1), () -> Thread.currentThread().isInterrupted());
        if (!unsaved.drive(run, unsaved.interval(), state -> {}, Progress.SILENT)) {
            throw new CancellationException();
        }
    }

    public <T> Future<T> submit(Callable<T> task) {
        return pool.submit(task);
    }

    public <T> T await(Future<T> task) throws IOException {
        try {
            return task.get();
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof IOException io) {
                throw io;
            }
            throw Blame.assign(cause, plugins);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the search was interrupted");
        }
    }

    /** Does the tasks side by side, and gives their results in the tasks' order. */
    public <T> List<T> all(List<Callable<T>> tasks) throws IOException {
        List<T> results = new ArrayList<>();
        for (Future<T> task : tasks.stream().map(this::submit).toList()) {
            results.add(await(task));
        }
        return results;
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
