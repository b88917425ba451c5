package org.micropotts.engine.work.run;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.plugin.PluginThread;
import org.micropotts.engine.host.plugin.PluginType;

/**
 * The threads that do the runs of a study, fit or design. The first task that fails stops the pool: waiting tasks are skipped,
 * running ones see {@link #isStopping()}, and every caller gets that failure. No thread is interrupted, as that would close the
 * files that it writes.
 */
public final class WorkerPool implements AutoCloseable {
    /** Work that may call plugins. */
    @FunctionalInterface
    public interface Task<T> {
        T call() throws IOException;
    }

    /** What a caller does now and then while it waits, such as writing a checkpoint. */
    @FunctionalInterface
    public interface Monitor {
        void poll() throws IOException;
    }

    private final int threads;
    private final Collection<PluginType> plugins;
    private final ThreadPoolExecutor executor;
    private final Set<Thread> workers = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** A failure in the code of one of the plugins is reported under its name. */
    public WorkerPool(int threads, Collection<PluginType> plugins) {
        this.threads = threads;
        this.plugins = plugins;
        executor = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread worker = new PluginThread(task);
            workers.add(worker);
            return worker;
        });
    }

    /** Whether a task has failed or the pool is closed, so that long tasks should end. */
    public boolean isStopping() {
        return failure.get() != null;
    }

    /** Does tasks side by side, and returns their results in the tasks' order. A task may call this for tasks of its own. */
    public <T> List<T> all(List<Task<T>> tasks) throws IOException {
        return all(tasks, Duration.ofDays(1), () -> {});
    }

    /**
     * Repeats a task on every thread until it returns false or the pool stops. This suits work that is too long to list.
     *
     * @param period the time between polls of the monitor, which runs on the caller's thread
     */
    public void repeat(Task<Boolean> step, Duration period, Monitor monitor) throws IOException {
        Task<Boolean> loop = () -> {
            boolean more = true;
            while (more && !isStopping()) {
                more = step.call();
            }
            return more;
        };
        all(Collections.nCopies(threads, loop), period, monitor);
    }

    private <T> List<T> all(List<Task<T>> tasks, Duration period, Monitor monitor) throws IOException {
        List<FutureTask<T>> pending =
                tasks.stream().map(task -> new FutureTask<>(() -> call(task))).toList();
        pending.forEach(executor::execute);
        if (workers.contains(Thread.currentThread())) {
            // If workers only waited for their own tasks, none might be left to do them.
            pending.stream().filter(executor::remove).forEach(FutureTask::run);
        }
        List<T> results = new ArrayList<>();
        for (FutureTask<T> task : pending) {
            results.add(await(task, period, monitor));
        }
        return results;
    }

    private <T> T call(Task<T> task) throws IOException {
        if (isStopping()) {
            throw new CancellationException();
        }
        try {
            return Blame.during(plugins, task::call);
        } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            throw e;
        }
    }

    private <T> T await(FutureTask<T> task, Duration period, Monitor monitor) throws IOException {
        while (true) {
            try {
                return task.get(period.toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException stillRunning) {
                monitor.poll();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the work was interrupted");
            } catch (ExecutionException e) {
                Throwable first = Objects.requireNonNullElse(failure.get(), e);
                if (first instanceof IOException io) {
                    throw io;
                }
                if (first instanceof Error error) {
                    throw error;
                }
                throw Blame.assign(first, plugins);
            }
        }
    }

    /** Stops the pool, and waits for the tasks that are running. */
    @Override
    public void close() {
        failure.compareAndSet(null, new CancellationException("the work was stopped"));
        executor.shutdown();
        try {
            executor.awaitTermination(1, TimeUnit.DAYS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
