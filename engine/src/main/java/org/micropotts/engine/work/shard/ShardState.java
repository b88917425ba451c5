package org.micropotts.engine.work.shard;

import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.store.SealedFile;
import org.micropotts.engine.work.checkpoint.Fingerprint;
import org.micropotts.engine.work.ensemble.CellSums;
import org.micropotts.engine.work.ensemble.RunRow;
import org.micropotts.engine.work.study.Study;

/** How far a shard has come: the content of its checkpoint. Runs are numbered as in the whole study. */
final class ShardState {

    private static final SealedFile FORMAT = new SealedFile("checkpoint of a shard", 2);

    /** The first run that is not in the journal. */
    int next;

    Journal.Mark journal = Journal.Mark.START;

    /** The time that the shard has run for. */
    double seconds;

    /** Finished runs that wait for an earlier one, since the journal is in order. */
    final Map<Integer, RunRow> waiting = new TreeMap<>();

    /** By condition, until its last run is in the journal. */
    final Map<Integer, CellSums> sums = new TreeMap<>();

    /** The saved simulations of runs that have begun. */
    final Map<Integer, byte[]> paused = new TreeMap<>();

    /** The state that a folder holds, or else that of a shard that has not begun. */
    static ShardState read(Path folder, Shard shard, StudyPlan plan, Study study) throws IOException {
        Path file = folder.resolve(shard.checkpoint());
        ShardState state = new ShardState();
        state.next = shard.from(study);
        if (!Files.exists(file)) {
            return state;
        }
        return FORMAT.open(Files.readAllBytes(file), file.toString(), remedy(shard), in -> {
            Fingerprint.restore(in).requireSameAs(plan.fingerprint(), file);
            if (!new Shard(in.readInt(), in.readInt()).equals(shard)) {
                throw new IOException("it is that of another shard");
            }
            state.restore(in);
            return state;
        });
    }

    static String remedy(Shard shard) {
        return "delete " + shard.checkpoint() + " and resume, which repeats "
                + (shard.count() == 1 ? "all runs" : "the shard " + shard);
    }

    private void restore(DataInput in) throws IOException {
        next = in.readInt();
        journal = new Journal.Mark(in.readLong(), in.readLong());
        seconds = in.readDouble();
        for (int left = in.readInt(); left > 0; left--) {
            waiting.put(in.readInt(), RunRow.restore(in));
        }
        for (int left = in.readInt(); left > 0; left--) {
            sums.put(in.readInt(), new CellSums().addSaved(in));
        }
        for (int left = in.readInt(); left > 0; left--) {
            paused.put(in.readInt(), SealedFile.readBytes(in));
        }
    }

    /** A snapshot of the state. It is quick to take under the lock, and can be compressed and written outside it. */
    byte[] snapshot() throws IOException {
        return SealedFile.bytes(out -> {
            out.writeInt(next);
            out.writeLong(journal.length());
            out.writeLong(journal.checksum());
            out.writeDouble(seconds);
            out.writeInt(waiting.size());
            for (Map.Entry<Integer, RunRow> row : waiting.entrySet()) {
                out.writeInt(row.getKey());
                row.getValue().save(out);
            }
            out.writeInt(sums.size());
            for (Map.Entry<Integer, CellSums> condition : sums.entrySet()) {
                out.writeInt(condition.getKey());
                condition.getValue().save(out);
            }
            out.writeInt(paused.size());
            for (Map.Entry<Integer, byte[]> run : paused.entrySet()) {
                out.writeInt(run.getKey());
                SealedFile.writeBytes(out, run.getValue());
            }
        });
    }

    static void write(byte[] snapshot, ResultFolder folder, Shard shard, StudyPlan plan) throws IOException {
        byte[] file = FORMAT.seal(out -> {
            plan.fingerprint().save(out);
            out.writeInt(shard.number());
            out.writeInt(shard.count());
            out.write(snapshot);
        });
        folder.writePath(shard.checkpoint(), out -> out.write(file));
    }
}
