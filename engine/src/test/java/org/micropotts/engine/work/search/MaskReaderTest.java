package org.micropotts.engine.work.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.host.plugin.SamplePlugins;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlReader;

class MaskReaderTest {
    private static final ScenarioDocument DOCUMENT = document(Map.of("cell.csv", "0,0,10,20"));

    private final Faults faults = new Faults();
    private final MaskReader reader = new MaskReader(CHECKER.plugins(), DOCUMENT.binder(faults));

    private static Node node(String yaml) {
        return YamlReader.value(yaml, DOCUMENT.root().location());
    }

    @Test
    void aMaskIsNamedAfterItsFile() {
        assertEquals(
                List.of("a.tif", "b.tif", "mask"),
                Stream.of("a.tif", "{file: b.tif, frame: 1}", "{type: disc}")
                        .map(yaml -> MaskReader.nameOf(node(yaml)))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"cell.csv | 2", "{file: cell.csv, pixel-size: 0.5} | 5"})
    void theTargetsPixelSizeHoldsUnlessTheMaskHasItsOwn(String mask, double width) {
        Pattern read = reader.read(node(mask), 0.2, "mask").orElseThrow();

        assertEquals(width, read.region(null).bounds().orElseThrow().width());
    }

    @Test
    void aPatternWithoutPixelsIgnoresTheirSize() {
        assertEquals(
                Optional.of(new SamplePlugins.Disc(9)), reader.read(node("{type: disc, diameter: 9}"), 0.2, "mask"));
    }

    @Test
    void aFaultyOptionGoesToTheFaults() {
        assertTrue(reader.read(node("{type: disc, diameter: -1}"), null, "mask").isEmpty());
        assertEquals("mask.diameter", faults.list().get(0).path());
    }
}
