package org.micropotts.engine.host.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.host.plugin.SamplePlugins.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlWriter;

class ScenarioDocumentTest {
    private static final String BASE = """
            pattern: {type: disc, diameter: 16}
            energy: {area: {tension: 1}, line: {tension: 10}}
            cell: {position: [1, 2]}
            """;

    private static ScenarioDocument extending(String changes) {
        return ScenarioDocument.parse(
                "s.yaml", "extends: base.yaml\n" + changes, Map.of("base.yaml", BASE.getBytes(StandardCharsets.UTF_8)));
    }

    private static String at(ScenarioDocument document, String path) {
        return YamlWriter.line(Trees.find(document.root(), path).orElseThrow());
    }

    @Test
    void mappingsMergeKeyByKeyAndListsReplace() {
        ScenarioDocument child = extending("energy: {Line: {tension: 4}}\ncell: {position: [3]}");
        assertEquals("1", at(child, "energy.area.tension"));
        assertEquals("4", at(child, "energy.line.tension"));
        assertEquals("[3]", at(child, "cell.position"));
        assertEquals(Set.of("s.yaml", "base.yaml"), child.hashes().keySet());
    }

    @Test
    void anEmptySectionKeepsWhatItInheritsAndOffRemovesIt() {
        assertEquals("[1, 2]", at(extending("cell:\n  # diameter: 5"), "cell.position"));
        assertEquals(Optional.empty(), extending("cell: off").section("cell"));
    }

    @Test
    void shortFormsMergeLikeTheirLongOnes() {
        assertEquals("16", at(extending("pattern: disc"), "pattern.diameter"));
        ScenarioDocument document = document("solver: contour\noutputs: [series, movie]\nmeasures: {twice: 2}")
                .with("outputs.series.every", "5");
        assertEquals("contour", at(document, "solver.type"));
        assertEquals("{series: {every: 5}, movie: {}}", at(document, "outputs"));
        assertEquals("{type: formula, value: 2}", at(document, "measures.twice"));
    }

    @Test
    void aChangeMakesMissingLevelsReachesItemsAndLeavesTheOriginal() {
        ScenarioDocument base = document(BASE);
        ScenarioDocument changed = base.with("cell.position.1", "7").with("gel.young", "5 kPa");
        assertEquals("[1, 7]", at(changed, "cell.position"));
        assertEquals("5 kPa", at(changed, "gel.young"));
        assertEquals("[1, 2]", at(base, "cell.position"));
        assertRefused(() -> base.with("energy..tension", "1"), "expected keys with dots between them");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scan", "fit.parameters", "design.parameters", "design.goals"})
    void aPathThatIsItselfAKeyKeepsItsDots(String section) {
        assertEquals(
                "{energy.line.tension: [1, 2]}",
                at(document(BASE).with(section + ".energy.line.tension", "[1, 2]"), section));
    }

    @Test
    void onlyAListOfOutputsReplacesTheDefaultOnes() {
        assertTrue(document("outputs: [series]").listsOutputs());
        assertFalse(document("outputs: {series: off}").listsOutputs());
        assertFalse(document(BASE).with("outputs.movie", "on").listsOutputs());
        assertTrue(document(BASE).with("outputs", "[movie]").listsOutputs());
    }

    @Test
    void filesOnDiskAreFoundFromTheOneThatNamesThem(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("base.yaml"), BASE);
        Path child = Files.createDirectory(folder.resolve("sub")).resolve("child.v2.yaml");
        ScenarioDocument document = ScenarioDocument.read(Files.writeString(child, "extends: ../base.yaml"));
        assertEquals("16", at(document, "pattern.diameter"));
        assertEquals("child.v2", document.title());
        assertRefused(() -> document("extends: " + folder.resolve("base.yaml")), "s.yaml:1: extends");
    }

    @Test
    void aCycleAndALongChainAreRefused(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.yaml"), "\nextends: ./a.yaml");
        assertRefused(
                () -> ScenarioDocument.read(Files.writeString(folder.resolve("a.yaml"), "extends: b.yaml")),
                "b.yaml:2: extends",
                "cycle");
        Map<String, byte[]> chain = new HashMap<>(Map.of("0", BASE.getBytes(StandardCharsets.UTF_8)));
        for (int link = 1; link <= 15; link++) {
            chain.put(Integer.toString(link), ("extends: " + (link - 1)).getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(
                16, ScenarioDocument.parse("s", "extends: 14", chain).hashes().size());
        assertRefused(() -> ScenarioDocument.parse("s", "extends: 15", chain), "limit of 16 files");
    }

    @Test
    void whatIsNoScenarioOfThisFormatIsRefused() {
        assertRefused(() -> document(""), "pattern and energy");
        assertRefused(() -> document("format: 2\n" + BASE), "s.yaml:1: format: expected 1");
        assertRefused(() -> document("extends: [a, b]"), "expected a file name");
        assertRefused(() -> document(BASE + "#".repeat(1 << 20)), "limit of 1 MB");
    }
}
