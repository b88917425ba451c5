package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Work that a release stopped goes on to the results with which that release ended it. What was recorded before the
 * stop must be kept; the rest may come from other random numbers, and need only agree within the scatter of such short runs.
 * With {@code -DstoreFormats} the missing folders are first written.
 */
class StoppedWorkTest {
    /** How far a mean may lie from the release's, as a part of it. Seeds differ by about 1 % in size, and 3 % in force. */
    private static final Map<String, Double> SCATTER =
            Map.of("area_um2", 0.05, "perimeter_um", 0.05, "traction_total_nN", 0.15, "roundness", 0.1);

    @TempDir
    Path folder;

    /** Each with the sweep of the last row that its series had at the stop. */
    static Stream<Arguments> runs() {
        return Stream.of(
                arguments(stopped("run", "lattice", 1), 400),
                arguments(stopped("run", "lattice-averaging", 3), 2000),
                arguments(stopped("run", "contour", 1), 0),
                arguments(stopped("run", "crawling", 1), 400),
                arguments(stopped("run", "colony", 1), 400),
                arguments(stopped("run", "dividing-averaging", 4), 1600),
                arguments(stopped("run", "open-averaging", 3), 800),
                arguments(stopped("run", "lane-averaging", 1), 800),
                arguments(new StoredWork(3, "run", "lattice-averaging", 3), 2000),
                arguments(new StoredWork(3, "run", "lane-followed", 2), 800));
    }

    /** These have most of their way, and long movies, still before them. */
    static Stream<Arguments> longRuns() {
        return Stream.of(
                arguments(stopped("run", "crawling-averaging", 1), 2000),
                arguments(stopped("run", "dividing-spreading", 1), 400),
                arguments(stopped("run", "open-spreading", 1), 0),
                arguments(stopped("run", "active-spreading", 1), 400));
    }

    static Stream<StoredWork> studies() {
        return Stream.of(
                stopped("run", "study", 5),
                stopped("run", "colony-study", 33),
                new StoredWork(3, "run", "colony-study", 33));
    }

    static Stream<StoredWork> longStudies() {
        return Stream.of(stopped("run", "active-study", 19), stopped("run", "crawling-study", 9));
    }

    /** The contour solver's runs are too short to be stored, so its fit has only been begun. */
    static Stream<StoredWork> fits() {
        return Stream.of(
                stopped("fit", "lattice-fit", 2), stopped("fit", "colony-fit", 2), stopped("fit", "contour-fit", 0));
    }

    static Stream<StoredWork> designs() {
        return Stream.of(stopped("design", "contour-design", 2), stopped("design", "free-design", 2));
    }

    static Stream<StoredWork> searchesWithCheckpoints() {
        return Stream.concat(fits(), designs()).filter(search -> search.steps() > 0);
    }

    private static StoredWork stopped(String command, String name, int steps) {
        return new StoredWork(2, command, name, steps);
    }

    @BeforeAll
    static void storeIfAsked(@TempDir Path scratch) throws Exception {
        if (System.getProperty("storeFormats") != null) {
            for (StoredWork work : Stream.of(
                            Stream.concat(runs(), longRuns()).map(run -> (StoredWork) run.get()[0]),
                            studies(),
                            longStudies(),
                            fits(),
                            designs())
                    .flatMap(kind -> kind)
                    .toList()) {
                work.store(Files.createDirectory(scratch.resolve(work.format() + work.name())));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aRunKeepsItsSeriesAndEndsWithTheSameMeans(StoredWork run, int lastStoredRow) throws IOException {
        Path results = finish(run);
        JSONObject expected = json(run.finished(), "summary.json");
        JSONObject summary = json(results, "summary.json");
        assertHasFields(expected, summary);
        assertEquals(expected.get("status"), summary.get("status"));
        assertEquals(expected.optInt("cell_count"), summary.optInt("cell_count"));
        SCATTER.forEach((key, scatter) ->
                assertEquals(mean(expected, key), mean(summary, key), scatter * mean(expected, key), key));

        List<Map<String, String>> expectedSeries = table(run.finished(), "series.csv");
        List<Map<String, String>> series = table(results, "series.csv");
        for (int row = 0; Integer.parseInt(expectedSeries.get(row).get("sweep")) <= lastStoredRow; row++) {
            assertKept(expectedSeries.get(row), series.get(row));
        }
        // A run of open length may come to rest sooner or later.
        if (expected.get("status").equals("completed")) {
            assertEquals(expected.get("sweeps"), summary.get("sweeps"));
            assertEquals(expected.get("averaged_sweeps"), summary.get("averaged_sweeps"));
            assertEquals(column(expectedSeries, "sweep"), column(series, "sweep"));
        }
        for (Map<String, String> row : series) {
            assertEquals(
                    4 * Math.PI * number(row, "area_um2") / Math.pow(number(row, "perimeter_um"), 2),
                    number(row, "roundness"),
                    0.01);
        }
    }

    @Tag("validation")
    @ParameterizedTest
    @MethodSource("longRuns")
    void soDoesALongRun(StoredWork run, int lastStoredRow) throws IOException {
        aRunKeepsItsSeriesAndEndsWithTheSameMeans(run, lastStoredRow);
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStudyKeepsItsFinishedRunsAndEndsTheOthers(StoredWork study) throws IOException {
        Path results = finish(study);
        List<Map<String, String>> expected = table(study.finished(), "runs.csv");
        List<Map<String, String>> runs = table(results, "runs.csv");
        for (String key : List.of("seed", "status", "sweeps", "averaged_sweeps", "cell_count")) {
            assertEquals(column(expected, key), column(runs, key), key);
        }
        for (int run = 0; run < runs.size(); run++) {
            for (Map.Entry<String, Double> scatter : SCATTER.entrySet()) {
                double mean = number(expected.get(run), scatter.getKey());
                assertEquals(
                        mean, number(runs.get(run), scatter.getKey()), scatter.getValue() * mean, scatter.getKey());
            }
        }
        if (Files.size(study.stopped().resolve("checkpoints/shard-1-of-1.journal")) > 0) {
            assertKept(expected.get(0), runs.get(0));
        }
        assertEquals(
                column(table(study.finished(), "series.csv"), "runs"), column(table(results, "series.csv"), "runs"));
        assertHasFields(json(study.finished(), "summary.json"), json(results, "summary.json"));
    }

    @Tag("validation")
    @ParameterizedTest
    @MethodSource("longStudies")
    void soDoesAStudyOfMovingCells(StoredWork study) throws IOException {
        aStudyKeepsItsFinishedRunsAndEndsTheOthers(study);
    }

    @ParameterizedTest
    @MethodSource("fits")
    void aFitEndsAtTheSameValue(StoredWork work) throws IOException {
        JSONObject expected = json(work.finished(), "fit.json");
        JSONObject fit = json(finish(work), "fit.json");
        assertHasFields(expected, fit);
        String tension = "/parameters/energy.area.tension/value";
        double value = ((Number) expected.query(tension)).doubleValue();
        assertEquals(value, ((Number) fit.query(tension)).doubleValue(), 0.2 * value);
        assertEquals(expected.getDouble("l2"), fit.getDouble("l2"), 0.05);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aDesignMeetsItsGoal(StoredWork work) throws IOException {
        JSONObject expected = json(work.finished(), "design.json");
        JSONObject design = json(finish(work), "design.json");
        assertHasFields(expected, design);
        assertTrue(design.getBoolean("met"));
        double area = ((Number) expected.query("/goals/area_um2/reached")).doubleValue();
        assertEquals(area, ((Number) design.query("/goals/area_um2/reached")).doubleValue(), 0.02 * area);
    }

    /** A search that passed over its checkpoints would end well too, but would not notice that they are damaged. */
    @ParameterizedTest
    @MethodSource("searchesWithCheckpoints")
    void aSearchReadsItsCheckpoints(StoredWork search) throws IOException {
        search.copyTo(folder);
        for (Path checkpoint : StoredWork.checkpoints(folder.resolve(search.name()))) {
            byte[] whole = Files.readAllBytes(checkpoint);
            Files.write(checkpoint, Arrays.copyOf(whole, whole.length / 2));
        }
        Cli.in(folder)
                .run(search.command(), search.name() + ".yaml", "-o", search.name(), "--resume")
                .expectRefusal(".run");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lattice-averaging", "contour", "crawling-averaging", "dividing-averaging"})
    void resultsCountAsCompleteAndTheirCellCanBeBranchedFrom(String name) throws IOException {
        Path results = folder.resolve("results");
        StoredWork.copy(stopped("run", name, 0).finished(), results, ".*");
        Cli cli = Cli.in(folder);
        String summary = cli.read("results/summary.json");
        cli.run("run", "results/scenario.yaml", "-o", "results", "--resume").expect(0);
        assertEquals(summary, cli.read("results/summary.json"));
        assertFalse(Files.exists(results.resolve("checkpoints/run.checkpoint")));

        cli.write("branch.yaml", """
                extends: results/scenario.yaml
                cells: off
                cell: {from: results}
                energy: {contact: off}
                run: {sweeps: 0, average: 0}
                outputs: {movie: off}
                """).run("run", "branch.yaml", "-o", "branch").expect(0);
        List<Map<String, String>> series = table(results, "series.csv");
        double area = number(series.get(series.size() - 1), "area_um2");
        assertEquals(area, number(table(folder.resolve("branch"), "series.csv").get(0), "area_um2"), 0.03 * area);
    }

    private Path finish(StoredWork work) throws IOException {
        assertTrue(Files.isDirectory(work.stopped()), "there is work to go on with");
        work.resumeIn(folder).expect(0);
        return folder.resolve(work.name());
    }

    /** Asserts that a row has the release's columns first, and the same values in them. */
    private static void assertKept(Map<String, String> expected, Map<String, String> row) {
        assertEquals(
                List.copyOf(expected.entrySet()),
                row.entrySet().stream().limit(expected.size()).toList());
    }

    private static void assertHasFields(JSONObject expected, JSONObject actual) {
        for (String key : expected.keySet()) {
            assertTrue(actual.has(key), key);
            if (expected.get(key) instanceof JSONObject part) {
                assertHasFields(part, actual.getJSONObject(key));
            }
        }
    }

    private static double mean(JSONObject summary, String column) {
        return column.equals("traction_total_nN")
                ? summary.getJSONObject("traction").getDouble("total_nN")
                : summary.getDouble(column);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static List<String> column(List<Map<String, String>> rows, String column) {
        return rows.stream().map(row -> row.getOrDefault(column, "")).toList();
    }

    private static JSONObject json(Path results, String name) throws IOException {
        return new JSONObject(Files.readString(results.resolve(name)));
    }

    private static List<Map<String, String>> table(Path results, String name) throws IOException {
        return Studies.table(Files.readString(results.resolve(name)));
    }
}
