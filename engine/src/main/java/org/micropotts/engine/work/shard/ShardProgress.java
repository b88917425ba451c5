package org.micropotts.engine.work.shard;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Progress;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.ensemble.CellSums;
import org.micropotts.engine.work.ensemble.RunRow;
import org.micropotts.engine.work.study.Study;

/** Hands out the runs of a shard, collects their results, and saves the shard's checkpoint. Thread-safe. */
final class ShardProgress implements AutoCloseable {

    private final Study study;
    private final StudyPlan plan;
    private final Shard shard;
    private final ResultFolder folder;
    private final ShardState state;
    private final Journal journal;
    private final long start = System.nanoTime();
    private final double secondsBefore;
    /** How much is done of each run that is under way. */
    private final Map<Integer, Double> fractions = new ConcurrentHashMap<>();

    private long lastSaved = start;
    private int handedOut;

    /** False during an update of the state, and for good if one fails, so that no half-updated state is saved. */
    private boolean consistent = true;

    ShardProgress(Study study, StudyPlan plan, Shard shard, ResultFolder folder) throws IOException {
        this.study = study;
        this.plan = plan;
        this.shard = shard;
        this.folder = folder;
        state = ShardState.read(folder.path(), shard, plan, study);
        journal = new Journal(folder, shard, state.journal);
        secondsBefore = state.seconds;
        handedOut = state.next;
    }

    /** The next run that is to be done. */
    synchronized OptionalInt take() {
        handedOut = Math.max(handedOut, state.next);
        while (state.waiting.containsKey(handedOut)) {
            handedOut++;
        }
        return handedOut < shard.to(study) ? OptionalInt.of(handedOut++) : OptionalInt.empty();
    }

    synchronized Optional<byte[]> paused(int run) {
        return Optional.ofNullable(state.paused.get(run));
    }

    synchronized void pause(int run, byte[] simulation) {
        state.paused.put(run, simulation);
    }

    /** Records a finished run, with what it adds to the sums of its condition, if anything. */
    synchronized void finish(int run, RunRow row, @Nullable Consumer<CellSums> contribution) throws IOException {
        if (!consistent) {
            return;
        }
        consistent = false;
        if (contribution != null) {
            contribution.accept(state.sums.computeIfAbsent(run / study.replicates(), condition -> new CellSums()));
        }
        state.paused.remove(run);
        fractions.remove(run);
        state.waiting.put(run, row);
        for (; state.waiting.containsKey(state.next); state.next++) {
            journal.add(Objects.requireNonNull(state.waiting.remove(state.next)));
            if (shard.closesCondition(state.next, study)) {
                journal.add(state.sums.remove(state.next / study.replicates()));
            }
        }
        consistent = true;
    }

    /** Notes how much of a run is done, from 0 to 1. */
    void report(int run, double fraction) {
        fractions.put(run, fraction);
    }

    void showOn(Progress bar) {
        int done = done();
        double begun =
                fractions.values().stream().mapToDouble(Double::doubleValue).sum();
        bar.report(done + " of " + shard.runs(study) + " runs", (done + begun) / shard.runs(study));
    }

    /** The number of unfinished runs. */
    int left() {
        return shard.runs(study) - done();
    }

    /** The number of finished runs. */
    synchronized int done() {
        return state.next - shard.from(study) + state.waiting.size();
    }

    /** Writes a checkpoint if the last one is older than an interval. */
    void saveEvery(Duration interval) throws IOException {
        if (System.nanoTime() - lastSaved >= interval.toNanos()) {
            save();
            lastSaved = System.nanoTime();
        }
    }

    /** Writes a checkpoint, unless a failure has left the state unreliable. For one thread at a time. */
    void save() throws IOException {
        byte[] snapshot;
        synchronized (this) {
            if (!consistent) {
                return;
            }
            consistent = false;
            state.journal = journal.flush();
            state.seconds = secondsBefore + (System.nanoTime() - start) / 1e9;
            consistent = true;
            snapshot = state.snapshot();
        }
        try {
            journal.sync();
        } catch (IOException e) {
            // Never retry a failed fsync: the system has dropped the unwritten pages, and would report success.
            synchronized (this) {
                consistent = false;
            }
            throw e;
        }
        ShardState.write(snapshot, folder, shard, plan);
    }

    @Override
    public void close() throws IOException {
        journal.close();
    }
}
