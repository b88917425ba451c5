package org.micropotts.engine.work.shard;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.store.SealedFile;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.checkpoint.Fingerprint;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.study.Study;

/**
 * What all processes that work in one folder agree on. The first of them writes it down.
 *
 * @param fingerprint that of the study with its seed
 */
public record StudyPlan(String title, long seed, int shards, Fingerprint fingerprint) {

    private static final String FILE = Checkpointing.FOLDER + "/study.plan";
    private static final SealedFile FORMAT = new SealedFile("plan of a study", 1);

    /** The plan in a folder, if it has one. */
    public static Optional<StudyPlan> read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        return Optional.of(FORMAT.open(
                Files.readAllBytes(file),
                file.toString(),
                "delete it and resume with the same options",
                in -> new StudyPlan(in.readUTF(), in.readLong(), in.readInt(), Fingerprint.restore(in))));
    }

    /**
     * Reads the plan in a folder, or else writes a new one. The caller must hold the folder's lock.
     *
     * @param shards the number for a new plan
     * @param resume whether what the folder holds is to be kept
     * @return nothing if the folder holds the complete results of this study, and no shards
     * @throws InputException if it holds another study
     */
    public static Optional<StudyPlan> agree(Study study, ResultFolder folder, int shards, boolean resume)
            throws IOException {
        Path path = folder.path();
        Optional<StudyPlan> stored = resume ? read(path) : Optional.empty();
        Optional<Fingerprint> earlier =
                stored.isPresent() || !resume ? stored.map(StudyPlan::fingerprint) : Fingerprint.ofResults(path);
        long seed =
                study.seed().orElse(earlier.isPresent() ? earlier.get().seed().orElse(0) : Scenario.drawSeed());
        StudyPlan plan = new StudyPlan(study.document().title(), seed, shards, fingerprint(study, seed));
        if (earlier.isPresent()) {
            earlier.get().requireSameAs(plan.fingerprint(), stored.isPresent() ? path.resolve(FILE) : path);
        }
        if (stored.isEmpty()) {
            if (earlier.isPresent() && isMerged(path)) {
                return Optional.empty();
            }
            if (resume) {
                folder.delete(RunRecords.PROVENANCE);
            }
            byte[] file = FORMAT.seal(plan::save);
            folder.writePath(FILE, out -> out.write(file));
        }
        if (stored.isEmpty() || !Files.exists(path.resolve(RunRecords.SCENARIO))) {
            RunRecords.writeScenario(folder, study.document(), study.document().yaml(study.written(seed)));
        }
        return stored.or(() -> Optional.of(plan));
    }

    /** Whether all results of a study are in a folder. Its provenance is written last. */
    public static boolean isMerged(Path folder) {
        return Files.exists(folder.resolve(RunRecords.PROVENANCE));
    }

    private static Fingerprint fingerprint(Study study, long seed) throws IOException {
        return Fingerprint.of(study.document(), study.written(seed), study.plugins());
    }

    private void save(DataOutput out) throws IOException {
        out.writeUTF(title);
        out.writeLong(seed);
        out.writeInt(shards);
        fingerprint.save(out);
    }

    /** Its shards in order. */
    public List<Shard> all() {
        return IntStream.rangeClosed(1, shards)
                .mapToObj(number -> new Shard(number, shards))
                .toList();
    }

    /** The shards that have not finished. Throws an {@link InputException} if the checkpoint of one is damaged. */
    public List<Shard> missing(Study study, Path folder) throws IOException {
        List<Shard> missing = new ArrayList<>();
        for (Shard shard : all()) {
            if (!isFinished(shard, study, folder)) {
                missing.add(shard);
            }
        }
        return missing;
    }

    /** Whether a shard has done all its runs. */
    boolean isFinished(Shard shard, Study study, Path folder) throws IOException {
        return ShardState.read(folder, shard, this, study).next == shard.to(study);
    }

    /**
     * Throws an {@link InputException} if the plan has another number of shards.
     *
     * @param remedy continues the message
     */
    public void requireShards(int asked, Path folder, String remedy) {
        if (asked != shards) {
            throw new InputException(folder + " holds this study in " + shards + (shards == 1 ? " shard" : " shards")
                    + remedy + ", or name another folder with -o");
        }
    }

    /** Removes what a shard has saved. */
    static void forget(Shard shard, ResultFolder folder) throws IOException {
        folder.delete(shard.checkpoint());
        folder.delete(shard.journal());
    }

    /** Removes the plan and its shards, once the results are written. */
    void discard(ResultFolder folder) throws IOException {
        folder.delete(FILE);
        for (Shard shard : all()) {
            forget(shard, folder);
        }
    }
}
