package org.micropotts.engine.work.shard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.document;
import static org.micropotts.engine.work.SmallScenarios.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.ensemble.RunRow;
import org.micropotts.engine.work.study.Study;

/** The journal and the checkpoint of a shard, filled with rows that name their run. */
class JournalTest {
    private static final Shard WHOLE = new Shard(1, 1);

    /** More runs than the reader takes at once. */
    private static final Study STUDY =
            new Study(document("replicates=150", "scan." + LINE + "=[3, 4]"), CHECKER, List.of());

    @TempDir
    Path path;

    private ResultFolder folder;
    private StudyPlan plan;

    @BeforeEach
    void plan() throws IOException {
        folder = open(path);
        plan = StudyPlan.agree(STUDY, folder, 1, false).orElseThrow();
    }

    @AfterEach
    void close() throws IOException {
        folder.close();
    }

    private ShardProgress progress() throws IOException {
        return new ShardProgress(STUDY, plan, WHOLE, folder);
    }

    private static void finish(ShardProgress progress, int... runs) throws IOException {
        for (int run : runs) {
            progress.finish(run, RunRow.failed("run " + run), null);
        }
    }

    @Test
    void runsAreReadInOrderHoweverTheyFinished() throws IOException {
        try (ShardProgress progress = progress()) {
            finish(progress, IntStream.range(0, 300).map(n -> n * 7 % 300).toArray());
            progress.save();
        }

        JournalReader reader = new JournalReader(STUDY, plan, path);
        for (int run = 0; run < 300; run++) {
            assertEquals("run " + run, reader.next().row().message());
        }
        assertEquals(List.of(), plan.missing(STUDY, path));
    }

    @Test
    void onlyWhatTheLastCheckpointLacksIsHandedOutAgain() throws IOException {
        try (ShardProgress progress = progress()) {
            finish(progress, 0, 2);
            progress.pause(1, new byte[] {42});
            progress.save();
            finish(progress, 1, 3);
        }

        try (ShardProgress resumed = progress()) {
            assertEquals(2, resumed.done());
            assertEquals(
                    List.of(1, 3),
                    List.of(resumed.take().orElseThrow(), resumed.take().orElseThrow()));
            assertArrayEquals(new byte[] {42}, resumed.paused(1).orElseThrow());
        }
    }

    @Test
    void bytesBeyondTheCheckpointAreDroppedAndDamageBeforeItIsRefused() throws IOException {
        try (ShardProgress progress = progress()) {
            finish(progress, 0, 1);
            progress.save();
        }
        Path journal = path.resolve(WHOLE.journal());
        byte[] whole = Files.readAllBytes(journal);

        Files.write(journal, Arrays.copyOf(whole, whole.length + 9));
        progress().close();
        assertArrayEquals(whole, Files.readAllBytes(journal));

        whole[whole.length / 2] ^= 1;
        Files.write(journal, whole);
        assertRefused(this::progress, "is damaged");
        Files.delete(journal);
        assertRefused(this::progress, "is missing");
    }

    @Test
    void aStateThatWasLeftHalfUpdatedIsNeverSaved() throws IOException {
        try (ShardProgress progress = progress()) {
            assertThrows(
                    IllegalStateException.class,
                    () -> progress.finish(0, RunRow.failed(""), sums -> {
                        throw new IllegalStateException();
                    }));
            progress.save();
        }

        assertFalse(Files.exists(path.resolve(WHOLE.checkpoint())));
    }
}
