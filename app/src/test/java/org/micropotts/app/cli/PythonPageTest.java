package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What scripts rely on: {@code --json}, a scenario on standard input, and the script of {@code docs/how-to/python.md}. */
class PythonPageTest {
    /** Debian's, for which its package of pandas is installed. */
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    Path folder;

    @Test
    void theScriptOfTheManualRuns() throws Exception {
        assumeTrue(
                "1".equals(System.getenv("MICROPOTTS_REQUIRE_TOOLS"))
                        || (Files.isExecutable(Path.of(PYTHON))
                                && Processes.finish(Processes.start(folder, PYTHON, "-c", "import pandas")) == 0),
                "python3-pandas is missing");
        String page = Files.readString(Cli.PROJECT.resolve("docs/how-to/python.md"));
        // On a disc the total force is σ·l + 2π·λs.
        Files.writeString(
                folder.resolve("scan.py"), page.split("```python\n", -1)[1].split("```", -1)[0] + """
                import math
                for table in loop, study:
                    for diameter, force in zip([20, 25, 30], table["traction.total_nN"], strict=True):
                        assert abs(force / (math.pi * (0.7 * diameter + 20)) - 1) < 0.01, force
                """);
        Files.move(Processes.launcher(folder, "-XX:TieredStopAtLevel=1"), folder.resolve("micropotts"));
        int status = Processes.finish(
                Processes.start(folder, "env", "PATH=" + folder + ":" + System.getenv("PATH"), PYTHON, "scan.py"));
        assertEquals(0, status, Files.readString(folder.resolve("log.txt")));
    }

    @Test
    void standardOutputIsTheSummaryAlone() throws IOException {
        Cli cli = Cli.in(folder).write("base.yaml", Scenarios.QUICK);
        Cli.Outcome first = cli.pipe("extends: base.yaml", "run", "-", "--json").expect(0);
        assertEquals(cli.read("results/stdin/summary.json"), first.out());
        first.expectInErr("Results are in");
        assertEquals(
                first.out(),
                cli.pipe("extends: base.yaml", "run", "-", "--json", "--resume", "-o", "results/stdin")
                        .expect(0)
                        .out());
    }

    @Test
    void aRunThatEndsBadlyStillGivesItsSummary() {
        Cli.Outcome outcome = Cli.in(folder)
                .pipe(Scenarios.QUICK, "run", "-", "--json", "--set", "pattern=uniform", "--set", "lattice.size=14")
                .expect(1);
        assertEquals("reached-edge", new JSONObject(outcome.out()).getString("status"));
    }

    @Test
    void whatGivesNoSummaryIsRefusedBeforeItRuns() {
        Cli cli = Cli.in(folder);
        cli.pipe("", "run", "-", "--json").expectRefusal("stdin", "expected a scenario");
        cli.pipe(Scenarios.QUICK, "run", "-", "--json", "--set", "outputs.summary=off")
                .expectRefusal("summary, which is off");
        cli.pipe(Studies.STUDY, "run", "-", "--json", "--shard", "1/2", "-o", "out")
                .expectRefusal("--shard");
        assertFalse(Files.exists(folder.resolve("results")));
    }
}
