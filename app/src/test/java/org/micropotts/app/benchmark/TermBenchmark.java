package org.micropotts.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.app.cli.TestJar;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.potts.LatticeRun;

/**
 * Attempts per second of CPU time with formulas and with terms from an outside jar, against the built-in terms. Each
 * measurement has a JVM of its own, so that no term is compiled with another's profile.
 */
public final class TermBenchmark {
    private static final int ROUNDS = 3;
    private static final long WARM_UP = 15_000_000;
    private static final long MEASURED = 30_000_000;
    private static final String HOLD =
            "adhesion-saturation: {energy: 10600, reference-area: 530}, elastic-arc: {rigidity: 238}";

    /** Each is compared with the first of its list. */
    private static final List<List<Case>> COMPARISONS = List.of(
            List.of(
                    new Case("built-in area and line", "area: {tension: 0.7}, line: {tension: 10}"),
                    new Case("as formulas", formula("a", "0.7 * area") + ", " + formula("l", "10 * perimeter")),
                    new Case("from an outside jar", "outside-area: {}, outside-line: {}")),
            List.of(
                    new Case(
                            "built-in area-constraint and line",
                            "area-constraint: {stiffness: 0.004, target-area: 450}, line: {tension: 10}"),
                    new Case(
                            "as formulas",
                            formula("a", "0.004 * (area - 450)^2") + ", " + formula("l", "10 * perimeter"))),
            List.of(
                    new Case(
                            "an elastic cortex from an outside jar",
                            "area: {tension: 0.7}, line: {tension: 10}, outside-cortex: {}"),
                    new Case(
                            "as a formula",
                            "area: {tension: 0.7}, line: {tension: 10}, " + formula("c", "0.1 * (perimeter - 60)^2"))),
            List.of(
                    new Case("built-in area and line", "area: {tension: 0.7}, line: {tension: 10}"),
                    new Case("a constant per-length", "area: {tension: 0.7}, l: {type: formula, per-length: '10'}"),
                    new Case(
                            "a per-length of the angle",
                            "area: {tension: 0.7}, l: {type: formula, per-length: '10 + cos(2 * angle)'}"),
                    new Case(
                            "with directed stress",
                            "area: {tension: 0.7}, line: {tension: 10}, directed-stress: {tension: 0.5}")));

    private record Case(String label, String terms) {}

    private TermBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 2) {
            System.out.println(rate(Path.of(arguments[0]), arguments[1]));
            return;
        }
        Path jar = outsideJar(Files.createTempDirectory(Cli.PROJECT.resolve("app/target"), "terms"));
        for (List<Case> cases : COMPARISONS) {
            double[] best = new double[cases.size()];
            for (int round = 0; round < ROUNDS; round++) {
                for (int i = 0; i < best.length; i++) {
                    best[i] = Math.max(best[i], rateInNewJvm(jar, cases.get(i).terms()));
                }
            }
            for (int i = 0; i < best.length; i++) {
                System.out.printf(
                        Locale.ROOT,
                        "%-42s %5.1f M attempts/s  %.2f x%n",
                        (i == 0 ? "" : "  ") + cases.get(i).label(),
                        best[i] / 1e6,
                        best[i] / best[0]);
            }
        }
    }

    private static String formula(String key, String energy) {
        return key + ": {type: formula, energy: '" + energy + "'}";
    }

    private static Path outsideJar(Path folder) throws IOException {
        String term =
                "@Plugin(name = \"outside-%s\", description = \"A term.\") public record %<s() implements WholeCellTerm {"
                        + " public double energy(CellMeasures cell) { return %s; } }";
        TestJar.compile(
                folder,
                Map.of(
                        "area", term.formatted("area", "0.7 * cell.area()"),
                        "line", term.formatted("line", "10 * cell.perimeter()"),
                        "cortex", term.formatted("cortex", "0.1 * Math.pow(cell.perimeter() - 60, 2)")));
        Path jar = folder.resolve("outside.jar");
        TestJar.of(folder, "area")
                .withClass(folder, "line")
                .withClass(folder, "cortex")
                .entry("META-INF/extensions.idx", "lab.area\nlab.line\nlab.cortex\n".getBytes(StandardCharsets.UTF_8))
                .write(jar);
        return jar;
    }

    private static double rateInNewJvm(Path jar, String terms) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-Dproject.root=" + Cli.PROJECT,
                        "-cp",
                        System.getProperty("java.class.path"),
                        TermBenchmark.class.getName(),
                        jar.toString(),
                        terms)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (child.waitFor() != 0) {
            throw new IOException("the measurement of " + terms + " failed");
        }
        return Double.parseDouble(printed);
    }

    private static double rate(Path jar, String terms) {
        Plugins plugins = Plugins.load(Cli.PROJECT.resolve("plugins/target/jars"), List.of(jar));
        String text = "pattern: crossbow\nrun: {sweeps: 1e9}\nenergy: {" + terms + ", " + HOLD + "}";
        Solver solver = new ScenarioChecker(plugins, Installation.DEFAULTS)
                .check(ScenarioDocument.parse("benchmark", text, Map.of()))
                .solver();
        LatticeRun simulation = (LatticeRun) solver.start(1, new Recording(0, false));
        long before = advance(simulation, WARM_UP);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long after = advance(simulation, WARM_UP + MEASURED);
        return 1e9
                * (double) (after - before)
                / (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }

    private static long advance(LatticeRun simulation, long until) {
        while (simulation.attempts() < until) {
            if (!simulation.advance()) {
                throw new IllegalStateException(
                        "the run ended as " + simulation.result().status());
            }
        }
        return simulation.attempts();
    }
}
