package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.engine.input.parameter.NamedFiles;

class RunCommandTest {
    private static final String OUTLINE = "x,y\n0,0\n24,0\n24,10\n10,18\n0,18\n";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeScenario() throws IOException {
        cli = Cli.in(folder).write("s.yaml", Scenarios.QUICK);
    }

    private JSONObject json(String file) throws IOException {
        return new JSONObject(cli.read(file));
    }

    @Test
    void helpAboutHelpIsTheOverview() {
        Cli any = Cli.in(Cli.PROJECT);
        assertEquals(any.run("help").out(), any.run("help", "--help").expect(0).out());
    }

    @Test
    void eachRunTakesANewFolderAndRecordsItsSeed() throws IOException {
        cli.run("run", "s.yaml").expect(0);
        long seed = json("results/s/summary.json").getLong("seed");
        assertTrue(cli.read("results/s/scenario.yaml").contains("seed: " + seed));
        cli.run("run", "s.yaml", "--seed", Long.toString(seed)).expect(0);
        cli.run("run", "s.yaml", "--seed", Long.toString(seed + 1)).expect(0);
        assertEquals(cli.read("results/s/summary.json"), cli.read("results/s-2/summary.json"));
        assertNotEquals(cli.read("results/s/series.csv"), cli.read("results/s-3/series.csv"));
    }

    @Test
    void theRecordedScenarioRepeatsTheRunWithoutItsSources() throws IOException {
        cli.write("masks/cell.csv", OUTLINE)
                .write(
                        "masks/pattern.yaml",
                        "extends: ../s.yaml\npattern: {type: outline, file: cell.csv, pixel-size: 1}")
                .write("top.yaml", "extends: masks/pattern.yaml");
        cli.run("run", "top.yaml", "-o", "first", "--set", "energy.line.tension=8123.4567890123 pN")
                .expect(0);
        Files.delete(folder.resolve("masks/cell.csv"));
        Files.move(folder.resolve("first"), folder.resolve("moved"));
        cli.run("run", "moved/scenario.yaml", "-o", "second").expect(0);
        cli.run("run", "second/scenario.yaml", "-o", "second", "--overwrite").expect(0);
        for (String file : List.of("summary.json", "series.csv", "scenario.yaml", "inputs/cell.csv")) {
            assertEquals(cli.read("moved/" + file), cli.read("second/" + file), file);
        }
        JSONObject provenance = json("moved/provenance.json");
        assertEquals(
                NamedFiles.sha256(OUTLINE.getBytes(StandardCharsets.UTF_8)),
                provenance.getJSONArray("inputs").getJSONObject(3).getString("sha256"));
        assertTrue(provenance.getDouble("simulation_seconds") > 0);
    }

    @Test
    void earlierResultsSurviveAllButASoundOverwrite() throws IOException {
        cli.run("run", "s.yaml", "-o", "out").expect(0);
        String summary = cli.write("out/notes.txt", "mine").read("out/summary.json");
        cli.run("run", "s.yaml", "-o", "out").expectRefusal("already holds results");
        cli.run("run", "s.yaml", "-o", "out", "--overwrite", "--seed", "x").expectRefusal("--seed: run.seed");
        cli.pipe("pattern: disc\nenergy: {drug: {type: formula, energy: time * area}}", "run", "-", "--seed", "1")
                .expectRefusal("stdin:1: run.sweep-duration");
        assertEquals(summary, cli.read("out/summary.json"));
        cli.run("run", "s.yaml", "-o", "out", "--overwrite", "--set", "outputs.series=off")
                .expect(0);
        assertFalse(Files.exists(folder.resolve("out/series.csv")));
        assertEquals("mine", cli.read("out/notes.txt"));
    }

    @Test
    void aGelBringsTheWholeChain() {
        cli.run(
                        "run",
                        Cli.config("crossbow.yaml"),
                        "-o",
                        "out",
                        "--set",
                        "lattice.spacing=0.5",
                        "--set",
                        "run={sweeps: 300, average: 100}")
                .expect(0);
        for (String file :
                List.of("shape.png", "traction.csv", "displacement.csv", "reconstruction.csv", "report.html")) {
            assertTrue(Files.exists(folder.resolve("out").resolve(file)), file);
        }
    }

    @Test
    void aFailedLinkOfTheChainKeepsThoseBeforeIt() {
        cli.run(
                        "run",
                        "s.yaml",
                        "-o",
                        "out",
                        "--set",
                        "gel.young=5",
                        "--set",
                        "outputs={displacement: {}, reconstruction: {bead-spacing: 90}}")
                .expectRefusal("reconstruction", "bead spacing");
        assertTrue(Files.exists(folder.resolve("out/summary.json")));
        assertTrue(Files.exists(folder.resolve("out/displacement.csv")));
        assertFalse(Files.exists(folder.resolve("out/reconstruction.csv")));
    }

    @Test
    void aCellAtTheEdgeIsAFailureWithResults() throws IOException {
        cli.run("run", "s.yaml", "-o", "out", "--set", "pattern=uniform", "--set", "lattice.size=16")
                .expect(1)
                .expectInErr("lattice.size");
        assertEquals("reached-edge", json("out/summary.json").getString("status"));
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedAtOnce() {
        cli.run("run", "s.yaml", "-o", "s.yaml").expectRefusal("cannot write results to");
    }
}
