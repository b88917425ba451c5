package org.micropotts.engine.work.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.open;
import static org.micropotts.engine.work.SmallScenarios.scenario;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.Progress;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.SmallScenarios;
import org.micropotts.engine.work.run.RunRecords;
import org.micropotts.engine.work.run.Simulation;

class ResumableRunTest {
    private static final String UNSEEDED = "run={sweeps: 10000, average: 500}";

    @TempDir
    Path path;

    private static Optional<Run> simulate(ResumableRun run, boolean stop) throws IOException {
        return run.simulate(1, new Checkpointing(Duration.ofHours(1), () -> stop), Progress.SILENT);
    }

    @Test
    void aStoppedRunKeepsItsDrawnSeedAndEndsAsAnUnbrokenOne() throws IOException {
        Scenario scenario = scenario(UNSEEDED);
        try (ResultFolder folder = open(path)) {
            ResumableRun first = new ResumableRun(scenario, folder, false);
            assertTrue(simulate(first, true).isEmpty());
            assertRefused(() -> new ResumableRun(scenario(UNSEEDED, LINE + "=5"), folder, true), LINE + " was 4 nN");

            Run resumed =
                    simulate(new ResumableRun(scenario, folder, true), false).orElseThrow();

            assertEquals(
                    new Simulation(scenario, first.seed(), scenario.recording())
                            .start()
                            .finish()
                            .area(),
                    resumed.result().area());
        }
    }

    @Test
    void itIsCompleteOnlyOnceItsRecordsAndItsCellAreWritten() throws IOException {
        try (ResultFolder folder = open(path)) {
            ResumableRun run = new ResumableRun(scenario(), folder, false);
            Run finished = simulate(run, false).orElseThrow();
            run.write(finished.result(), 1, Progress.SILENT);
            assertFalse(new ResumableRun(scenario(), folder, true).isComplete());

            run.close(finished);

            assertTrue(new ResumableRun(scenario(), folder, true).isComplete());
        }
        String hash = NamedFiles.sha256(SmallScenarios.CELL.getBytes(StandardCharsets.UTF_8));
        String provenance = Files.readString(path.resolve(RunRecords.PROVENANCE));
        assertTrue(provenance.contains(hash) && provenance.contains("\"adhesion\""), provenance);
    }
}
