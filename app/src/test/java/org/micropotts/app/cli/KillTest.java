package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.app.cli.Studies.assertSameResults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes meet real signals. The cell carries a term with a state of its own, from an outside jar. */
@DisabledOnOs(OS.WINDOWS)
@Isolated("Its signals must come while a process works")
class KillTest {
    private static final String MEMORY = """
            @Plugin(name = "memory", description = "") public record Memory() implements TermFactory {
              public EnergyTerm create(TermContext context) { return new Habit(); } }""";
    private static final String HABIT = """
            public class Habit implements GeneralTerm {
              long flips; double pull;
              public double energy(CellView cell) { return pull * cell.area(); }
              public double change(CellView cell, Flip flip) { return (flip.gains() ? 0.25 : -0.25) * pull; }
              public void flipped(CellView cell, Flip flip) { flips++; }
              public void remodel(CellView cell) { pull = flips % 100 / 500.0; }
              public void save(java.io.DataOutput out) throws java.io.IOException { out.writeLong(flips); out.writeDouble(pull); }
              public void restore(java.io.DataInput in) throws java.io.IOException { flips = in.readLong(); pull = in.readDouble(); } }""";
    private static final String CELL = Studies.CELL
            .replace("energy:", "energy:\n  memory: {}")
            .replace("outputs: {", "outputs: {traction: {}, report: {}, ");

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path launcher;

    @BeforeAll
    static void prepare() throws IOException {
        TestJar.compile(shared, Map.of("Memory", MEMORY, "Habit", HABIT));
        TestJar.of(shared, "Memory").withClass(shared, "Habit").write(shared.resolve("jars/memory.jar"));
        launcher = Processes.launcher(shared, "-XX:TieredStopAtLevel=1");
    }

    private static String[] command(String results, String... more) {
        List<String> words = new ArrayList<>(List.of(
                "run",
                "s.yaml",
                "-o",
                results,
                "--plugins",
                shared.resolve("jars").toString()));
        words.addAll(List.of(more));
        return words.toArray(String[]::new);
    }

    private Cli undisturbed(boolean study) throws IOException {
        Cli cli = Cli.in(folder)
                .write(
                        "s.yaml",
                        study
                                ? CELL.replace("sweeps: 300", "sweeps: 1500")
                                        + "variants: {stm: {energy: {elastic-arc: off}}, tem: {}}\nreplicates: 6"
                                : CELL.replace("sweeps: 300, average: 100", "sweeps: 6000, average: 9000"));
        cli.run(command("undisturbed")).expect(0);
        return cli;
    }

    private Process start(String shell, String results, String... more) throws IOException {
        return Processes.start(
                folder,
                Stream.concat(
                                Stream.of("sh", "-c", shell + "exec \"$0\" \"$@\"", launcher.toString()),
                                Stream.of(command(results, more)))
                        .toArray(String[]::new));
    }

    private void assertResumes(Cli cli, String results) throws IOException {
        cli.run(command(results, "--resume")).expect(0);
        assertSameResults(folder.resolve("undisturbed"), folder.resolve(results));
    }

    @Test
    void sigtermSavesAtOnce() throws Exception {
        Cli cli = undisturbed(true);
        Process process = start("", "out");
        Processes.await("the start", () -> Files.exists(folder.resolve("out/checkpoints/shard-1-of-1.journal")));
        process.destroy();
        assertEquals(128 + 15, Processes.finish(process));
        assertTrue(cli.read("log.txt").contains("stopped and saved"), cli.read("log.txt"));
        assertTrue(Files.exists(folder.resolve("out/checkpoints/shard-1-of-1.checkpoint")));
        assertResumes(cli, "out");
    }

    /** A limit on the size of files fails writes as a full disk does: in a checkpoint, a journal or an output. */
    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"false, 4", "false, 200", "true, 4", "true, 80", "true, 200"})
    void aDiskThatFillsCostsNothing(boolean study, int blocks) throws Exception {
        Cli cli = undisturbed(study);
        assertEquals(1, Processes.finish(start("ulimit -f " + blocks + "; ", "out", "--checkpoint-every", "0.02")));
        String log = cli.read("log.txt");
        assertTrue(log.contains("cannot write") && log.contains("--resume") && !log.contains("\tat "), log);
        assertResumes(cli, "out");
    }

    /** Each folder takes two blows, so that resumed work is hit as well. */
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twentyKillsAtRandomMomentsChangeNoByte(boolean study) throws Exception {
        Cli cli = undisturbed(study);
        Process timed = start("", "timed", "--checkpoint-every", "0.02");
        Processes.await("the start", () -> Files.exists(folder.resolve("timed")));
        long start = System.nanoTime();
        assertEquals(0, Processes.finish(timed));
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);

        Random random = new Random(5);
        int hits = 0;
        for (int trial = 0; hits < 20; trial++) {
            assertTrue(trial < 60, "the processes ended before the signals came");
            String results = "out" + trial;
            Path lock = folder.resolve(results).resolve(".micropotts/lock");
            for (int blow = 0; blow < 2; blow++) {
                Files.deleteIfExists(lock);
                Process process = start("", results, "--resume", "--checkpoint-every", "0.02");
                Processes.await("the start", () -> Files.exists(lock));
                Thread.sleep((long) (random.nextDouble() * millis / (blow + 1)));
                Processes.signal(process, List.of("KILL", "KILL", "TERM", "INT").get(random.nextInt(4)));
                int status = Processes.finish(process);
                assertTrue(status == 0 || status > 128, cli.read("log.txt"));
                hits += status == 0 ? 0 : 1;
            }
            assertResumes(cli, results);
        }
    }

    @Tag("validation")
    @Test
    void tenThousandReplicatesFitIntoASmallHeapAndOneFolder() throws Exception {
        Cli cli = Cli.in(folder)
                .write(
                        "s.yaml",
                        Studies.CELL.replace("sweeps: 300, average: 100", "sweeps: 20, average: 0")
                                + "replicates: 10000");
        // One cell's traction alone has 20 kB, so that keeping them would take 200 MB.
        String small = Processes.launcher(folder, "-Xmx24m").toString();
        assertEquals(
                0,
                Processes.finish(Processes.start(folder, small, "run", "s.yaml", "-o", "out", "--threads", "2")),
                cli.read("log.txt"));
        assertEquals(10_001, cli.read("out/runs.csv").lines().count());
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            assertTrue(files.count() < 20);
        }
    }
}
