package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.app.cli.Studies.CELL;
import static org.micropotts.app.cli.Studies.STUDY;
import static org.micropotts.app.cli.Studies.assertSameResults;
import static org.micropotts.app.cli.Studies.numbers;
import static org.micropotts.app.cli.Studies.runStudy;
import static org.micropotts.app.cli.Studies.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void open() {
        cli = Cli.in(folder);
    }

    private static List<String> column(List<Map<String, String>> rows, String name) {
        return rows.stream().map(row -> row.get(name)).toList();
    }

    @Test
    void threadsAndShardsChangeNoByte() throws IOException {
        cli.write("s.yaml", STUDY.replace("outputs: {", "outputs: {traction: {}, report: {}, "));
        cli.run("run", "s.yaml", "-o", "one", "--threads", "1").expect(0);
        cli.run("run", "s.yaml", "-o", "two", "--threads", "2").expect(0);
        for (String shard : List.of("3/3", "1/3", "2/3")) {
            cli.run("run", "s.yaml", "-o", "three", "--shard", shard).expect(0);
        }
        cli.run("merge", "three").expect(0);
        assertSameResults(folder.resolve("one"), folder.resolve("two"));
        assertSameResults(folder.resolve("one"), folder.resolve("three"));
    }

    @Test
    void rowsComeByVariantThenScanThenReplicateAndEachRepeatsAlone() throws IOException {
        List<Map<String, String>> rows = runStudy(cli, STUDY, "s");
        assertEquals(20, Set.copyOf(column(rows, "seed")).size());
        Map<String, String> row = rows.get(7);
        assertEquals(
                List.of("8", "stm", "0.7", "3"),
                Stream.of("run", "variant", "energy.area.tension", "replicate")
                        .map(row::get)
                        .toList());
        cli.write("cell.yaml", CELL)
                .run("run", "cell.yaml", "-o", "alone", "--seed", row.get("seed"), "--set", "energy.elastic-arc=off")
                .expect(0);
        JSONObject alone = new JSONObject(cli.read("alone/summary.json"));
        assertEquals(alone.getLong("accepted"), Long.parseLong(row.get("accepted")));
        assertEquals(alone.getDouble("area_um2"), Double.parseDouble(row.get("area_um2")), 1e-4);
        assertFalse(Files.exists(folder.resolve("s/runs")) || Files.exists(folder.resolve("s/checkpoints")));
    }

    @Test
    void meansAreThoseOfTheRunsOwnFiles() throws IOException {
        List<Map<String, String>> rows = runStudy(
                cli, CELL.replace("outputs: {", "outputs: {traction: {}, ") + "replicates: 4\nkeep: runs", "s");
        JSONObject summary = new JSONObject(cli.read("s/summary.json"));
        assertMean(numbers(rows, "area_um2"), summary.getDouble("area_um2"), summary.getDouble("area_um2_se"));

        assertEquals(
                4
                        / Arrays.stream(numbers(rows, "arc_radius_um"))
                                .map(radius -> 1 / radius)
                                .sum(),
                summary.getDouble("arc_radius_um"),
                1e-4);

        double[] areas = new double[4];
        double[] curvatures = new double[4];
        Map<String, Double> stress = new HashMap<>();
        for (int run = 0; run < 4; run++) {
            List<Map<String, String>> series = table(cli.read("s/runs/" + (run + 1) + "/series.csv"));
            areas[run] = numbers(series, "area_um2")[2];
            String radius = series.get(20).get("arc_radius_um");
            curvatures[run] = radius.isEmpty() ? Double.NaN : 1 / Double.parseDouble(radius);
            for (Map<String, String> site : table(cli.read("s/runs/" + (run + 1) + "/traction.csv"))) {
                stress.merge(
                        site.get("x_um") + " " + site.get("y_um"),
                        Double.parseDouble(site.get("ty_Pa")) / 4,
                        Double::sum);
            }
        }
        List<Map<String, String>> curve = table(cli.read("s/series.csv"));
        assertEquals(
                List.of("40", "4"),
                List.of(curve.get(2).get("sweep"), curve.get(2).get("runs")));
        assertMean(areas, numbers(curve, "area_um2")[2], numbers(curve, "area_um2_se")[2]);
        assertEquals(
                1 / Arrays.stream(curvatures).filter(Double::isFinite).average().orElseThrow(),
                Double.parseDouble(curve.get(20).get("arc_radius_um")),
                1e-4);
        for (Map<String, String> site : table(cli.read("s/means/traction.csv"))) {
            assertEquals(
                    stress.getOrDefault(site.get("x_um") + " " + site.get("y_um"), 0.0),
                    Double.parseDouble(site.get("ty_Pa")),
                    2e-3);
        }
        assertTrue(stress.values().stream().anyMatch(value -> value > 500));
    }

    private static void assertMean(double[] values, double mean, double error) {
        double expected = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values)
                .map(value -> Math.pow(value - expected, 2))
                .sum();
        assertEquals(expected, mean, 1e-3);
        assertEquals(Math.sqrt(squares / values.length / (values.length - 1)), error, 1e-3);
        assertTrue(error > 0.01);
    }

    @Test
    void theTwoArcsOfASymmetricPatternStayApart() throws IOException {
        runStudy(
                cli,
                CELL.replace("type: u, width: 20 um, height: 16 um", "type: crossbow, width: 26") + "replicates: 6",
                "s");
        List<Double> sides = new ArrayList<>();
        for (Object arc : new JSONObject(cli.read("s/summary.json")).getJSONArray("arcs")) {
            sides.add(Math.signum(((JSONObject) arc)
                    .getJSONArray("anchors_um")
                    .getJSONArray(0)
                    .getDouble(0)));
        }
        assertEquals(List.of(-1.0, 1.0), sides.stream().sorted().toList());
    }

    @Test
    void rangesTakeUnitsAndScales() throws IOException {
        List<Map<String, String>> rows =
                runStudy(cli, CELL.replace("sweeps: 300, average: 100", "sweeps: 1, average: 0") + """
                        scan:
                          energy.area.tension: {from: 100 pN/um, to: 0.3, steps: 3}
                          energy.elastic-arc.rigidity: {from: 1, to: 100, steps: 3, scale: log}
                        keep: tables
                        """, "s");
        assertEquals(
                List.of("0.1", "0.1", "0.1", "0.2", "0.2", "0.2", "0.3", "0.3", "0.3"),
                column(rows, "energy.area.tension"));
        assertEquals(
                List.of("1", "10", "100"),
                column(rows, "energy.elastic-arc.rigidity").subList(3, 6));
        assertEquals(column(rows, "energy.area.tension"), column(rows, "surface_tension_nN_per_um"));
    }

    @Test
    void aScanPassesByAVariantThatLacksItsTerm() throws IOException {
        List<Map<String, String>> rows = runStudy(cli, CELL + """
                variants: {stm: {energy.elastic-arc: off}, tem: }
                scan: {energy.elastic-arc.rigidity: [100, 2000]}
                """, "s");
        double[] tensions = numbers(rows, "arc_elastic_tension_nN");
        assertEquals(0, tensions[0] + tensions[1]);
        double[] spans = numbers(rows, "arc_span_um");
        double[] radii = numbers(rows, "arc_radius_um");
        for (int row = 2; row < 4; row++) {
            double strain = 2 * radii[row] / spans[row] * Math.asin(spans[row] / (2 * radii[row])) - 1;
            assertEquals(1, tensions[row] / strain / (row == 2 ? 100 : 2000), 0.05, "λe = EA·strain");
        }
    }

    @Test
    void aFailedRunIsRecordedAndTheOthersGoOn() throws IOException {
        cli.write("s.yaml", CELL + """
                variants:
                  sound: {}
                  broken: {energy: {bad: {type: formula, energy: "sqrt(150 - area)"}}}
                  later: {energy: {bad: {type: formula, energy: "sqrt(50 - sweep) * area / 100"}}}
                  gone: {energy: {adhesion-saturation: off}, run: {sweeps: 5000}}
                replicates: 2
                """)
                .run("run", "s.yaml", "-o", "s")
                .expect(1)
                .expectInErr("run 3 failed", "bad", "detached");
        List<Map<String, String>> rows = table(cli.read("s/runs.csv"));
        assertEquals(
                List.of("completed", "completed", "failed", "failed", "failed", "failed", "detached", "detached"),
                column(rows, "status"));
        assertEquals("", rows.get(2).get("area_um2"));
        assertTrue(rows.get(2).get("message").contains("bad"));
        JSONObject broken = new JSONObject(cli.read("s/summary.json"))
                .getJSONArray("ensembles")
                .getJSONObject(1);
        assertTrue(broken.isNull("area_um2") && broken.getInt("runs_in_means") == 0);
    }

    @Test
    void namesStayText() throws IOException {
        runStudy(cli, CELL.replace("outputs: {", "outputs: {report: {}, ") + """
                variants: {"=1+1": {}, "a,\\"b\\"": {}, "<script>x</script>": {}, "../up": {}, "5 µM": {}}
                """, "s");
        String runs = cli.read("s/runs.csv");
        assertTrue(
                runs.contains("\n1,'=1+1,") && runs.contains("\n2,\"a,\"\"b\"\"\",") && runs.contains(",5 µM,"), runs);
        assertFalse(cli.read("s/report.html").contains("<script>x"));
        assertTrue(Files.exists(folder.resolve("s/runs/4-_up/summary.json")));
        assertEquals(
                "=1+1",
                new JSONObject(cli.read("s/summary.json"))
                        .getJSONArray("variants")
                        .get(0));
    }

    @Test
    void theComparisonHasItsFiguresOnOneScale() throws IOException {
        cli.run(
                        "run",
                        Cli.config("compare.yaml"),
                        "-o",
                        "s",
                        "--set",
                        "lattice.spacing=0.5",
                        "--set",
                        "replicates=2",
                        "--set",
                        "run={seed: 1, sweeps: 400, average: 200}")
                .expect(0);
        String page = cli.read("s/report.html");
        assertEquals(3, page.split("aria-label=\"The cell on its pattern", -1).length - 1);
        assertEquals(3, page.split("aria-label=\"Traction", -1).length - 1);
        for (String part : List.of("Area (µm²) against Sweep", "Radius R (µm) against Span", "area-constraint", "±")) {
            assertTrue(page.contains(part), part);
        }
    }

    @Test
    void checkCountsTheRunsAndEstimatesTheirTime() throws IOException {
        String out = cli.write("s.yaml", STUDY)
                .run("check", "s.yaml", "--set", "replicates=2500000")
                .expect(0)
                .out();
        assertTrue(out.matches("(?s).*\n10000000 runs: an estimated \\d+ (h|days) on one core.*"), out);
    }

    @Test
    void aBadStudyIsRefusedBeforeAnythingIsWritten() throws IOException {
        cli.write("s.yaml", CELL + "scan: {energy.line.tension: {from: 5, to: -5, steps: 900}}")
                .run("run", "s.yaml", "-o", "s")
                .expectRefusal("(in energy.line.tension = -5 nN)");
        assertFalse(Files.exists(folder.resolve("s")));
    }
}
