package org.micropotts.app.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.recording.Recording;

/** What shape, force and strain energy in each row of the series add to a run of {@code configs/crossbow.yaml}. */
public final class SeriesBenchmark {
    private static final int ROUNDS = 9;
    private static final ThreadMXBean THREAD = ManagementFactory.getThreadMXBean();

    private SeriesBenchmark() {}

    public static void main(String[] arguments) {
        ScenarioChecker checker = new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS);
        ScenarioDocument crossbow = ScenarioDocument.read(Path.of(Cli.config("crossbow.yaml")));
        Map<String, ScenarioDocument> cases = new LinkedHashMap<>();
        cases.put(
                "400 sweeps at 0.3 um",
                crossbow.with("lattice.spacing", "0.3").with("run", "{sweeps: 300, average: 100}"));
        cases.put("contour solver", crossbow.with("solver", "contour"));
        cases.put("steady on the lattice", crossbow);
        cases.forEach((name, document) -> {
            compare(name, checker.check(document.with("gel", "off")).solver());
            compare(name + ", with a gel", checker.check(document).solver());
        });
    }

    private static void compare(String name, Solver solver) {
        double[][] ratios = new double[2][ROUNDS];
        double plain = 0;
        // The first rounds warm up.
        for (int round = -3; round < ROUNDS; round++) {
            plain = seconds(solver, new Recording(0, false));
            ratios[0][Math.max(0, round)] = seconds(solver, new Recording(0, false, true, false)) / plain;
            ratios[1][Math.max(0, round)] = seconds(solver, new Recording(0, false, true, true)) / plain;
        }
        Arrays.stream(ratios).forEach(Arrays::sort);
        System.out.printf(
                Locale.ROOT,
                "series, %s: %.0f ms; with the shape %.2f times, with the force too %.2f times%n",
                name,
                1000 * plain,
                ratios[0][ROUNDS / 2],
                ratios[1][ROUNDS / 2]);
    }

    /** Of one run with what a study asks of it. Short runs are repeated. */
    private static double seconds(Solver solver, Recording recording) {
        long start = THREAD.getCurrentThreadCpuTime();
        int runs = 0;
        while (THREAD.getCurrentThreadCpuTime() - start < 150_000_000) {
            CellResult cell = solver.start(1, recording).finish();
            if (cell.traction().isEmpty()
                    || cell.contours().isEmpty()
                    || (recording.measured() && cell.measures().isEmpty())) {
                throw new IllegalStateException("The cell detached");
            }
            runs++;
        }
        return (THREAD.getCurrentThreadCpuTime() - start) / 1e9 / runs;
    }
}
