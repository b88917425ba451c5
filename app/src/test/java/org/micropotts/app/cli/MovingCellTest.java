package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Cells that crawl, as a user runs them. */
class MovingCellTest {
    private static final String CELL = """
            lattice: {spacing: 0.75 um}
            pattern: stripe
            energy:
              line: {tension: 5}
              area-constraint: {stiffness: 0.02, target-area: 150}
              adhesion-saturation: {energy: 3000, reference-area: 300}
              act: {strength: 1, memory: 40}
              polarity: {force: 12, angle: 0, persistence: 20 h, alignment: 300}
            run: {seed: 3, sweeps: 20000, sweep-duration: 10 s}
            outputs: [series, shape, traction, report]
            """;

    @TempDir
    Path folder;

    private JsonObject summary(String results) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(results).resolve("summary.json")))
                .getAsJsonObject();
    }

    @Test
    void aRunGivesItsMotionAndAnotherGoesOnFromItsFarEnd() throws IOException {
        Cli cli = Cli.in(folder).write("s.yaml", CELL);
        assertTrue(cli.run("run", "s.yaml", "-o", "out").expect(0).out().contains("um/min"));
        JsonObject summary = summary("out");
        assertEquals(20_000, summary.get("sweeps").getAsLong());
        assertEquals(16_000, summary.get("averaged_sweeps").getAsLong());
        assertEquals(
                summary.get("speed_um_per_sweep").getAsDouble() / 10,
                summary.get("speed_um_per_s").getAsDouble(),
                1e-9);
        double[] track = Studies.numbers(Studies.table(cli.read("out/track.csv")), "x_um");
        double end = track[track.length - 1];
        assertTrue(Math.abs(end) > 500, "it went " + end);
        List<Map<String, String>> series = Studies.table(cli.read("out/series.csv"));
        assertEquals(end, Studies.numbers(series, "centroid_x_um")[series.size() - 1], 0.2);
        double force = summary.getAsJsonObject("traction").get("total_nN").getAsDouble();
        assertEquals(
                force,
                Arrays.stream(Studies.numbers(series, "traction_total_nN"))
                        .skip(series.size() / 5)
                        .average()
                        .orElseThrow(),
                0.05 * force);
        assertTrue(Files.exists(folder.resolve("out/kymograph.png")));
        assertTrue(cli.read("out/report.html").contains("Kymograph"));

        cli.run("run", "s.yaml", "-o", "on", "--set", "cell.from=out", "--set", "run.sweeps=1000")
                .expect(0);
        assertEquals(end, Studies.numbers(Studies.table(cli.read("on/track.csv")), "x_um")[0], 0.01);
    }

    @DisabledOnOs(OS.WINDOWS)
    @Tag("validation")
    @Test
    void aKilledRunResumesToTheSameBytes() throws Exception {
        Cli cli = Cli.in(folder).write("s.yaml", CELL.replace("sweeps: 20000", "sweeps: 100000"));
        cli.run("run", "s.yaml", "-o", "undisturbed").expect(0);
        Process process = Processes.start(
                folder,
                Processes.launcher(folder, "-XX:TieredStopAtLevel=1").toString(),
                "run",
                "s.yaml",
                "-o",
                "out",
                "--checkpoint-every",
                "0.5");
        try {
            Processes.await("a checkpoint", () -> Files.exists(folder.resolve("out/checkpoints/run.checkpoint")));
        } finally {
            process.destroyForcibly();
        }
        assertEquals(128 + 9, Processes.finish(process));
        cli.run("run", "s.yaml", "-o", "out", "--resume").expect(0);
        Studies.assertSameResults(folder.resolve("undisturbed"), folder.resolve("out"));
    }

    @Tag("validation")
    @Test
    void aStudyAveragesMotionThroughStopsAndBesideRestingCells() throws Exception {
        String study = CELL.replace("sweeps: 20000", "sweeps: 8000")
                + "variants: {crawls: {}, rests: {energy: {act: off, polarity: off}, run: {sweeps: 500, average: 100}}}\nreplicates: 3\n";
        Cli cli = Cli.in(folder).write("s.yaml", study);
        cli.run("run", "s.yaml", "-o", "out").expect(0);
        List<Map<String, String>> rows = Studies.table(cli.read("out/runs.csv"));
        assertEquals("", rows.get(3).get("speed_um_per_sweep"));
        JsonObject mean = summary("out").getAsJsonArray("ensembles").get(0).getAsJsonObject();
        assertEquals(
                Arrays.stream(Studies.numbers(rows.subList(0, 3), "speed_um_per_sweep"))
                                .sum()
                        / 3,
                mean.get("speed_um_per_sweep").getAsDouble(),
                1e-6);
        String place = "out/" + mean.get("folder").getAsString();
        assertEquals("3", Studies.table(cli.read(place + "/msd.csv")).get(0).get("runs"));
        assertTrue(summary(place).get("in_own_frame").getAsBoolean());
        assertEquals(
                0,
                Arrays.stream(Studies.numbers(Studies.table(cli.read(place + "/contour.csv")), "x_um"))
                        .average()
                        .orElseThrow(),
                1);

        for (int stop = 0; stop < 2; stop++) {
            Studies.interrupt(folder.resolve("s.yaml"), folder.resolve("stopped"), 5);
        }
        cli.run("run", "s.yaml", "-o", "stopped", "--resume").expect(0);
        Studies.assertSameResults(folder.resolve("out"), folder.resolve("stopped"));
    }

    @Test
    void whatCannotWorkIsRefusedOrWarnedOf() throws IOException {
        Cli cli = Cli.in(folder).write("s.yaml", CELL);
        cli.run("check", "s.yaml", "--set", "solver=contour")
                .expectRefusal("energy.act", "active term", "solver: potts");
        cli.run("check", "s.yaml", "--set", "energy.area-constraint=off")
                .expect(0)
                .expectInErr("spread without end");
        cli.run("run", "s.yaml", "-o", "torn", "--set", "pattern=disc", "--set", "energy.polarity.force=200")
                .expect(1)
                .expectInErr("pulled off the pattern");
        cli.write("untimed.yaml", CELL.replace(", sweep-duration: 10 s", ""))
                .run("check", "untimed.yaml")
                .expectRefusal("run.sweep-duration");
        cli.write("fit.yaml", CELL + "fit: {parameters: {energy.line.tension: [1, 9]}, targets: [{arcs: arcs.csv}]}")
                .write("arcs.csv", "span_um,radius_um\n10,12\n")
                .run("fit", "fit.yaml")
                .expectRefusal("active term");
    }
}
