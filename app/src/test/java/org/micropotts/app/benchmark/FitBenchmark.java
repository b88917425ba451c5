package org.micropotts.app.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.SyntheticFit;

/** The CPU time of a fit to a disc and a crossbow, in forward runs of the crossbow with its displacement. */
public final class FitBenchmark {
    private static final int FORWARD_RUNS = 5;

    private FitBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Cli cli = SyntheticFit.prepare(Files.createTempDirectory(Cli.PROJECT.resolve("app/target"), "fit"), 0.15, 1);
        double start = seconds();
        for (int seed = 0; seed < FORWARD_RUNS; seed++) {
            cli.run("run", "truth.yaml", "-o", "forward", "--overwrite", "--seed", "" + seed)
                    .expect(0);
        }
        double forward = (seconds() - start) / FORWARD_RUNS;
        start = seconds();
        System.out.print(cli.run("fit", "fit.yaml", "-o", "fit").expect(0).out());
        double fit = seconds() - start;
        System.out.printf(
                "fit: %.1f s for %s simulations; forward run: %.2f s; ratio %.0f (at most 60)%n",
                fit, SyntheticFit.find(cli.read("fit/fit.json"), "runs"), forward, fit / forward);
    }

    private static double seconds() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9;
    }
}
