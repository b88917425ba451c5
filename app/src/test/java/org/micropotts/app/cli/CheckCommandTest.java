package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.FaultsException;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeScenario() throws IOException {
        cli = Cli.in(folder).write("s.yaml", Scenarios.QUICK);
    }

    private String model(String... arguments) {
        String out = cli.run(
                        Stream.concat(Stream.of("check"), Stream.of(arguments)).toArray(String[]::new))
                .expect(0)
                .out();
        return out.replaceAll("\\S+ is valid.", "").replaceAll("\\s+", " ");
    }

    @Test
    void printsDerivedValues() {
        assertTrue(model(Cli.config("crossbow.yaml")).contains("reference-area = 391.8 um^2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsTypedTextLikeCleanText(String encoding) throws IOException {
        String typed = """
                ---
                Lattice: {Spacing: 500nm}

                PATTERN: {Type: Disc, diameter: 20 µm}
                energy:
                  Area: {tension: 0,7 mN/m}
                  line:
                    tension: 1,0e-8 N
                  adhesion_saturation: {density: "20", Spread_Area: 1200 µm²}
                run: {sweeps: 1e2, average: 050}
                outputs: [series]
                """;
        Files.write(folder.resolve("typed.yaml"), typed.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
        assertEquals(model("s.yaml"), model("typed.yaml"));
    }

    @Test
    void reportsEveryFaultWithFileLineAndKey() throws IOException {
        cli.write("bad.yaml", """
                pattern: {type: disc, diameter: 20}
                cell: {position: [100, 0]}
                energy:
                  area: {tension: 0.7 nN}
                  line: {tension: -1}
                  line: {tension: 1}
                  elastic-arcs: {rigidity: 1}
                update: {temprature: .nan}
                run: {seed: !!int 1}
                outputs: {displacement: {}}
                replicate: 3
                """);
        Cli.Outcome outcome = cli.run("check", "bad.yaml");
        outcome.expectRefusal(
                "bad.yaml:2: cell.position: ",
                "bad.yaml:4: energy.area.tension: wrong unit 'nN'; expected nN/um",
                "bad.yaml:5: energy.line.tension: expected at least 0 nN, found '-1'",
                "bad.yaml:6: energy.line: duplicate key",
                "bad.yaml:7: energy.elastic-arcs: unknown energy term 'elastic-arcs'; did you mean 'elastic-arc'?",
                "bad.yaml:8: update.temprature: unknown key; did you mean 'temperature'?",
                "bad.yaml:9: run.seed: expected a plain value; YAML tags",
                "bad.yaml:10: outputs.displacement: needs a gel",
                "bad.yaml:11: replicate: unknown key; did you mean 'replicates'?");
        assertEquals(9, outcome.err().lines().count(), outcome.err());
    }

    @Test
    void extendsMergesKeyByKeyAndKeepsEachFaultInItsFile() throws IOException {
        cli.write(
                "sub/child.yaml",
                "extends: ../s.yaml\nenergy: {area: off, Line: {tension: 4}}\npattern: {type: square}");
        String model = model("sub/child.yaml");
        assertTrue(model.contains("energy.line tension: 4 nN") && model.contains("type: square"), model);
        assertFalse(model.contains("energy.area"), model);
        cli.write("s.yaml", Scenarios.QUICK.replace("0.5 um", "0.5 s"));
        cli.run("check", "sub/child.yaml").expectRefusal("../s.yaml:1: lattice.spacing");
    }

    @Test
    void aNewTypeKeepsTheKeysThatItShares() {
        assertTrue(model("s.yaml", "--set", "pattern.type=ring").contains("type: ring, diameter: 20 um"));
        cli.run("check", "s.yaml", "--set", "pattern.type=square", "--set", "pattern.diameter=3")
                .expectRefusal("--set: pattern.diameter: unknown key");
    }

    @Test
    void listedOutputsReplaceTheDefaultsAndChangesKeepThem() {
        String crossbow = Cli.config("crossbow.yaml");
        assertTrue(model(crossbow, "--set", "outputs.series.every=5").contains("report"));
        assertTrue(model(crossbow, "--set", "outputs.report=off").contains("displacement"));
        assertFalse(model(crossbow, "--set", "outputs.report=off").contains("report"));
        assertFalse(model(crossbow, "--set", "gel=off").contains("displacement"));
        assertTrue(model("s.yaml").contains("outputs summary, series "));
    }

    @Test
    void refusesWhatIsPastTheLimits() throws IOException {
        cli.write("a.yaml", "extends: b.yaml").write("b.yaml", "\nextends: ./a.yaml");
        cli.run("check", "a.yaml").expectRefusal("b.yaml:2: extends", "cycle");
        cli.write("large.yaml", Scenarios.QUICK + "#".repeat(1 << 20));
        cli.run("check", "large.yaml").expectRefusal("limit of 1 MB");
        cli.run("check", "s.yaml", "--set", "lattice.size=5 mm").expectRefusal("--set: lattice.size", "8192");
        cli.write("later.yaml", "format: 2\n" + Scenarios.QUICK);
        cli.run("check", "later.yaml").expectRefusal("later.yaml:1: format: expected 1");
    }

    @Test
    void namesWhatIsMissing() throws IOException {
        cli.run("check", "s.yml").expectRefusal("there is no file s.yml; did you mean 's.yaml'?");
        cli.write("empty.yaml", "").run("check", "empty.yaml").expectRefusal("pattern and energy");
        cli.write("half.yaml", "pattern: disc").run("check", "half.yaml").expectRefusal("half.yaml:1: energy: missing");
    }

    @Test
    void refusesMisuseOfTheCommandLine() {
        cli.run().expectRefusal("Usage");
        cli.run("chek").expectRefusal("did you mean 'check'?");
        cli.run("check").expectRefusal("SCENARIO");
        cli.run("check", "s.yaml", "--sett", "a=1").expectRefusal("did you mean '--set'?");
        cli.run("check", "s.yaml", "--set", "energy").expectRefusal("expected PATH=VALUE");
        cli.run("plugins", "elastic").expectRefusal("did you mean 'elastic-arc'?");
    }

    @Test
    void aSuppliedTextReadsNoFileFromDisk() {
        ScenarioChecker checker = new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS);
        String onDisk = folder.resolve("s.yaml").toString();
        assertThrows(FaultsException.class, () -> ScenarioDocument.parse("posted", "extends: " + onDisk, Map.of()));
        ScenarioDocument posted = ScenarioDocument.parse(
                "posted",
                "extends: base\npattern: {type: outline, file: " + onDisk + "}",
                Map.of("base", Scenarios.QUICK.getBytes(StandardCharsets.UTF_8)));
        String message =
                assertThrows(FaultsException.class, () -> checker.check(posted)).getMessage();
        assertTrue(message.startsWith("posted:2: pattern.file: no file"), message);
    }
}
