package org.micropotts.engine.work.shard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.document;
import static org.micropotts.engine.work.SmallScenarios.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.Progress;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.study.Study;

class StudyJobTest {
    private static final Checkpointing UNBROKEN = new Checkpointing(Duration.ofHours(1), () -> false);

    private Study study = study();

    @TempDir
    Path path;

    private static Study study(String... changes) {
        ScenarioDocument document = document(changes).with("replicates", "3").with("scan." + LINE, "[3, 4]");
        return new Study(document, CHECKER, List.of());
    }

    /** Each run's numbers, and each condition's means and mean cell. */
    private static List<Object> merge(StudyJob job) throws IOException {
        return job.merge(1, Progress.SILENT, warning -> {}, result -> {
            List<Object> all = new ArrayList<>();
            result.runs().forEach(run -> all.add(List.of(run.seed(), run.status(), run.numbers())));
            result.ensembles()
                    .forEach(group -> all.add(
                            List.of(group.means(), group.cell().orElseThrow().contours())));
            return all;
        });
    }

    private List<Object> finish(String name, int threads) throws IOException {
        try (ResultFolder folder = open(path.resolve(name))) {
            StudyJob job = StudyJob.ofAll(study, folder, true).orElseThrow();
            assertTrue(job.simulate(threads, UNBROKEN, Progress.SILENT, warning -> {}));
            return merge(job);
        }
    }

    private void runShard(Study of, String name, Shard shard, ResultFolder.Mode mode) throws Exception {
        try (ResultFolder folder = ResultFolder.openPart(path.resolve(name), shard.number(), warning -> {})) {
            assertTrue(StudyJob.ofShard(of, folder, shard, mode)
                    .orElseThrow()
                    .simulate(1, UNBROKEN, Progress.SILENT, warning -> {}));
        }
    }

    private List<Object> mergeShards() throws IOException {
        try (ResultFolder folder = open(path.resolve("parts"))) {
            return merge(StudyJob.ofMerge(study, folder));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7})
    void shardsGiveWhatOneProcessGivesEvenIfSomeHaveNoRuns(int count) throws Exception {
        for (int number = count; number > 0; number--) {
            runShard(study, "parts", new Shard(number, count), ResultFolder.Mode.NEW);
        }

        assertEquals(finish("whole", 2), mergeShards());
    }

    @Test
    void aStoppedStudyEndsAsAnUnbrokenOneAndIsThenComplete() throws IOException {
        study = study("run.sweeps=5000");
        AtomicInteger asked = new AtomicInteger();
        Checkpointing stopping = new Checkpointing(Duration.ofHours(1), () -> asked.incrementAndGet() > 5);
        try (ResultFolder folder = open(path.resolve("stopped"))) {
            assertFalse(StudyJob.ofAll(study, folder, false)
                    .orElseThrow()
                    .simulate(2, stopping, Progress.SILENT, warning -> {}));
        }

        assertEquals(finish("whole", 1), finish("stopped", 3));
        try (ResultFolder folder = open(path.resolve("stopped"))) {
            assertTrue(StudyJob.ofAll(study, folder, true).isEmpty());
        }
    }

    @Test
    void aShardThatDoesNotFitTheFolderIsRefused() throws Exception {
        Shard first = new Shard(1, 3);
        runShard(study, "parts", first, ResultFolder.Mode.NEW);

        assertRefused(
                () -> runShard(study, "parts", first, ResultFolder.Mode.NEW), "already holds results of the shard 1/3");
        runShard(study, "parts", first, ResultFolder.Mode.RESUME);
        runShard(study, "parts", first, ResultFolder.Mode.OVERWRITE);
        assertRefused(() -> runShard(study, "parts", new Shard(2, 4), ResultFolder.Mode.NEW), "in 3 shards, not in 4");
        assertRefused(
                () -> runShard(study("run.sweeps=31"), "parts", new Shard(2, 3), ResultFolder.Mode.NEW),
                "run.sweeps was 30, and is now 31");
        assertRefused(this::mergeShards, "shards 2/3, 3/3 are missing");
    }

    @Test
    void aShardOfAnotherStudyIsNotMerged() throws Exception {
        Shard second = new Shard(2, 2);
        runShard(study, "parts", new Shard(1, 2), ResultFolder.Mode.NEW);
        runShard(study("run.seed=4"), "other", second, ResultFolder.Mode.NEW);
        for (String file : List.of(second.checkpoint(), second.journal())) {
            Files.copy(
                    path.resolve("other").resolve(file), path.resolve("parts").resolve(file));
        }

        assertRefused(this::mergeShards, "shard-2-of-2.checkpoint was written:\n  run.seed was 4, and is now 3");
    }
}
