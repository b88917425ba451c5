package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.app.cli.Studies.STUDY;
import static org.micropotts.app.cli.Studies.assertSameResults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.engine.store.ResultFolder;

class ShardTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeScenario() throws IOException {
        cli = Cli.in(folder)
                .write("s.yaml", STUDY.replace("seed: 7, sweeps: 300, average: 100", "sweeps: 30, average: 9"));
    }

    private Cli.Outcome shard(String shard, String... more) {
        return cli.run(Stream.concat(Stream.of("run", "s.yaml", "-o", "out", "--shard", shard), Stream.of(more))
                .toArray(String[]::new));
    }

    private void assertAsOneProcess() throws IOException {
        cli.run("run", "out/scenario.yaml", "-o", "whole").expect(0);
        assertSameResults(folder.resolve("whole"), folder.resolve("out"));
    }

    @Test
    void shardsThatStartTogetherAgreeOnOneSeed() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<Future<Cli.Outcome>> shards = IntStream.rangeClosed(1, 4)
                .mapToObj(number -> pool.submit(() -> shard(number + "/4")))
                .toList();
        pool.shutdown();
        for (Future<Cli.Outcome> shard : shards) {
            shard.get().expect(0);
        }
        cli.run("merge", "out").expect(0);
        assertAsOneProcess();
    }

    @Test
    void mergeNamesWhatIsMissingAndResumeRunsOnlyThat() throws IOException {
        shard("2/4").expect(0);
        shard("3/4").expect(0);
        cli.run("merge", "out").expectRefusal("shards 1/4, 4/4 are missing");
        assertFalse(Files.exists(folder.resolve("out/runs.csv")));
        Path finished = folder.resolve("out/checkpoints/shard-2-of-4.checkpoint");
        byte[] before = Files.readAllBytes(finished);
        cli.run("run", "s.yaml", "-o", "out", "--resume").expect(0);
        assertArrayEquals(before, Files.readAllBytes(finished));
        assertTrue(Files.exists(folder.resolve("out/runs.csv")));
        cli.run("merge", "out").expect(0);
    }

    @Test
    void aFinishedShardNeedsResumeOrOverwrite() {
        shard("1/3").expect(0);
        shard("1/3").expectRefusal("already holds results of the shard 1/3");
        shard("1/3", "--resume").expect(0);
        shard("1/3", "--overwrite").expect(0);

        cli.run("run", "s.yaml", "-o", "out").expectRefusal("already holds results");
    }

    @Test
    void aFolderOrShardInUseIsRefused() throws IOException {
        shard("1/3").expect(0);
        try (ResultFolder held = ResultFolder.openPart(folder.resolve("out"), 2, warning -> {})) {
            shard("2/3").expectRefusal(held.path() + " is in use");
            cli.run("merge", "out").expectRefusal("in use");
            shard("3/3").expect(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run s.yaml -o out --shard 0/3            | I from 1 to N
            run s.yaml -o out --shard 4/3            | I from 1 to N
            run s.yaml --shard 1/3                   | --shard needs -o
            run s.yaml --threads 0                   | --threads
            run s.yaml --resume                      | --resume needs -o
            run s.yaml --shards 3                    | belongs to --slurm
            run s.yaml --slurm                       | not on the PATH
            run s.yaml --slurm -- --array=1-5        | --shards N
            merge nowhere                            | there is no folder
            merge .                                  | holds no shards
            """)
    void badOptionsAreRefused(String command, String message) {
        cli.run(command.split(" ", -1)).expectRefusal(message);
        assertFalse(Files.exists(folder.resolve("out")) || Files.exists(folder.resolve("results")));
    }
}
