package org.micropotts.engine.work.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.scenario;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.store.SealedFile;
import org.micropotts.engine.work.run.RunRecords;

class FingerprintTest {
    private static final Path PLACE = Path.of("out");

    private static Fingerprint of(String... changes) throws IOException {
        Scenario scenario = scenario(changes);
        return Fingerprint.of(
                scenario.document(), scenario.written(3), scenario.plugins().values());
    }

    /** A stored fingerprint with the given paths and values in turn. */
    private static Fingerprint stored(String... entries) throws IOException {
        byte[] bytes = SealedFile.bytes(out -> {
            out.writeInt(entries.length / 2);
            for (String text : entries) {
                out.writeUTF(text);
            }
        });
        return Fingerprint.restore(new DataInputStream(new ByteArrayInputStream(bytes)));
    }

    @Test
    void unitsAndDefaultsMakeNoChangeButValuesDo() throws IOException {
        Fingerprint before = of();

        before.requireSameAs(of(LINE + "=4000 pN", "update.temperature=0.2"), PLACE);
        assertRefused(() -> before.requireSameAs(of(LINE + "=5"), PLACE), LINE + " was 4 nN, and is now 5 nN");
    }

    @Test
    void theOrderOfTermsCounts() {
        String swapped = "energy={line: {tension: 4}, area: {tension: 0.5}, adhesion: {density: 5}}";

        assertRefused(() -> of().requireSameAs(of(swapped), PLACE), "energy was area, line, adhesion");
    }

    @Test
    void itSurvivesSavingWithItsSeed() throws IOException {
        Fingerprint restored =
                Fingerprint.restore(new DataInputStream(new ByteArrayInputStream(SealedFile.bytes(of()::save))));

        restored.requireSameAs(of(), PLACE);
        assertEquals(OptionalLong.of(3), restored.seed());
        assertTrue(restored.releaseWarning().isEmpty());
    }

    @Test
    void onlyAnotherReleaseMayLackParameters() throws IOException {
        Fingerprint older = stored("the version of micropotts", "0.0.1", LINE, "4 nN");

        older.requireSameAs(of(), PLACE);
        assertTrue(older.releaseWarning().orElseThrow().startsWith("micropotts 0.0.1 began"));
        assertRefused(() -> older.requireSameAs(of(LINE + "=5"), PLACE), "was 4 nN");
        assertRefused(
                () -> stored("the version of micropotts", RunRecords.version()).requireSameAs(of(), PLACE),
                "was not given");
    }
}
