package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.micropotts.api.Progress;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.checkpoint.ResumableRun;
import org.micropotts.engine.work.shard.StudyJob;
import org.micropotts.engine.work.study.Study;

/** Scenarios and helpers for the tests of studies and checkpoints. */
final class Studies {
    /** A run takes a few milliseconds, and ends with an arc. */
    static final String CELL = """
            lattice: {spacing: 0.5 um}
            pattern: {type: u, width: 20 um, height: 16 um}
            energy:
              area: {tension: 0.7 nN/um}
              line: {tension: 10 nN}
              elastic-arc: {rigidity: 238 nN}
              adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
            run: {seed: 7, sweeps: 300, average: 100}
            outputs: {series: {every: 20}}
            """;

    /** Twenty runs, which three shards cut within conditions. */
    static final String STUDY = CELL + """
            variants: {stm: {energy: {elastic-arc: off}}, tem: {}}
            scan: {energy.area.tension: [0.5, 0.7]}
            replicates: 5
            """;

    /** Long enough to be stopped on the way, at a few tens of milliseconds a run. */
    static final String LONG_CELL = CELL.replace("sweeps: 300, average: 100", "sweeps: 2500, average: 1500");

    private Studies() {}

    /** Runs a study into the folder of that name, and returns the rows of its runs.csv. */
    static List<Map<String, String>> runStudy(Cli cli, String scenario, String name) throws IOException {
        cli.write(name + ".yaml", scenario)
                .run("run", name + ".yaml", "-o", name)
                .expect(0);
        return table(cli.read(name + "/runs.csv"));
    }

    /** The rows of a table without quoted cells, by column. */
    static List<Map<String, String>> table(String text) {
        List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String[] cells : lines.subList(1, lines.size())) {
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < lines.get(0).length; i++) {
                row.put(lines.get(0)[i], cells[i]);
            }
            rows.add(row);
        }
        return rows;
    }

    static double[] numbers(List<Map<String, String>> rows, String column) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    /** Asserts that two folders hold the same results, byte for byte. Only the provenance tells how they came about. */
    static void assertSameResults(Path expected, Path actual) throws IOException {
        Map<String, String> hashes = hashes(expected);
        assertTrue(
                hashes.containsKey("summary.json") || hashes.containsKey("design.json"), expected + " has no results");
        assertEquals(hashes, hashes(actual), actual.toString());
    }

    private static Map<String, String> hashes(Path folder) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (!name.matches("provenance.json|(\\.micropotts|checkpoints|slurm)/.*")) {
                    hashes.put(name, NamedFiles.sha256(Files.readAllBytes(file)));
                }
            }
        }
        return hashes;
    }

    /** Begins a run or a study of one shard, and stops it as a signal would, once it has been asked so often. */
    static void interrupt(Path scenario, Path results, int questions) throws IOException, InterruptedException {
        AtomicInteger asked = new AtomicInteger();
        Checkpointing checkpointing =
                new Checkpointing(Duration.ofHours(1), () -> asked.incrementAndGet() >= questions);
        ScenarioDocument document = ScenarioDocument.read(scenario);
        ScenarioChecker checker = new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS);
        try (ResultFolder folder = ResultFolder.open(results, ResultFolder.Mode.RESUME, warning -> {})) {
            if (Study.isAskedFor(document)) {
                Study study = new Study(document, checker, Installation.STUDY_OUTPUTS);
                StudyJob job = StudyJob.ofAll(study, folder, true).orElseThrow();
                assertFalse(job.simulate(2, checkpointing, Progress.SILENT, warning -> {}));
            } else {
                assertTrue(new ResumableRun(checker.check(document), folder, true)
                        .simulate(1, checkpointing, Progress.SILENT)
                        .isEmpty());
            }
        }
    }
}
