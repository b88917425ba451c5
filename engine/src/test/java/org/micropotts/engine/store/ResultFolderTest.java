package org.micropotts.engine.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.InputException;
import org.micropotts.engine.store.ResultFolder.Mode;

class ResultFolderTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private ResultFolder open(Mode mode) {
        return ResultFolder.open(folder, mode, warnings::add);
    }

    private void writeEarlierResults() throws IOException {
        try (ResultFolder results = open(Mode.NEW)) {
            results.writeText("a.txt", "earlier");
            results.within("deep/er").writeText("b.txt", "earlier");
        }
    }

    private List<String> visible() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void refusesAFolderWithResults() throws IOException {
        writeEarlierResults();
        assertTrue(assertThrows(InputException.class, () -> open(Mode.NEW))
                .getMessage()
                .contains("--overwrite"));
        open(Mode.RESUME).close();
        assertEquals(List.of("a.txt", "deep"), visible());
    }

    @Test
    void knowsResultsWithoutItsHiddenFolder() throws IOException {
        Files.writeString(folder.resolve("summary.json"), "{}");
        assertThrows(InputException.class, () -> open(Mode.NEW));
        assertFalse(Files.exists(folder.resolve(".micropotts")));
    }

    @Test
    void overwritingRemovesOnlyItsOwnFilesAndOnlyOnceThereAreNewOnes() throws IOException {
        writeEarlierResults();
        Files.writeString(folder.resolve("notes.txt"), "mine");
        open(Mode.OVERWRITE).close();
        assertEquals(List.of("a.txt", "deep", "notes.txt"), visible());
        try (ResultFolder results = open(Mode.OVERWRITE)) {
            results.writeText("c.txt", "later");
        }
        assertEquals(List.of("c.txt", "notes.txt"), visible());
    }

    @Test
    void keepsAUsersFileOfTheSameName() throws IOException {
        Files.writeString(folder.resolve("shape.png"), "mine");
        try (ResultFolder results = open(Mode.OVERWRITE)) {
            results.writeText("shape.png", "ours");
        }
        assertEquals("mine", Files.readString(folder.resolve("shape.png.kept")));
        assertEquals(1, warnings.size());
    }

    @Test
    void removesNothingOutsideWhateverItsListSays(@TempDir Path elsewhere) throws IOException {
        writeEarlierResults();
        Path precious = Files.writeString(elsewhere.resolve("precious"), "mine");
        Files.createSymbolicLink(folder.resolve("link"), elsewhere);
        Files.writeString(
                folder.resolve(".micropotts/files-0"),
                String.join(
                        "\n",
                        "link/precious",
                        precious.toString(),
                        folder.relativize(precious).toString()));
        try (ResultFolder results = open(Mode.OVERWRITE)) {
            results.writeText("c.txt", "later");
        }
        assertTrue(Files.exists(precious));
    }

    @Test
    void aFailedWriteLeavesTheEarlierFile() throws IOException {
        writeEarlierResults();
        try (ResultFolder results = open(Mode.RESUME)) {
            IOException failure = assertThrows(
                    IOException.class,
                    () -> results.write("a.txt", out -> {
                        out.write(new byte[100_000]);
                        throw new IOException("No space left on device");
                    }));
            assertTrue(failure.getMessage().endsWith("a.txt: No space left on device"));
        }
        assertEquals("earlier", Files.readString(folder.resolve("a.txt")));
        assertArrayEquals(
                new String[0], folder.resolve(".micropotts").toFile().list((in, name) -> name.startsWith("new")));
    }

    @Test
    void refusesNamesThatLeaveTheFolder() throws IOException {
        try (ResultFolder results = open(Mode.NEW)) {
            for (String name : List.of("../a", "a/b", "..", "", "a\\b", ".micropotts")) {
                assertThrows(IllegalArgumentException.class, () -> results.writeText(name, ""));
            }
        }
    }

    @Test
    void partsExcludeTheWholeButNotEachOther() throws IOException {
        try (ResultFolder one = ResultFolder.openPart(folder, 1, warnings::add);
                ResultFolder two = ResultFolder.openPart(folder, 2, warnings::add)) {
            one.writeText("one", "");
            two.writeText("two", "");
            assertThrows(InputException.class, () -> ResultFolder.openPart(folder, 1, warnings::add));
            assertTrue(assertThrows(InputException.class, () -> open(Mode.OVERWRITE))
                    .getMessage()
                    .contains("in use"));
        }
        try (ResultFolder whole = open(Mode.RESUME)) {
            assertEquals(Set.of("one", "two"), Set.copyOf(whole.written()));
        }
    }

    @Test
    void anotherProcessIsKeptOut() throws IOException, InterruptedException {
        try (ResultFolder held = open(Mode.NEW)) {
            // A refused attempt from this process must not drop the lock.
            assertThrows(InputException.class, () -> open(Mode.NEW));
            assertEquals(2, contend(held.path()));
        }
        assertEquals(0, contend(folder));
    }

    @Test
    void numbersNewFolders() throws IOException {
        for (int i = 0; i < 3; i++) {
            ResultFolder.create(folder, "cell", warnings::add).close();
        }
        assertEquals(List.of("cell", "cell-2", "cell-3"), visible());
    }

    private static int contend(Path folder) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Contender.class.getName(),
                        folder.toString())
                .start()
                .waitFor();
    }

    static final class Contender {
        private Contender() {}

        public static void main(String[] arguments) throws IOException {
            try {
                ResultFolder.open(Path.of(arguments[0]), Mode.OVERWRITE, warning -> {})
                        .close();
            } catch (InputException inUse) {
                System.exit(2);
            }
        }
    }
}
