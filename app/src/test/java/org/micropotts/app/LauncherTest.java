package org.micropotts.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.app.cli.Cli;

/** Drives the script in a small project whose java and mvn only record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path home;
    private Path source;

    @BeforeEach
    void layOut() throws IOException {
        home = folder.toRealPath().resolve("my clone");
        source = write(home.resolve("engine/src/main/java/A.java"), "class A {}");
        for (String module : List.of("", "api", "plugins", "app")) {
            write(home.resolve(module).resolve("pom.xml"), "");
        }
        write(home.resolve("micropotts"), Files.readString(Cli.PROJECT.resolve("micropotts")));
        write(folder.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit 7\n");
        write(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo built >> builds
                if grep -q broken engine/src/main/java/A.java; then echo 'A.java does not compile'; exit 1; fi
                sleep 0.2
                mkdir -p plugins/target/jars app/target/lib
                touch app/target/micropotts.jar
                """);
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
        return file;
    }

    private Process start(Path script, String... arguments) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(script.toString()).directory(folder.toFile()).redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private static String finish(Process process, int status) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(status, process.waitFor(), out);
        return out;
    }

    private int buildsAfterAStart() throws IOException, InterruptedException {
        finish(start(home.resolve("micropotts")), 7);
        return Files.readAllLines(home.resolve("builds")).size();
    }

    @Test
    void passesArgumentsAndStatusThroughAChainOfLinks() throws IOException, InterruptedException {
        Files.createSymbolicLink(folder.resolve("bin/first"), Path.of("../my clone/micropotts"));
        Path link = Files.createSymbolicLink(folder.resolve("second"), folder.resolve("bin/first"));
        String out = finish(start(link, "run", "a b", "*", ""), 7);
        assertTrue(out.contains("\n-Dmicropotts.home=" + home + "\n"), out);
        assertTrue(out.endsWith("Main\nrun\na b\n*\n\n"), out);
    }

    @Test
    void buildsOnlyWhenSourcesChange() throws IOException, InterruptedException {
        assertEquals(1, buildsAfterAStart());
        write(home.resolve("engine/src/test/java/ATest.java"), "");
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(1000)));
        assertEquals(1, buildsAfterAStart());
        write(source, "class A { int changed; }");
        assertEquals(2, buildsAfterAStart());
        Path stale = write(home.resolve("engine/target/classes/A.class"), "");
        Files.move(source, source.resolveSibling("B.java"));
        assertEquals(3, buildsAfterAStart());
        assertFalse(Files.exists(stale));
    }

    @Test
    void takesOverABuildByMaven() throws IOException, InterruptedException {
        write(home.resolve("plugins/target/jars/a.jar"), "");
        write(home.resolve("app/target/micropotts.jar"), "");
        write(home.resolve("builds"), "");
        assertEquals(0, buildsAfterAStart());
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(1000)));
        assertEquals(1, buildsAfterAStart());
    }

    @Test
    void concurrentStartsBuildOnce() throws IOException, InterruptedException {
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            processes.add(start(home.resolve("micropotts")));
        }
        for (Process process : processes) {
            finish(process, 7);
        }
        assertEquals(1, buildsAfterAStart());
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws IOException, InterruptedException {
        assertEquals(1, buildsAfterAStart());
        write(source, "broken");
        assertTrue(finish(start(home.resolve("micropotts")), 1).contains("A.java does not compile"));
        write(source, "class A {}");
        assertEquals(3, buildsAfterAStart());
    }

    @ParameterizedTest
    @CsvSource({
        "'', -Xms192m",
        "SLURM_MEM_PER_NODE=2048, -Xms192m -Xmx1024m",
        "SLURM_MEM_PER_NODE=0, -Xms192m",
        "SLURM_MEM_PER_NODE=256, -Xmx128m",
        "SLURM_MEM_PER_CPU=1000 SLURM_CPUS_ON_NODE=4, -Xms192m -Xmx2000m",
        "SLURM_MEM_PER_CPU=much, -Xms192m",
        "SLURM_MEM_PER_NODE=2048 MICROPOTTS_JAVA_OPTS=-Xmx8g, -Xms192m -Xmx8g",
        "SLURM_MEM_PER_NODE=2048 MICROPOTTS_JAVA_OPTS=-XX:MaxRAMPercentage=80, -Xms192m -XX:MaxRAM=2048m",
        "SLURM_MEM_PER_NODE=2048 JAVA_TOOL_OPTIONS=-Xms2g, ''",
        "MICROPOTTS_JAVA_OPTS=-Xmx64m, -Xmx64m"
    })
    void theHeapFollowsTheJobAndTheUserButNotTheMachine(String variables, String sizes)
            throws IOException, InterruptedException {
        write(home.resolve("micropotts.jar"), "");
        Path script = write(folder.resolve("job"), "#!/bin/sh\n" + variables + " '" + home + "/micropotts'");
        assertEquals(
                sizes,
                finish(start(script), 7)
                        .lines()
                        .filter(option -> option.matches("-Xm.*|-XX:MaxRAM=.*"))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aDistributionIsNeverBuilt() throws IOException, InterruptedException {
        write(home.resolve("micropotts.jar"), "");
        assertTrue(
                finish(start(home.resolve("micropotts")), 7).contains("-Dmicropotts.plugins=" + home + "/plugins\n"));
        assertFalse(Files.exists(home.resolve("builds")));
    }
}
