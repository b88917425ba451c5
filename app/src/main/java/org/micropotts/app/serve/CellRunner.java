package org.micropotts.app.serve;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.app.serve.bench.CellFiles;
import org.micropotts.app.serve.bench.CellScenario;
import org.micropotts.app.serve.bench.LiveCell;
import org.micropotts.engine.host.plugin.PluginThread;

/** Runs one cell on a thread of its own, and lets other threads look at it or steer it between steps. */
final class CellRunner implements AutoCloseable {
    private static final AtomicInteger IDS = new AtomicInteger();

    /** A fair lock, or the running thread would starve the others. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final Condition steered = lock.newCondition();
    private final Wire.CellPattern substrate;
    private final LiveCell cell;

    private Pace pace = Pace.FULL;
    private boolean paused = true;
    private int steps;
    private boolean over;
    private boolean unseen = true;
    private long restUntil = System.nanoTime();
    private @Nullable String failure;
    private volatile boolean closed;

    private CellRunner(CellScenario experiment) {
        substrate =
                new Wire.CellPattern(IDS.incrementAndGet(), experiment.name(), experiment.view(), experiment.pattern());
        cell = experiment.start();
    }

    /** Starts a cell that is paused until it is steered. */
    static CellRunner of(CellScenario experiment) {
        CellRunner runner = new CellRunner(experiment);
        Thread thread = new PluginThread(runner::run);
        thread.setName("cell-" + runner.substrate.id());
        thread.setDaemon(true);
        thread.start();
        return runner;
    }

    Wire.CellPattern substrate() {
        return substrate;
    }

    /** Sets how the cell goes on; a paused one takes the given steps. */
    void steer(Pace newPace, boolean pause, int moreSteps) {
        locked(() -> {
            pace = newPace;
            paused = pause;
            steps = pause && !over ? steps + moreSteps : 0;
            restUntil = System.nanoTime();
            steered.signal();
            return true;
        });
    }

    /** Returns false if the experiment needs a fresh cell. */
    boolean retune(CellScenario experiment) {
        return locked(() -> {
            try {
                if (failure != null || !cell.retune(experiment)) {
                    return false;
                }
                over = false;
            } catch (RuntimeException e) {
                fail(e);
            }
            unseen = true;
            steered.signal();
            return true;
        });
    }

    /** The event that shows what has changed since the last call, if anything has. */
    Optional<Record> news() {
        return locked(() -> {
            if (!unseen) {
                return Optional.empty();
            }
            unseen = false;
            if (failure == null) {
                try {
                    return Optional.of(new Wire.FrameEvent("frame", substrate.id(), cell.snapshot()));
                } catch (RuntimeException e) {
                    fail(e);
                }
            }
            return Optional.of(new Wire.Failed("failed", substrate.id(), Objects.requireNonNull(failure)));
        });
    }

    /** What has been found so far. A gel that is being solved for it stops when this cell is closed. */
    CellFiles findings() {
        return locked(() -> cell.findings((stage, fraction) -> {
            if (closed) {
                throw new CancellationException("The cell was replaced before its gel was solved.");
            }
        }));
    }

    @Override
    public void close() {
        closed = true;
        steer(Pace.FULL, true, 0);
    }

    private void run() {
        while (!closed) {
            lock.lock();
            try {
                if (awaitTurn()) {
                    step();
                }
            } catch (InterruptedException e) {
                return;
            } finally {
                lock.unlock();
            }
        }
    }

    private boolean awaitTurn() throws InterruptedException {
        while (!closed && (over || (paused ? steps == 0 : restUntil - System.nanoTime() > 0))) {
            steered.awaitNanos(over || paused ? Long.MAX_VALUE : restUntil - System.nanoTime());
        }
        return !closed;
    }

    private void step() {
        long start = System.nanoTime();
        long before = cell.sweeps();
        try {
            over = !cell.advance(paused ? Duration.ZERO : pace.workPerStep(before));
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            fail(e);
        }
        restUntil = start + pace.duration(before, cell.sweeps());
        steps = Math.max(0, steps - 1);
        unseen = true;
    }

    /** A plugin's failure ends this cell alone, and the page says why. */
    private void fail(Throwable cause) {
        failure = Server.describe(cause);
        over = true;
    }

    private <T> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }
}
