package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.measure.Measure;
import org.micropotts.engine.check.PluginChecks;

class MeasuresTest {
    private static final String ROUNDNESS = "measures: {roundness: \"4 * pi * area / perimeter^2\"}\n";

    /** The cell fills a rectangle of 24 by 12 µm, whose second moments are those of an ellipse of 2 to 1. */
    private static final String RECTANGLE = """
            lattice: {spacing: 0.3 um}
            pattern: {type: shapes, add: [{rectangle: {width: 24, height: 12}}], rotate: 30}
            cell: {cover: true}
            energy:
              area: {tension: 3 nN/um}
              line: {tension: 3 nN}
              adhesion-saturation: {density: 40 nN/um, spread-area: 5000 um^2}
            run: {seed: 1, sweeps: 100, average: 200}
            outputs: {series: {every: 50}}
            """;

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void prepare() {
        cli = Cli.in(folder);
    }

    private JSONObject run(String scenario, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("run", "-", "--json", "-o", "out", "--overwrite"));
        arguments.addAll(List.of(options));
        return new JSONObject(
                cli.pipe(scenario, arguments.toArray(String[]::new)).expect(0).out());
    }

    private List<Map<String, String>> table(String name) throws IOException {
        return Studies.table(cli.read("out/" + name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"potts", "contour"})
    void aRectangleHasItsShapeAndItsRoundness(String solver) throws IOException {
        JSONObject summary = run(RECTANGLE + ROUNDNESS, "--set", "solver=" + solver);
        assertEquals(2, summary.getDouble("aspect_ratio"), 0.02);
        assertEquals(30, summary.getDouble("orientation_deg"), 0.3);
        assertEquals(0, summary.getJSONArray("centroid_um").getDouble(0), 0.05);
        double roundness = 4 * Math.PI * summary.getDouble("area_um2") / Math.pow(summary.getDouble("perimeter_um"), 2);
        assertEquals(roundness, summary.getDouble("roundness"), 1e-4);
        for (Map<String, String> row : table("series.csv")) {
            assertEquals(
                    4 * Math.PI * number(row, "area_um2") / Math.pow(number(row, "perimeter_um"), 2),
                    number(row, "roundness"),
                    1e-4);
            assertEquals(30, number(row, "orientation_deg"), 0.5);
        }
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void anUprightCellStaysUprightInEveryMean() throws IOException {
        JSONObject summary = run(RECTANGLE + "replicates: 8\n", "--set", "pattern.rotate=90");
        double[] runs = Studies.numbers(table("runs.csv"), "orientation_deg");
        assertTrue(
                Arrays.stream(runs).anyMatch(angle -> angle < 0)
                        && Arrays.stream(runs).anyMatch(angle -> angle > 0),
                "a plain mean would fail");
        for (double angle : runs) {
            assertEquals(90, Math.abs(angle), 0.5);
        }
        for (double angle : Studies.numbers(table("series.csv"), "orientation_deg")) {
            assertEquals(90, Math.abs(angle), 0.5);
        }
        assertEquals(90, Math.abs(summary.getDouble("orientation_deg")), 0.5);
        double[] turns = Arrays.stream(runs)
                .map(angle -> Math.IEEEremainder(angle - summary.getDouble("orientation_deg"), 180))
                .toArray();
        double error = Math.sqrt(Arrays.stream(turns).map(turn -> turn * turn).sum() / 7 / 8);
        assertEquals(error, summary.getDouble("orientation_deg_se"), 0.02 * error);
    }

    @Test
    void variantsMayDifferInMeasuresAndGel() throws IOException {
        run(Studies.CELL
                + "variants: {bare: {}, full: {gel: {young: 5}, measures: {half: area / 2}}}\nreplicates: 2\n");
        List<Map<String, String>> runs = table("runs.csv");
        List<String> columns = List.copyOf(runs.get(0).keySet());
        assertEquals(
                "message", columns.get(columns.indexOf("traction_moment_yy_nN_um") + 1), "as in the first release");
        assertEquals(
                List.of("", ""), List.of(runs.get(0).get("half"), runs.get(0).get("strain_energy_fJ")));
        Map<String, String> full = runs.get(2);
        assertEquals(number(full, "area_um2") / 2, number(full, "half"), 0.01);
        Map<String, String> curve = table("series.csv").get(30);
        assertEquals(number(curve, "area_um2_se") / 2, number(curve, "half_se"), 0.001);
        assertTrue(number(curve, "strain_energy_fJ") > 0 && number(curve, "traction_total_nN_se") > 0);

        JSONObject alone = run(Studies.CELL + "gel: {young: 5}\n", "--seed", full.get("seed"));
        assertEquals(
                alone.getJSONObject("traction").getDouble("strain_energy_fJ"), number(full, "strain_energy_fJ"), 1e-3);
    }

    @Test
    @Tag("validation")
    void shardsAndCheckpointsChangeNoByte() throws Exception {
        String timed = Studies.CELL
                        .replace("average: 100", "average: 1200")
                        .replace("energy:\n", "energy:\n  drug: {type: formula, energy: \"area * sweep / 9000\"}\n")
                        .replace("{series: {every: 20}}", "{series: {}, report: {}}")
                + ROUNDNESS + "gel: {young: 5}\n";
        cli.write("run.yaml", timed).write("study.yaml", timed + "replicates: 3\n");
        for (String name : List.of("run", "study")) {
            cli.run("run", name + ".yaml", "-o", name).expect(0);
            Studies.interrupt(folder.resolve(name + ".yaml"), folder.resolve(name + "-resumed"), 2);
            cli.run("run", name + ".yaml", "-o", name + "-resumed", "--resume").expect(0);
            Studies.assertSameResults(folder.resolve(name), folder.resolve(name + "-resumed"));
        }
        cli.run("run", "study.yaml", "-o", "shards", "--shard", "2/2").expect(0);
        cli.run("run", "study.yaml", "-o", "shards", "--shard", "1/2").expect(0);
        cli.run("merge", "shards").expect(0);
        Studies.assertSameResults(folder.resolve("study"), folder.resolve("shards"));
    }

    @ParameterizedTest
    @CsvSource({"area, true", "area + 0 * sweep, false"})
    void beyondAHundredReplicatesOnlyATimeDependentForceIsFollowed(String energy, boolean same) throws IOException {
        String study = Scenarios.QUICK
                .replace("area: {tension: 0.7 nN/um}", "own: {type: formula, energy: " + energy + "}")
                .replace("sweeps: 100, average: 50", "seed: 1, sweeps: 5, average: 0");
        run(study + "replicates: 100");
        Map<String, String> hundred = table("series.csv").get(5);
        run(study + "replicates: 104");
        Map<String, String> more = table("series.csv").get(5);
        assertEquals(same, hundred.get("traction_total_nN").equals(more.get("traction_total_nN")));
        assertFalse(hundred.get("aspect_ratio").equals(more.get("aspect_ratio")));
    }

    @Test
    void measuresAndGelLeaveTheCourseAsItIs() throws IOException {
        JSONObject plain = run(Studies.CELL);
        JSONObject measured = run(
                Studies.CELL + "gel: {young: 5}\nmeasures: {late: sweep * force}\n", "--set", "outputs.series.every=1");
        assertEquals(plain.getLong("accepted"), measured.getLong("accepted"));
        assertEquals(plain.getDouble("area_um2"), measured.getDouble("area_um2"));
    }

    @Test
    void aMeasureWithoutValueIsEmpty() throws IOException {
        JSONObject summary =
                run(Scenarios.QUICK + "solver: contour\nmeasures: {bend: 1 / arc_radius, endless: 1 / arc_count}\n");
        assertTrue(summary.isNull("bend") && summary.isNull("endless"));
        assertEquals("", table("series.csv").get(0).get("endless"));
    }

    @Test
    void noKeyOfAnyResultCanBeTaken() throws IOException {
        String scenario = Studies.CELL
                        .replace("sweeps: 300, average: 100", "sweep-duration: 1, precision: 0.3")
                        .replace("0.5 um", "0.8 um")
                + "gel: {young: 5}\n";
        Set<String> keys = new TreeSet<>(run(scenario).keySet());
        JSONObject study = run(scenario + "variants: {one: {}}\nreplicates: 2\n");
        keys.addAll(study.keySet());
        keys.addAll(study.getJSONArray("ensembles").getJSONObject(0).keySet());
        keys.addAll(table("series.csv").get(0).keySet());
        keys.addAll(List.of(
                cli.read("out/runs.csv").lines().findFirst().orElseThrow().split(",", -1)));
        String measures =
                keys.stream().map(key -> key + ": area").collect(Collectors.joining(", ", "measures: {", "}"));
        cli.pipe(Scenarios.QUICK + measures, "check", "-")
                .expectRefusal(
                        keys.stream().map(key -> "measures." + key + ": ").toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{size: aera} | unknown name 'aera'",
                "{size: x} | centroid_x",
                "{late: time} | run.sweep-duration",
                "{'=cmd': area} | expected a letter",
                "{size: {type: nothing}} | unknown measure",
                "{size: {type: formula, value: area, constants: {k: 1}}} | does not use it",
                "[area] | expected a key for each measure"
            })
    void faultsAreNamed(String measures, String message) {
        cli.pipe(Scenarios.QUICK + "measures: " + measures, "check", "-").expectRefusal(message);
    }

    @Test
    void aPluginMeasuresAndIsNamedWhenItFails() throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        TestJar.compile(classes, Map.of("Sites", """
                import org.micropotts.api.measure.*;
                @Plugin(name = "sites", description = "") public record Sites(
                        @Param(defaultValue = "1e9", description = "") double until) implements Measure {
                    public double of(CellState cell) {
                        if (cell.sweep() > until) throw new IllegalStateException("too late");
                        int count = 0, columns = cell.sites().grid().columns();
                        for (int i = 0; i < cell.sites().grid().size(); i++)
                            if (cell.sites().contains(i % columns, i / columns)) count++;
                        return count;
                    }
                }"""));
        TestJar.of(classes, "Sites").write(folder.resolve("jars/sites.jar"));
        JSONObject summary = run(Scenarios.QUICK + "measures: {sites: {}}", "--plugins", "jars");
        assertEquals(
                summary.getDouble("area_um2") / 0.25, summary.getDouble("sites"), 0.02 * summary.getDouble("sites"));
        cli.pipe(Scenarios.QUICK + "measures: {n: {type: sites, until: 5}}", "run", "-", "--plugins", "jars")
                .expect(1)
                .expectInErr("The measure 'n' failed", "too late");
        assertTrue(cli.run("check-plugin", "jars/sites.jar").expect(0).out().contains("it is a measure"));
        cli.run("check-plugin", "jars/sites.jar", "--set", "until=5").expect(1);
    }

    @Test
    void aMeasureThatRemembersFailsItsCheck() {
        double[] calls = {0};
        Measure counter = cell -> calls[0]++;
        assertTrue(assertThrows(AssertionError.class, () -> PluginChecks.verify(() -> counter))
                .getMessage()
                .contains("keep no state"));
    }
}
