package org.micropotts.app.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.SyntheticFit;

/** The CPU time of a fit to a disc and a crossbow, in forward runs of the crossbow with its displacement, and with each solver in a warm JVM. */
public final class FitBenchmark {
    private static final int FORWARD_RUNS = 5;
    private static final int ROUNDS = 7;
    private static final int CONTOUR_FITS = 5;

    /** The process's time includes the compiler's, which takes so many short fits to come to rest. */
    private static final int WARMING_FITS = 30;

    private FitBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory(Cli.PROJECT.resolve("app/target"), "fit");
        Cli cli = SyntheticFit.prepare(folder, 0.15, 1);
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
        cli.write("contour.yaml", "extends: fit.yaml\nsolver: contour\n");
        for (int n = 0; n < WARMING_FITS; n++) {
            SyntheticFit.fit(folder.resolve("contour.yaml"));
        }
        for (int round = 1; round <= ROUNDS; round++) {
            Cost contour = costOfFit(folder.resolve("contour.yaml"), CONTOUR_FITS);
            Cost lattice = costOfFit(folder.resolve("fit.yaml"), 1);
            System.out.printf(
                    "round %d: lattice %.1f s, contour %.2f s; ratio %.1f (at least 10 once warm), and %.1f with the compiler's time%n",
                    round,
                    lattice.wall,
                    contour.wall,
                    lattice.wall / contour.wall,
                    lattice.processor / contour.processor);
        }
    }

    /** In seconds: on the clock with one thread, and of the whole process, whose compiler works on another core. */
    private record Cost(double wall, double processor) {}

    private static Cost costOfFit(Path scenario, int fits) throws IOException {
        double processor = seconds();
        long start = System.nanoTime();
        for (int n = 0; n < fits; n++) {
            SyntheticFit.fit(scenario);
        }
        return new Cost((System.nanoTime() - start) / 1e9 / fits, (seconds() - processor) / fits);
    }

    private static double seconds() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9;
    }
}
