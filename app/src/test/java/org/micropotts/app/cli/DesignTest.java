package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTest {
    /** Coarse, so that a design takes about a second. */
    private static final String CELL = """
            lattice: {spacing: 0.5}
            solver: {type: contour, resolution: 0.5}
            energy:
              area: {tension: 0.7}
              line: {tension: 10}
              adhesion-saturation: {density: 20, spread-area: 1200}
            """;

    private static final String DISC =
            CELL + "pattern: disc\ndesign: {parameters: {pattern.diameter: [10, 30]}, goals: {area_um2: 300}}";

    /** Shortens the check on the lattice, which would otherwise take most of a design's time. */
    private static final String SHORT_CHECK = "run.average=100";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = Cli.in(folder);
    }

    private JSONObject design(String scenario, String... changes) throws IOException {
        cli.write("design.yaml", scenario);
        return designFrom("design.yaml", changes);
    }

    private JSONObject designFrom(String file, String... changes) throws IOException {
        cli.run(Stream.concat(
                                Stream.of("design", file, "-o", "out"),
                                Stream.of(changes).map(change -> "--set=" + change))
                        .toArray(String[]::new))
                .expect(0);
        return new JSONObject(cli.read("out/design.json"));
    }

    private static double value(JSONObject design, String path) {
        return design.getJSONObject("parameters").getJSONObject(path).getDouble("value");
    }

    private static double reached(JSONObject design, String goal) {
        return design.getJSONObject("goals").getJSONObject(goal).getDouble("reached");
    }

    private static void assertWarns(JSONObject design, String part) {
        assertTrue(design.getJSONArray("warnings").toString().contains(part), design.toString());
    }

    /** On a disc the total force is π·(σ·D + 2·λs). */
    @Test
    void findsTheDiscForAForce() throws IOException {
        JSONObject design = design(HiddenPattern.CELL + """
                pattern: disc
                design:
                  parameters: {pattern.diameter: [10, 50]}
                  goals: {traction_total_nN: 0.12 uN}
                  array: {columns: 3, rows: 2, pitch: 60}
                """, "lattice.spacing=0.3", "design.starts=1");
        double diameter = value(design, "pattern.diameter");
        assertEquals(1, diameter / ((120 / Math.PI - 20) / 0.7), 0.01);
        assertEquals(
                List.of(1, true, "contour", 0),
                List.of(
                        design.get("format"),
                        design.get("met"),
                        design.get("solver"),
                        design.getJSONArray("warnings").length()));
        assertEquals(1, design.getJSONObject("lattice").getDouble("traction_total_nN") / 120, 0.02);
        assertEquals(
                1,
                design.getJSONObject("sensitivity")
                                .getJSONObject("energy.line.tension +20 %")
                                .getDouble("traction_total_nN")
                        / (120 + 2 * Math.PI * 2),
                0.005);
        assertEquals(3, design.getJSONArray("runners_up").length());
        for (String part :
                List.of("120 within 1 %", "Runner-up 3", "Check on the lattice", "energy.area.tension -20 %")) {
            assertTrue(cli.read("out/report.html").contains(part), part);
        }
        for (String mask : List.of("pattern.svg", "pattern.dxf", "pattern.gds", "pattern.png")) {
            cli.run("check", "out/designed.yaml", "--export", mask, "--array=3x2", "--pitch=60")
                    .expect(0);
            assertEquals(-1, Files.mismatch(folder.resolve(mask), folder.resolve("out/" + mask)), mask);
        }
    }

    /** In a wedge of opening α the arc has the half angle θ = 90° − α/2, and R = (λs + EA·(θ/sin θ − 1))/σ. */
    @Test
    @Tag("validation")
    void findsTheWedgeForARadius() throws IOException {
        double theta = Math.toRadians(90 - 77 / 2.0);
        JSONObject design =
                design("""
                lattice: {spacing: 0.3}
                pattern: {type: pacman, diameter: 34}
                energy:
                  area: {tension: 0.83}
                  line: {tension: 2.3}
                  elastic-arc: {rigidity: 40}
                  adhesion-saturation: {density: 20, spread-area: 1200}
                design: {parameters: {pattern.opening: [65, 130]}}
                """, "design.goals.arc_radius_um=" + (2.3 + 40 * (theta / Math.sin(theta) - 1)) / 0.83);
        assertEquals(1, value(design, "pattern.opening") / 77, 0.01);
    }

    @Test
    @Tag("validation")
    void aFreeFormMatchesTheOutlineOfACellOnAHiddenPattern() throws IOException {
        HiddenPattern hidden = new HiddenPattern(cli, "{type: l, width: 16, height: 24, line-width: 4}", "{bars: 2}");
        JSONObject design = designFrom("design.yaml", "design.trials=1000");
        double overlap = hidden.overlap();
        assertTrue(overlap >= 0.95, "found " + overlap);
        assertEquals(overlap, reached(design, "shape"), 0.005);
    }

    /** Runs an example with a part of its trials, and then the scenario that it gives, whose rows are returned. */
    private List<Map<String, String>> example(String name, int trials) throws IOException {
        JSONObject design = designFrom(Cli.config("design/" + name), "design.trials=" + trials, "lattice.spacing=0.3");
        for (String limit : List.of("line-width", "gap", "size")) {
            assertTrue(
                    design.getJSONObject("goals")
                            .getJSONObject("fabrication." + limit)
                            .getBoolean("met"),
                    limit);
        }
        cli.run("run", "out/designed.yaml", "-o", "again").expect(0);
        return Studies.table(cli.read("again/runs.csv"));
    }

    @Test
    @Tag("validation")
    void theExampleKeepsTheAreaAndDoublesTheForce() throws IOException {
        List<Map<String, String>> runs = example("twice-the-force.yaml", 400);
        double[] areas = Studies.numbers(runs, "area_um2");
        double[] forces = Studies.numbers(runs, "traction_total_nN");
        assertEquals(1, areas[0] / areas[1], 0.01);
        assertEquals(2, forces[0] / forces[1], 0.02);
    }

    @Test
    @Tag("validation")
    void theExampleSeparatesTheModelsBetterThanAnyLetterOfItsSize() throws IOException {
        double[] areas = Studies.numbers(example("stm-or-tem.yaml", 300), "area_um2");
        cli.run(
                        "run",
                        "out/designed.yaml",
                        "-o",
                        "letters",
                        "--set",
                        "pattern={type: u, width: 40, line-width: 3}",
                        "--set",
                        "scan.pattern.type=[u, h, l, v, t]")
                .expect(0);
        double[] letters = Studies.numbers(Studies.table(cli.read("letters/runs.csv")), "area_um2");
        for (int i = 0; i < 5; i++) {
            assertTrue(
                    Math.abs(areas[0] - areas[1]) > Math.abs(letters[i] - letters[i + 5]),
                    Arrays.toString(areas) + Arrays.toString(letters));
        }
    }

    @Test
    @Tag("validation")
    @DisabledOnOs(OS.WINDOWS)
    void threadsAndAKillChangeNoByte() throws Exception {
        cli.write(
                "design.yaml",
                CELL
                        + "design: {free-form: {bars: 1, dots: 1}, fabrication: {size: 24}, goals: {aspect_ratio: most, area_um2: [100, 200]}, trials: 200}");
        cli.run("design", "design.yaml", "-o", "whole", "--threads=3").expect(0);
        Process process = Processes.start(
                folder,
                Processes.launcher(folder, "-XX:TieredStopAtLevel=1").toString(),
                "design",
                "design.yaml",
                "-o",
                "parts",
                "--threads=2");
        Processes.await("the survey and a descent", () -> {
            String[] kept = folder.resolve("parts/checkpoints").toFile().list((parent, name) -> name.endsWith(".run"));
            return !process.isAlive() || (kept != null && kept.length >= 9);
        });
        process.destroyForcibly().waitFor();
        assertFalse(Files.exists(folder.resolve("parts/design.json")), "the kill came too late");
        cli.run("design", "design.yaml", "-o", "parts", "--resume", "--set", "design.trials=300")
                .expectRefusal("the design has changed");
        cli.run("design", "design.yaml", "-o", "parts", "--resume", "--threads=1")
                .expect(0);
        Studies.assertSameResults(folder.resolve("whole"), folder.resolve("parts"));
        assertTrue(cli.run("design", "design.yaml", "-o", "parts", "--resume")
                .expect(0)
                .out()
                .contains("complete already"));
    }

    /** The cell fills whichever island it starts on, so it has one area only if both are equal. */
    @Test
    void theCellHasToReachTheGoalFromEveryPlace() throws IOException {
        JSONObject design = design(CELL + """
                pattern: {type: shapes, add: [{circle: {diameter: 16}}, {circle: {centre: [22, 0], diameter: 12}}]}
                cell: {position: [0, 0]}
                measures: {half: "area / 2"}
                design: {parameters: {pattern.add.1.circle.diameter: [8, 20]}, goals: {half: 100.5}, starts: 2}
                outputs: off
                """, SHORT_CHECK);
        assertTrue(design.getBoolean("met"), design.toString());
        assertEquals(16, value(design, "pattern.add.1.circle.diameter"), 0.16);
    }

    @Test
    void anOutlineOutOfReachGetsTheNearestDesignThatCanBeMade() throws IOException {
        cli.write("cell.csv", "x_um,y_um\n100,100\n130,100\n130,130\n100,130\n");
        JSONObject design = design(
                DISC,
                "design.goals={shape: cell.csv}",
                "design.fabrication.size=20",
                "design.trials=40",
                "design.starts=1",
                SHORT_CHECK);
        assertFalse(design.getBoolean("met"));
        assertEquals(20, value(design, "pattern.diameter"), 0.1);
        assertEquals(100 * Math.PI / 900, reached(design, "shape"), 0.005);
        assertWarns(design, "shape is not met");
        assertTrue(cli.read("out/report.html").contains("misses a goal"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "energy.bending={rigidity: 5} | with the contour solver",
                "variants={a: {}, b: {energy.act: {strength: 2}}} | on the lattice, which is slow, since the contour solver does not take active terms",
                "solver=potts | runs on the lattice for each"
            })
    void theSolverIsOneThatTakesAllVariants(String change, String note) throws IOException {
        cli.write("design.yaml", DISC.replaceFirst("solver: .*", ""))
                .run("check", "design.yaml", "--set", change)
                .expect(0)
                .expectInErr(note);
    }

    @Test
    @Tag("validation")
    void aCrawlingCellIsDesignedForOnTheLattice() throws IOException {
        JSONObject design = design("""
                lattice: {spacing: 1}
                pattern: {type: stripe, width: 12}
                energy:
                  area: {tension: 0.7}
                  line: {tension: 5}
                  adhesion-saturation: {density: 10, spread-area: 260}
                  polarity: {force: 10, angle: 0}
                run: {sweeps: 500, average: 2000}
                design: {parameters: {pattern.width: [6, 16]}, goals: {speed_um_per_sweep: most, aspect_ratio: {max: 2.4}}, trials: 20}
                """);
        assertEquals("potts", design.getString("solver"));
        // A narrower lane makes the cell faster and longer, so the best one is the narrowest that keeps the bound.
        double width = value(design, "pattern.width");
        cli.run(
                        "run",
                        "out/designed.yaml",
                        "-o",
                        "again",
                        "--set",
                        "scan.pattern.width=" + List.of(width - 2, width, width + 2),
                        "--seed=5")
                .expect(0);
        List<Map<String, String>> runs = Studies.table(cli.read("again/runs.csv"));
        double[] lengths = Studies.numbers(runs, "aspect_ratio");
        double[] speeds = Studies.numbers(runs, "speed_um_per_sweep");
        assertTrue(lengths[0] > 2.4 && lengths[1] < 2.4 && speeds[1] > speeds[2], runs.toString());
        assertWarns(design, "has no end");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "design=off | design: missing",
                "design.goals={are_um2: 3} | design.goals.are_um2",
                "design.goals.shape=none.png | none.png",
                "design.parameters.pattern.diamter=[1, 2] | did you mean 'pattern.diameter'",
                "design.free-form={bars: 2} | either parameters",
                "design.fabrication.adhesive-area=wide | design.fabrication.adhesive-area",
                "cell.cover=true | small start",
                "variants={a: {}, b: {solver: {type: potts, resolution: null}}} | one solver for all",
                "cells=[{position: [-6, 0]}, {position: [6, 0]}] | for one cell",
                "variants={a: {pattern: square}} | none is left to design",
                "variants={a: {pattern.diameter: 20}} | cannot vary",
            })
    void badInputIsRefusedBeforeAnythingIsWritten(String change, String cause) throws IOException {
        cli.write("design.yaml", DISC)
                .run("design", "design.yaml", "-o", "out", "--set", change)
                .expectRefusal(cause);
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
