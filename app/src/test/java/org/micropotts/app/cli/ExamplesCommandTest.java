package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesCommandTest {
    @Test
    void eachExampleHasAHeadlineAndIsValidWhereItIsCopied(@TempDir Path folder) throws IOException {
        List<String> lines = Cli.in(folder)
                .run("examples")
                .expect(0)
                .out()
                .lines()
                .filter(line -> !line.startsWith(" "))
                .toList();
        assertTrue(lines.size() >= 4);
        for (String line : lines) {
            assertTrue(line.contains("  "), line);
            String name = line.substring(0, line.indexOf(' '));
            Cli cli = Cli.in(Files.createTempDirectory(folder, "here"));
            cli.run("examples", name).expect(0);
            cli.run("check", name + ".yaml").expect(0);
        }
    }

    @Test
    void anEditedCopyIsKept(@TempDir Path folder) throws IOException {
        Cli cli = Cli.in(folder).write("crossbow.yaml", "mine");
        cli.run("examples", "crossbow").expectRefusal("exists");
        assertEquals("mine", cli.read("crossbow.yaml"));
    }
}
