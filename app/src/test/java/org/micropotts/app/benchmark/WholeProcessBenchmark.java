package org.micropotts.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.micropotts.app.physics.Lab;

/** Times whole commands through the launcher, in turns with a Java program that does nothing. */
public final class WholeProcessBenchmark {
    private static final int ROUNDS = 9;

    private WholeProcessBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("micropotts-benchmark");
        try {
            measure(Path.of(System.getProperty("project.root", ".")).toAbsolutePath(), scratch);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void measure(Path project, Path scratch) throws IOException, InterruptedException {
        Path source = Files.writeString(
                scratch.resolve("Nothing.java"), "public class Nothing { public static void main(String[] a) {} }");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String launcher = project.resolve("micropotts").toString();
        String crossbow = project.resolve("configs/crossbow.yaml").toString();
        String out = scratch.resolve("out").toString();
        List<String> run = List.of(launcher, "run", crossbow, "-o", out, "--overwrite");
        Path taut = Files.writeString(scratch.resolve("taut.yaml"), Lab.SLOW_CELL);

        // The first start may build the project and its class-data archive.
        seconds("", List.of(launcher, "--version"));
        double[][] times = new double[8][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            // How long a run takes to settle depends on its seed, so each round has another.
            String seed = "--seed=" + round;
            times[0][round] = seconds("", List.of(java, "-cp", scratch.toString(), "Nothing"));
            times[1][round] = seconds("", List.of(launcher, "check", crossbow));
            times[2][round] = seconds("-Xmx64m", run, seed, "--set=gel=off");
            times[3][round] = seconds("-Xmx64m", run, seed);
            times[4][round] = seconds("-Xmx64m", run, "--set=solver=contour", "--set=gel=off");
            times[5][round] = seconds("-Xmx64m", run, "--set=solver=contour");
            times[6][round] = seconds("-Xmx64m", run, seed, "--set=gel=off", "--set=energy.elastic-arc=off");
            times[7][round] =
                    seconds("-Xmx64m", List.of(launcher, "run", taut.toString(), "-o", out, "--overwrite"), seed);
        }
        System.out.printf("Whole processes, median of %d; the runs have a heap of 64 MB%n", ROUNDS);
        print("Java that does nothing", times[0], times[0], "itself");
        print("check crossbow.yaml", times[1], times[0], "Java that does nothing");
        print("steady shape", times[2], times[0], "Java that does nothing");
        print("steady shape, STM", times[6], times[2], "the steady shape");
        print("steady shape, taut arcs", times[7], times[2], "the steady shape");
        print("whole chain to report.html", times[3], times[2], "the steady shape");
        print("contour solver, shape", times[4], times[1], "check");
        print("contour solver, whole chain", times[5], times[1], "check");
    }

    private static void print(String name, double[] times, double[] reference, String referenceName) {
        System.out.printf(
                Locale.ROOT,
                "%-28s %6.3f s  %5.2f x %s%n",
                name,
                median(times),
                median(times) / median(reference),
                referenceName);
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }

    private static double seconds(String javaOptions, List<String> command, String... more)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.command().addAll(List.of(more));
        builder.environment().put("MICROPOTTS_JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("failed: " + builder.command());
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
