package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.app.cli.Studies.CELL;
import static org.micropotts.app.cli.Studies.assertSameResults;
import static org.micropotts.app.cli.Studies.runStudy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a study leaves in its folder is enough to repeat it, or to finish it. */
class StudyFolderTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void open() {
        cli = Cli.in(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "variants: {a: {pattern: {type: disc, diameter: 16}}, b: {pattern: {type: outline, file: p.csv, pixel-size: 1}}}",
                "scan: {pattern: [disc, {type: outline, file: p.csv, pixel-size: 1}]}"
            })
    void theRecordedScenarioRepeatsTheStudy(String sections) throws IOException {
        cli.write("p.csv", "0,0\n20,0\n20,10\n0,14\n");
        runStudy(cli, CELL.replace("seed: 7, sweeps: 300, average: 100", "sweeps: 20, average: 5") + sections, "first");
        Files.delete(folder.resolve("p.csv"));
        cli.run("run", "first/scenario.yaml", "-o", "second").expect(0);
        assertSameResults(folder.resolve("first"), folder.resolve("second"));
    }

    @Test
    void theSeedHoldsWhenAScanReplacesTheRunSection() throws IOException {
        runStudy(cli, CELL + "scan: {run: [{sweeps: 10, average: 0}, {sweeps: 20, average: 0}]}", "s");
        assertEquals(7, new JSONObject(cli.read("s/summary.json")).getLong("seed"));
        assertTrue(cli.read("s/runs.csv").startsWith("run,scan.run,"));
    }

    @Test
    void aRunsFolderHoldsOnlyItsOwnInputs() throws IOException {
        cli.write("a.csv", "0,0\n20,0\n20,10\n0,14\n").write("b.csv", "0,0\n20,0\n20,12\n0,14\n");
        runStudy(
                cli,
                CELL.replaceAll("pattern: .*", "pattern: {type: outline, file: a.csv, pixel-size: 1}")
                        + "scan: {pattern.file: [a.csv, b.csv]}",
                "s");
        try (Stream<Path> inputs = Files.list(folder.resolve("s/runs/point-2/inputs"))) {
            assertEquals(
                    List.of("b.csv"),
                    inputs.map(file -> file.getFileName().toString()).toList());
        }
        cli.run("check", "s/runs/point-2/scenario.yaml").expect(0);
    }

    @Test
    void aStudyEndsOnceItsFaultyOutputIsMended() throws IOException {
        cli.write("s.yaml", CELL.replace("outputs: {", "outputs: {own: {}, ") + "replicates: 2");
        for (String body :
                List.of("throw new IllegalStateException(\"oops\");", "files.writeText(\"own.txt\", \"mended\");")) {
            Path classes = Files.createTempDirectory(folder, "classes");
            TestJar.compile(
                    classes,
                    Map.of(
                            "Own",
                            "@Plugin(name = \"own\", description = \"x\") public record Own() implements Output {"
                                    + " public void write(RunResult run, ResultFiles files) {}"
                                    + " public void writeStudy(StudyResult study, ResultFiles files) throws java.io.IOException {"
                                    + body + "}}"));
            Path jar = classes.resolve("own.jar");
            TestJar.of(classes, "Own").write(jar);
            cli.run("run", "s.yaml", "-o", "s", "--resume", "--plugins", jar.toString())
                    .expect(body.contains("oops") ? 1 : 0);
            assertTrue(Files.exists(folder.resolve("s/means/summary.json")));
        }
        assertEquals("mended", cli.read("s/own.txt"));
    }
}
