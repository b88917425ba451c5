package org.micropotts.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.physics.Lab;
import org.micropotts.engine.potts.LatticeRun;

/**
 * Attempts per second of CPU time with each active term, against the same cell at rest, and a long way in a small heap. Each
 * measurement has a JVM of its own, so that no term is compiled with another's profile.
 */
public final class MotionBenchmark {
    private static final int ROUNDS = 3;
    private static final long WARM_UP = 30_000_000;
    private static final long MEASURED = 40_000_000;

    private static final String CELL = """
            pattern: {type: stripe, width: 12}
            energy:
              area: {tension: 0.7}
              line: {tension: 5}
              adhesion-saturation: {density: 10, spread-area: 300}
              area-constraint: {stiffness: 0.02, target-area: 260}
            """;

    private static final List<String> TERMS =
            List.of("", "polarity: {force: 5, persistence: 20000}", "act: {strength: 3, memory: 60}");

    private MotionBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 1) {
            System.out.println(
                    arguments[0].equals("far") ? longWay() : rate(TERMS.get(Integer.parseInt(arguments[0]))));
            return;
        }
        double[] best = new double[TERMS.size()];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < best.length; i++) {
                best[i] = Math.max(best[i], Double.parseDouble(inNewJvm("-Xmx512m", String.valueOf(i))));
            }
        }
        for (int i = 0; i < best.length; i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%-42s %5.1f M attempts/s  %.2f x%n",
                    i == 0 ? "at rest" : TERMS.get(i),
                    best[i] / 1e6,
                    best[i] / best[0]);
        }
        System.out.print("in a heap of 64 MB: " + inNewJvm("-Xmx64m", "far"));
    }

    private static String inNewJvm(String heap, String task) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        heap,
                        "-Djava.awt.headless=true",
                        "-Dproject.root=" + Cli.PROJECT,
                        "-cp",
                        System.getProperty("java.class.path"),
                        MotionBenchmark.class.getName(),
                        task)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (child.waitFor() != 0) {
            throw new IOException("the measurement " + task + " failed");
        }
        return printed;
    }

    private static double rate(String term) {
        LatticeRun run = (LatticeRun) Lab.start("run: {sweeps: 1e9, average: 0}\n" + CELL + "  " + term, 1);
        advance(run, WARM_UP);
        long before = run.attempts();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        advance(run, WARM_UP + MEASURED);
        return 1e9
                * (double) (run.attempts() - before)
                / (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }

    private static void advance(LatticeRun run, long until) {
        while (run.attempts() < until) {
            if (!run.advance()) {
                throw new IllegalStateException(
                        "the run ended as " + run.result().status());
            }
        }
    }

    /** The whole command, with its checkpoints, pictures and report. */
    private static String longWay() throws IOException {
        Path folder = Files.createTempDirectory(Cli.PROJECT.resolve("app/target"), "far");
        Files.writeString(
                folder.resolve("far.yaml"),
                "lattice: {spacing: 0.3}\nrun: {sweeps: 2000, average: 500000, seed: 1}\noutputs: [series, shape, movie, traction, report]\n"
                        + CELL + "  polarity: {force: 20}");
        Cli.in(folder).run("run", "far.yaml", "-o", "far", "--threads", "1").expect(0);
        List<String> track = Files.readAllLines(folder.resolve("far/track.csv"));
        return String.format(
                Locale.ROOT,
                "%.1f mm along the stripe",
                Double.parseDouble(track.get(track.size() - 1).split(",", -1)[1]) / 1000);
    }
}
