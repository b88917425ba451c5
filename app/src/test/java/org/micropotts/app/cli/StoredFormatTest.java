package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Folders that were written in format 1 still open. The random stream may have changed since, so no particular bytes are
 * expected. With {@code -DstoreFormats} the folders of a new format are first written.
 */
class StoredFormatTest {
    private static final Path STORED = StoredWork.folderOf(1);
    private static final String CELL = Studies.CELL
            .replace("sweeps: 300, average: 100", "sweeps: 400, average: 1200")
            .replace("every: 20", "every: 400");

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeAll
    static void storeIfAsked(@TempDir Path scratch) throws Exception {
        if (System.getProperty("storeFormats") == null) {
            return;
        }
        // This fails if the folder exists, so that released files are never replaced.
        Files.createDirectory(STORED);
        Cli.in(STORED)
                .write("run.yaml", CELL)
                .write("study.yaml", CELL + "variants: {stm: {energy: {elastic-arc: off}}, tem: {}}\nreplicates: 3\n")
                .run("run", "run.yaml", "-o", "finished")
                .expect(0);
        Studies.interrupt(STORED.resolve("run.yaml"), STORED.resolve("run"), 1);
        Studies.interrupt(STORED.resolve("study.yaml"), STORED.resolve("study"), 14);
        storeSearch("fit", scratch, "fit.yaml", "field.csv");
        storeSearch("design", scratch, "design.yaml");
    }

    /** Kills the fit or design of format 1 once it has saved two pieces of work. */
    private static void storeSearch(String command, Path scratch, String... inputs) throws Exception {
        for (String input : inputs) {
            Files.copy(STORED.resolveSibling("1").resolve(input), STORED.resolve(input));
        }
        String launcher = Processes.launcher(scratch, "").toString();
        Path results = STORED.resolve(command);
        Process search =
                Processes.start(scratch, launcher, command, results + ".yaml", "-o", results.toString(), "--threads=1");
        Processes.await("two checkpoints", () -> StoredWork.checkpoints(results).size() >= 2);
        search.destroyForcibly().waitFor();
    }

    @BeforeEach
    void copy() throws IOException {
        StoredWork.copy(STORED, folder, ".*");
        cli = Cli.in(folder);
    }

    @Test
    void aRunGoesOnToItsEnd() throws IOException {
        assertTrue(Files.exists(folder.resolve("run/checkpoints/run.checkpoint")));
        cli.run("run", "run.yaml", "-o", "run", "--resume").expect(0);
        JSONObject summary = new JSONObject(cli.read("run/summary.json"));
        assertEquals(List.of(1600, 1200), List.of(summary.getInt("sweeps"), summary.getInt("averaged_sweeps")));
        assertEquals(1, summary.getDouble("coverage"), 0.05);
    }

    @Test
    void aStudyGoesOnToItsEnd() throws IOException {
        assertTrue(Files.size(folder.resolve("study/checkpoints/shard-1-of-1.journal")) > 1000, "rows and sums");
        cli.run("run", "study.yaml", "-o", "study", "--resume").expect(0);
        List<Map<String, String>> runs = Studies.table(cli.read("study/runs.csv"));
        assertArrayEquals(new double[] {1600, 1600, 1600, 1600, 1600, 1600}, Studies.numbers(runs, "sweeps"));
        assertArrayEquals(new double[] {1, 1, 1, 1, 1, 1}, Studies.numbers(runs, "coverage"), 0.05);
        for (Map<String, String> row : Studies.table(cli.read("study/series.csv"))) {
            assertEquals("3", row.get("runs"));
        }
    }

    @Test
    void aFitGoesOnToItsEnd() throws IOException {
        cli.run("fit", "fit.yaml", "-o", "fit", "--resume").expect(0);
        JSONObject fit = new JSONObject(cli.read("fit/fit.json"));
        assertTrue(fit.getInt("runs") > 2);
        assertTrue(fit.getDouble("l2") < 1, "the model explains some of the field");
    }

    @Test
    void aDesignGoesOnToItsEnd() throws IOException {
        cli.run("design", "design.yaml", "-o", "design", "--resume").expect(0);
        JSONObject design = new JSONObject(cli.read("design/design.json"));
        assertEquals(
                Math.sqrt(4 * 200 / Math.PI),
                design.getJSONObject("parameters")
                        .getJSONObject("pattern.diameter")
                        .getDouble("value"),
                0.16);
    }

    /**
     * A fit's file is named after the parameters that it was run at. Those of the second follow from the numbers in the
     * first, so the fit comes upon it only if it has read these as they were written.
     */
    @ParameterizedTest
    @ValueSource(strings = {"fit", "design"})
    void aSearchReadsEachOfItsCheckpoints(String command) throws IOException {
        List<Path> runs = StoredWork.checkpoints(folder.resolve(command));
        assertEquals(2, runs.size());
        for (Path run : runs) {
            byte[] whole = Files.readAllBytes(run);
            Files.write(run, Arrays.copyOf(whole, whole.length / 2));
            cli.run(command, command + ".yaml", "-o", command, "--resume")
                    .expectRefusal(run.getFileName().toString());
            Files.write(run, whole);
        }
    }

    @Test
    void resultsCanBeRepeatedBranchedFromAndReplaced() throws IOException {
        cli.run("run", "finished/scenario.yaml", "-o", "branch", "--set", "cell.from=finished")
                .expect(0);
        assertEquals(
                Studies.table(cli.read("finished/series.csv")).get(4).get("area_um2"),
                Studies.table(cli.read("branch/series.csv")).get(0).get("area_um2"));
        cli.run("run", "run.yaml", "-o", "finished", "--overwrite", "--set", "outputs.series=off")
                .expect(0);
        assertFalse(Files.exists(folder.resolve("finished/series.csv")));
    }
}
