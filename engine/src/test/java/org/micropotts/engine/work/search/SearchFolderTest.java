package org.micropotts.engine.work.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.document;
import static org.micropotts.engine.work.SmallScenarios.open;

import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.output.Json;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;

class SearchFolderTest {
    private final AtomicInteger computed = new AtomicInteger();

    @TempDir
    Path path;

    private static SearchFolder search(ResultFolder folder, String... changes) throws IOException {
        return new SearchFolder("fit", 1, folder, document(changes), List.of());
    }

    private int get(SearchFolder search, String description) throws IOException {
        return search.get(
                description, computed::incrementAndGet, number -> out -> out.writeInt(number), DataInput::readInt);
    }

    @Test
    void workIsDoneOnceEvenAcrossProcesses() throws IOException {
        try (ResultFolder folder = open(path)) {
            assertTrue(search(folder).begin());
            assertEquals(1, get(search(folder), "first"));
        }
        try (ResultFolder folder = open(path)) {
            assertTrue(search(folder).begin());
            assertEquals(List.of(2, 1), List.of(get(search(folder), "second"), get(search(folder), "first")));
            assertRefused(() -> search(folder, LINE + "=5").begin(), "the fit has changed");
        }
    }

    @Test
    void aDamagedCheckpointIsRefusedAndRepeatedOnceItIsDeleted() throws IOException {
        try (ResultFolder folder = open(path)) {
            SearchFolder search = search(folder);
            get(search, "run");
            Path checkpoint = path.resolve(folder.written().get(0));

            Files.writeString(checkpoint, "damage");
            assertRefused(() -> get(search, "run"), "delete it and resume");
            Files.delete(checkpoint);
            assertEquals(2, get(search, "run"));
        }
    }

    @Test
    void aCompleteSearchHasNoCheckpointsAndDoesNotBeginAgain() throws IOException {
        try (ResultFolder folder = open(path)) {
            SearchFolder search = search(folder);
            search.begin();
            get(search, "run");

            search.complete(new Json().put("l2", 0), Map.of(), 1, (output, files) -> {});

            assertFalse(Files.exists(path.resolve(Checkpointing.FOLDER)));
            assertFalse(search.begin());
        }
    }
}
