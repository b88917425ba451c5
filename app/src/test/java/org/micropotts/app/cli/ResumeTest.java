package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.app.cli.Studies.LONG_CELL;
import static org.micropotts.app.cli.Studies.assertSameResults;
import static org.micropotts.app.cli.Studies.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.json.JSONObject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    private static final String STUDY =
            LONG_CELL + "variants: {stm: {energy: {elastic-arc: off}}, tem: {}}\nreplicates: 3";

    @TempDir
    Path folder;

    private Cli cli;

    private void interrupt(String scenario, int questions) throws Exception {
        cli = Cli.in(folder).write("s.yaml", scenario);
        Studies.interrupt(folder.resolve("s.yaml"), folder.resolve("out"), questions);
    }

    private Cli.Outcome resume(String... more) {
        return cli.run(Stream.concat(Stream.of("run", "s.yaml", "-o", "out", "--resume"), Stream.of(more))
                .toArray(String[]::new));
    }

    private void assertAsUndisturbed() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.getParent().endsWith("checkpoints"))
                            .toList());
        }
        cli.run("run", "out/scenario.yaml", "-o", "undisturbed").expect(0);
        assertSameResults(folder.resolve("undisturbed"), folder.resolve("out"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void workThatWasStoppedTwiceEndsAsIfItWasNot(boolean study) throws Exception {
        String withoutSeed = (study ? STUDY : LONG_CELL).replace("seed: 7, ", "");
        interrupt(withoutSeed, study ? 14 : 1);
        interrupt(withoutSeed, 2);
        cli.run("run", "s.yaml", "-o", "out").expectRefusal("--resume");
        resume().expect(0);
        assertAsUndisturbed();
        assertTrue(resume().expect(0).out().contains("Nothing is left to do"));
        resume("--set", "energy.line.tension=9").expectRefusal("line.tension was 10 nN, and is now 9 nN");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChangedScenarioIsNamedButAnotherSpellingIsNone(boolean study) throws Exception {
        interrupt(study ? STUDY : LONG_CELL, 2);
        resume("--set", "energy.line.tension=9")
                .expectRefusal("has changed", "line.tension was 10 nN, and is now 9 nN");
        resume("--seed", "8").expectRefusal("run.seed was 7, and is now 8");
        resume("--set", "energy.line.tension=10000 pN", "--threads", "1").expect(0);
    }

    @Test
    void aChangedInputFileIsNamed() throws Exception {
        Files.writeString(folder.resolve("p.csv"), "0,0\n20,0\n20,10\n0,14\n");
        interrupt(
                LONG_CELL.replace("type: u, width: 20 um, height: 16 um", "type: outline, file: p.csv, pixel-size: 1"),
                1);
        cli.write("p.csv", "0,0\n20,0\n20,10\n0,15\n");
        resume().expectRefusal("the content of inputs/p.csv");
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(strings = {"run.checkpoint", "study.plan", "shard-1-of-1.checkpoint", "shard-1-of-1.journal"})
    void damageIsNamedWhereverItIs(String name) throws Exception {
        boolean single = name.startsWith("run");
        interrupt(single ? LONG_CELL : STUDY, single ? 2 : 22);
        Path file = folder.resolve("out/checkpoints").resolve(name);
        byte[] whole = Files.readAllBytes(file);
        for (int place : new int[] {0, 25, whole.length / 2, whole.length - 1}) {
            byte[] flipped = whole.clone();
            flipped[place] ^= 4;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, place))) {
                Files.write(file, damaged);
                resume().expectRefusal(name + " is damaged", "delete");
            }
        }
        // As the message advises.
        Files.delete(file.resolveSibling(name.replace("journal", "checkpoint")));
        resume().expect(0);
        assertAsUndisturbed();
    }

    @Test
    void whatFollowsTheLastCheckpointInAJournalIsDropped() throws Exception {
        interrupt(STUDY, 22);
        Files.writeString(
                folder.resolve("out/checkpoints/shard-1-of-1.journal"), "half a row", StandardOpenOption.APPEND);
        resume().expect(0);
        assertAsUndisturbed();
    }

    @Test
    void treatmentsBranchFromOneCell() throws IOException {
        cli = Cli.in(folder).write("s.yaml", Studies.CELL).write("branch.yaml", """
                extends: s.yaml
                cell: {from: spread}
                run: {sweeps: 100, average: 0}
                variants: {control: {}, drug: {energy: {area: {tension: 3}}}, finer: {lattice: {spacing: 0.25}}}
                """);
        cli.run("run", "s.yaml", "-o", "spread").expect(0);
        cli.run("run", "branch.yaml", "-o", "branch").expect(0);
        List<Map<String, String>> before = table(cli.read("spread/series.csv"));
        for (String variant : List.of("control", "drug", "finer")) {
            assertEquals(
                    before.get(before.size() - 1).get("area_um2"),
                    table(cli.read("branch/runs/" + variant + "/series.csv"))
                            .get(0)
                            .get("area_um2"),
                    variant);
        }
        assertTrue(area("branch/runs/drug") < area("branch/runs/control") - 10);
        cli.run("run", "branch/scenario.yaml", "-o", "again").expect(0);
        assertSameResults(folder.resolve("branch"), folder.resolve("again"));

        cli.run("check", "branch.yaml", "--set", "lattice.size=14")
                .expectRefusal("too small for the cell of cell.from");
        cli.run("check", "branch.yaml", "--set", "cell.from=s.yaml").expectRefusal("cell.from", "not a saved cell");
        cli.run(
                        "check",
                        "branch.yaml",
                        "--set",
                        "pattern={type: shapes, add: [{circle: {centre: [60, 0], radius: 9}}]}")
                .expectRefusal("lies off this pattern");
    }

    private double area(String results) throws IOException {
        return new JSONObject(cli.read(results + "/summary.json")).getDouble("area_um2");
    }
}
