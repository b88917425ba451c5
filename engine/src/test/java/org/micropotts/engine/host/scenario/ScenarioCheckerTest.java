package org.micropotts.engine.host.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.CELL;
import static org.micropotts.engine.host.plugin.SamplePlugins.CHECKER;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.host.plugin.SamplePlugins.document;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.model.recording.Recording;

class ScenarioCheckerTest {
    /** Checks the sample cell, with pairs of a path and its new value. */
    private static Scenario check(String... changes) {
        ScenarioDocument document = document(CELL);
        for (int i = 0; i < changes.length; i += 2) {
            document = document.with(changes[i], changes[i + 1]);
        }
        return CHECKER.check(document);
    }

    private static List<String> outputs(String... changes) {
        return List.copyOf(check(changes).outputs().keySet());
    }

    @Test
    void theWrittenScenarioHasEveryDefaultInItsUnitAndMeansTheSame() {
        Scenario scenario = check("energy.line.tension", "8000 pN", "pattern", "ring");
        Map<String, String> parameters = scenario.parameters(7);
        assertEquals(
                List.of("8 nN", "24 um", "0.2", "7", "5.7 nN/um"),
                Stream.of(
                                "energy.line.tension",
                                "pattern.diameter",
                                "update.temperature",
                                "run.seed",
                                "energy.adhesion.density")
                        .map(parameters::get)
                        .toList());
        assertEquals(scenario.yaml(7), CHECKER.check(document(scenario.yaml(7))).yaml(7));
    }

    @Test
    void otherValuesArriveAtFullPrecisionAndPathsThatAreMissingAreSkipped() {
        ScenarioDocument changed =
                check().documentAt(Map.of("energy.line.tension", Math.PI, "energy.rim.tension", 1.0));
        assertEquals(
                Math.PI,
                CHECKER.check(changed)
                        .setting("Energy.LINE.tension")
                        .orElseThrow()
                        .value());
    }

    @Test
    void everyFaultIsReportedOnceWithItsLineAndKey() {
        String faults = assertRefused(
                () -> CHECKER.check(document("""
                        pattern: {type: disc, diameter: 20}
                        cell: {position: [100, 0]}
                        energy:
                          area: {tension: 0.7 nN}
                          line: {tension: -1}
                          line: {tension: 1}
                          adhesions: {excess: 1}
                        update: {temprature: 1}
                        outputs: {displacement: {}}
                        replicate: 3
                        """)),
                "s.yaml:2: cell.position: ",
                "s.yaml:4: energy.area.tension: wrong unit 'nN'; expected nN/um",
                "s.yaml:5: energy.line.tension: expected at least 0 nN, found '-1'",
                "s.yaml:6: energy.line: duplicate key",
                "s.yaml:7: energy.adhesions: unknown energy term 'adhesions'; did you mean 'adhesion'?",
                "s.yaml:8: update.temprature: unknown key; did you mean 'temperature'?",
                "s.yaml:9: outputs.displacement: needs a gel",
                "s.yaml:10: replicate: unknown key; did you mean 'replicates'?");
        assertEquals(8, faults.lines().count(), faults);
    }

    @Test
    void aFaultyPatternHidesNoFaultOfTheEnergyAndCausesNoneOfTheCell() {
        String faults = assertRefused(
                () -> CHECKER.check(
                        document(CELL.replace("excess: 5", "excess: -1").replace("disc", "disk"))),
                "s.yaml:2: pattern.type: unknown pattern 'disk'; did you mean 'disc'?",
                "s.yaml:3: energy.adhesion.excess: too small to spread");
        assertEquals(2, faults.lines().count(), faults);
    }

    @Test
    void aFaultStaysInTheFileThatHasIt() {
        byte[] base = CELL.replace("1 um", "1 s").getBytes(StandardCharsets.UTF_8);
        assertRefused(
                () -> CHECKER.check(ScenarioDocument.parse("s", "extends: base", Map.of("base", base))),
                "base:1: lattice.spacing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            seed             | 1                 | did you mean 'run.seed'?
            line.tension     | 2                 | did you mean 'energy.line'?
            energy.lien      | off               | did you mean 'line'?
            energy           | off               | energy: missing
            energy           | {area: off}       | expected at least one term
            energy           | [area]            | expected a key for each energy term
            pattern          | {diameter: 3}     | expected a type, one of disc, outline, ring
            lattice.size     | 20 mm             | 8192
            extends          | other.yaml        | only once, at the top of a file
            measures         | {2x: 1}           | expected a letter
            measures         | {size_se: 1}      | holds a standard error
            measures         | {area_um2: 1}     | of this name already
            outputs.series   | {every: 0}        | at least 1 sweep
            cells            | 2                 | give either cell or cells
            """)
    void aRefusalSaysWhatToWrite(String path, String value, String advice) {
        assertRefused(() -> check(path, value), advice);
    }

    @Test
    void aNewTypeKeepsTheKeysThatItSharesAndDropsTheOthers() {
        assertEquals("16 um", check("pattern.type", "ring").parameters(1).get("pattern.diameter"));
        assertFalse(check("pattern", "{type: ring, hole: 2}", "pattern.type", "disc")
                .parameters(1)
                .containsKey("pattern.hole"));
        assertRefused(
                () -> check("pattern", "ring", "pattern.type", "disc", "pattern.hole", "2"),
                "pattern.hole: unknown key");
    }

    @Test
    void aTypeMayOccurTwiceAndOffRemovesATermOfOnesOwn() {
        String rim = "{type: line, tension: 1}";
        assertEquals(
                "line", check("energy.rim", rim).plugins().get("energy.rim").name());
        assertEquals(
                check().yaml(1), check("energy.rim", rim, "energy.rim", "off").yaml(1));
    }

    @Test
    void listedOutputsReplaceTheDefaultsAndChangesKeepThem() {
        assertEquals(List.of("summary", "series"), outputs());
        assertEquals(List.of("summary", "series", "displacement"), outputs("gel.young", "5"));
        assertEquals(List.of("summary", "series", "movie"), outputs("outputs.movie", "on"));
        assertEquals(List.of("summary", "movie"), outputs("outputs", "[movie]"));
        assertEquals(List.of("series"), outputs("outputs.summary", "off"));
        assertEquals(List.of("summary"), outputs("outputs", "off"));
    }

    @Test
    void anOutputThatIsOffStaysOffInTheWrittenScenario() {
        assertEquals(
                Set.of("series"),
                CHECKER.check(document(check("outputs.summary", "off").yaml(1)))
                        .outputs()
                        .keySet());
    }

    @Test
    void theRecordingServesEveryOutput() {
        assertEquals(new Recording(20, false, true), check().recording());
        assertEquals(
                new Recording(10, true, true),
                check("outputs.other", "{type: series, every: 30}", "outputs.movie", "on")
                        .recording());
        assertRefused(
                () -> check("gel.young", "5", "outputs.noisy", "{type: displacement, noise: 0.1}"),
                "a run has one reconstruction");
    }

    @Test
    void eachEntryOfCellsLaysItsChangesOverTheEnergy() {
        String cells = "[{position: [-4, 0]}, {position: [4, 0], energy: {line: {tension: %s}}}]";
        Scenario doublet = check("cell", "off", "cells", cells.formatted("5"), "run", "{sweeps: 0, average: 0}");
        assertEquals(
                List.of(10.0, 5.0),
                doublet.solver().start(1, doublet.recording()).finish().cells().stream()
                        .map(cell -> Math.rint(1e6 * cell.tensions().line()) / 1e6)
                        .toList());
        assertRefused(
                () -> check("cell", "off", "cells", cells.formatted("5 um")),
                "cells.1.energy.line.tension: wrong unit");
        assertRefused(() -> check("cell", "off", "cells", "[]"), "expected a number of cells");
    }

    @Test
    void settingsWithoutAnEffectAreNoted() {
        assertEquals(List.of(), check().remarks().warnings());
        assertTrue(check("energy.contact.adhesion", "5")
                .remarks()
                .warnings()
                .toString()
                .contains("no effect on one cell"));
        assertTrue(check("run.precision", "0.01")
                .remarks()
                .information()
                .toString()
                .contains("run.precision is not used"));
        assertTrue(check("solver", "contour", "update.temperature", "0.3")
                .remarks()
                .information()
                .toString()
                .contains("does not use update"));
    }

    @Test
    void aMangledScenarioIsAcceptedOrRefusedButNeverCrashes() {
        String[] pieces = {
            ":", ": ", ",", "{", "}", "[", "]", "\n", "\n  ", "- ", "off", "on", "~", "&a ", "*a", "!", "\"", "'", "-",
            ".", "e9", "type: ", "<<: ", "? ", "|", "%", "\t", "µ"
        };
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            StringBuilder text = new StringBuilder(
                    CELL.replace("12 um", "12 um, position: [0, 1]") + "gel:\n  young: 5\noutputs: {series: {}}\n");
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(6), pieces[random.nextInt(pieces.length)]);
            }
            try {
                CHECKER.check(document(text.toString()));
            } catch (FaultsException refusal) {
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        assertTrue(refused > 1000 && refused < 1500, refused + " were refused");
    }
}
