package org.micropotts.engine.work.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlReader;
import org.micropotts.engine.work.SmallScenarios;

class MaskReaderTest {
    private final Faults faults = new Faults();
    private final MaskReader reader =
            new MaskReader(CHECKER.plugins(), document().binder(faults));

    private static Node node(String yaml) {
        return YamlReader.value(yaml, Location.NOWHERE);
    }

    @Test
    void aMaskIsNamedAfterItsFile() {
        assertEquals(
                List.of("a.tif", "b.tif", "mask"),
                Stream.of("a.tif", "{file: b.tif, frame: 1}", "{type: disc}")
                        .map(yaml -> MaskReader.nameOf(node(yaml)))
                        .toList());
    }

    @Test
    void aPatternWithoutPixelsIgnoresTheirSize() {
        assertEquals(
                Optional.of(new SmallScenarios.Disc(9)), reader.read(node("{type: disc, diameter: 9}"), 0.2, "mask"));
    }

    @Test
    void aFaultyOptionGoesToTheFaults() {
        assertTrue(reader.read(node("{type: disc, diameter: -1}"), null, "mask").isEmpty());
        assertEquals("mask.diameter", faults.list().get(0).path());
    }
}
