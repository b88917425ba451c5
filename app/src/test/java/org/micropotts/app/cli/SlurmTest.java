package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.micropotts.app.cli.Studies.assertSameResults;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the cluster that {@code .ci/slurm} starts, and no other: it allows indices up to 5. */
@Tag("validation")
@Isolated("It replaces the launcher of the whole JVM")
class SlurmTest {
    @TempDir
    Path folder;

    private Cli cli;
    private String launcher;

    @BeforeEach
    void prepare() throws IOException {
        boolean present = System.getenv("MICROPOTTS_TEST_CLUSTER") != null;
        assertTrue(present || !"1".equals(System.getenv("MICROPOTTS_REQUIRE_TOOLS")), "run the tests under .ci/slurm");
        assumeTrue(present, "no test cluster; run the tests under .ci/slurm");
        cli = Cli.in(folder).withVariable("PATH", System.getenv("PATH"));
        launcher = System.setProperty(
                "micropotts.launcher",
                Processes.launcher(folder, "-XX:TieredStopAtLevel=1").toString());
    }

    @AfterEach
    void restore() {
        if (launcher != null) {
            System.setProperty("micropotts.launcher", launcher);
        }
    }

    private static String call(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), text);
        return text;
    }

    private static void awaitEmptyQueue() throws Exception {
        Processes.await("the queue to empty", () -> {
            Thread.sleep(500);
            return call("squeue", "--noheader").isBlank();
        });
    }

    /** The ids of the array and of the merge. */
    private static List<String> jobs(Cli.Outcome submitted) {
        return submitted
                .expect(0)
                .out()
                .lines()
                .map(line -> line.replaceFirst("Submitted job (array )?(\\d+).*", "$2"))
                .toList();
    }

    @Test
    void anArrayGivesTheBytesOfOneProcessWhateverItsFolderIsCalled() throws Exception {
        String results = "it's 100%j $(touch x) `y`; z";
        cli.write("s.yaml", Studies.STUDY).run("run", "s.yaml", "-o", "local").expect(0);
        List<String> jobs = jobs(cli.run(
                "run",
                "s.yaml",
                "-o",
                results,
                "--slurm",
                "--shards",
                "3",
                "--threads",
                "2",
                "--",
                "--time=7",
                "--comment",
                "two words; $HOME",
                "--array=%1"));
        Files.delete(folder.resolve("s.yaml"));
        String task = call("scontrol", "show", "job", jobs.get(0));
        for (String part :
                List.of("TimeLimit=00:07:00", "Comment=two words; $HOME", "ArrayTaskThrottle=1", "CPUs/Task=2")) {
            assertTrue(task.contains(part), part + " in " + task);
        }
        awaitEmptyQueue();
        assertSameResults(folder.resolve("local"), folder.resolve(results));
        assertTrue(cli.read(results + "/slurm/merge-" + jobs.get(1) + ".log").contains("20 completed"));
        assertFalse(Files.exists(folder.resolve("x")));
    }

    @Test
    void aKilledTaskIsNamedAndAloneSubmittedAgain() throws Exception {
        // The second shard is the long one.
        cli.write("s.yaml", Studies.CELL + "variants: {a: {}, b: {run: {sweeps: 300000}}, c: {}}");
        cli.run("run", "s.yaml", "-o", "local").expect(0);
        List<String> first = jobs(cli.run("run", "s.yaml", "-o", "out", "--slurm", "--checkpoint-every", "0.1"));
        Processes.await("a checkpoint", () -> Files.exists(folder.resolve("out/checkpoints/shard-2-of-3.checkpoint")));
        call("scancel", "--signal=KILL", "--full", first.get(0) + "_2");
        awaitEmptyQueue();
        assertTrue(cli.read("out/slurm/merge-" + first.get(1) + ".log").contains("shard 2/3 is missing"));
        assertFalse(Files.exists(folder.resolve("out/runs.csv")));

        Cli.Outcome again = cli.run("run", "s.yaml", "-o", "out", "--slurm", "--resume");
        assertTrue(again.out().contains("shards 2 of 3"), again.out());
        awaitEmptyQueue();
        try (Stream<Path> logs = Files.list(folder.resolve("out/slurm"))) {
            assertEquals(
                    4,
                    logs.filter(log -> log.getFileName().toString().startsWith("shard-"))
                            .count());
        }
        assertSameResults(folder.resolve("local"), folder.resolve("out"));
    }

    @Test
    void aFolderWithQueuedJobsIsLeftAloneUntilTheyHaveEnded() throws Exception {
        cli.write("s.yaml", Studies.STUDY).run("run", "s.yaml", "-o", "local").expect(0);
        List<String> held = jobs(cli.run("run", "s.yaml", "-o", "out", "--slurm", "--", "--hold"));
        String advice = "scancel " + String.join(" ", held);
        Cli filtered = cli.withVariable("SQUEUE_STATES", "running");
        filtered.run("run", "s.yaml", "-o", "out", "--slurm", "--overwrite", "--seed", "8")
                .expectRefusal(advice);
        cli.run("run", "s.yaml", "-o", "./out/", "--slurm", "--resume").expectRefusal(advice);
        cli.run("run", "s.yaml", "-o", "out", "--overwrite", "--seed", "8").expectRefusal(advice);
        call("cp", "-R", folder + "/out", folder + "/copy");
        cli.run("run", "s.yaml", "-o", "copy", "--overwrite").expect(0);

        call("scontrol", "release", String.join(",", held));
        awaitEmptyQueue();
        assertSameResults(folder.resolve("local"), folder.resolve("out"));
        // Slurm has never heard of this one, as of a job that ended long ago.
        cli.write("out/slurm/jobs.txt", cli.read("out/slurm/jobs.txt") + "999999\n");
        List<String> again = jobs(cli.run("run", "s.yaml", "-o", "out", "--slurm", "--overwrite", "--", "--hold"));
        call("scancel", again.get(1), again.get(0));
        cli.run("run", "s.yaml", "-o", "out", "--overwrite").expect(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--quiet --hold", "--qui -H", "-Q -H", "-HQ", "-QH"})
    void quietHidesNoJob(String options) throws Exception {
        Cli.Outcome submitted =
                cli.write("s.yaml", Studies.STUDY).run(("run s.yaml -o out --slurm -- " + options).split(" "));
        List<String> jobs = jobs(submitted);
        String reasons = call("squeue", "--noheader", "--format=%F %r", "--sort=i");
        call("scancel", jobs.get(1), jobs.get(0));
        assertTrue(reasons.contains(jobs.get(0) + " JobHeld") && reasons.contains(jobs.get(1) + " "), reasons);
        submitted.expectInErr("--quiet is left out");
    }

    /** The real launcher starts a Java that only says how it was called. */
    @ParameterizedTest
    @CsvSource({"--mem=2G, -Xmx1024m", "--mem-per-cpu=300M, -Xmx300m"})
    void aJobHasTheSubmittersJavaAndItsOwnMemory(String memory, String heap) throws Exception {
        cli.write("s.yaml", Studies.CELL)
                .write("home/micropotts.jar", "")
                .write("it's java/bin/java", "#!/bin/sh\necho \"$@\"\n");
        assertTrue(folder.resolve("it's java/bin/java").toFile().setExecutable(true));
        Path script = Files.copy(Cli.PROJECT.resolve("micropotts"), folder.resolve("home/micropotts"));
        System.setProperty("micropotts.launcher", script.toString());
        List<String> jobs = jobs(cli.withVariable("JAVA_HOME", folder + "/it's java")
                .withVariable("MICROPOTTS_JAVA_OPTS", "-Da=$b -Dc=d")
                .withVariable("XDG_CACHE_HOME", folder + "/cache")
                .withVariable("SLURM_MEM_PER_NODE", "100")
                .run("run", "s.yaml", "-o", "out", "--slurm", "--threads", "2", "--", "--export=NONE", memory));
        awaitEmptyQueue();
        String log = cli.read("out/slurm/run-" + jobs.get(0) + ".log");
        assertTrue(log.contains(heap + " -Da=$b -Dc=d "), log);
    }

    @Test
    void theClustersLimitOnArraysIsKept() throws Exception {
        cli.write("s.yaml", Studies.STUDY);
        cli.run("run", "s.yaml", "-o", "out", "--slurm", "--shards", "6")
                .expectRefusal("at most 5 shards", "MaxArraySize = 6");
        assertFalse(Files.exists(folder.resolve("out")));
        Cli.Outcome large =
                cli.run("run", "s.yaml", "-o", "out", "--set", "replicates=2500000", "--slurm", "--", "--hold");
        List<String> jobs = jobs(large);
        call("scancel", jobs.get(1), jobs.get(0));
        assertTrue(large.out().contains("shards 1-5 of 5"), large.out());
        awaitEmptyQueue();
    }

    @Test
    void whatSbatchRefusesIsShownAndCanBeSubmittedAgain() throws Exception {
        cli.write("s.yaml", Studies.CELL).run("run", "s.yaml", "-o", "local").expect(0);
        cli.run("run", "s.yaml", "-o", "out", "--slurm", "--", "--partition=none")
                .expectRefusal("invalid partition", "--resume");
        cli.run("run", "s.yaml", "-o", "out", "--slurm", "--resume").expect(0);
        awaitEmptyQueue();
        assertSameResults(folder.resolve("local"), folder.resolve("out"));
    }
}
