package org.micropotts.app.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.physics.Lab;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.recording.Recording;

/** The contour solver against the lattice in one warm JVM, and how its cost grows with the contour's length. Times are of the CPU. */
public final class ContourBenchmark {
    private static final String CONTOUR = "solver: contour\n";

    private ContourBenchmark() {}

    private static String crossbow(double width) {
        double scale = width / 30;
        // All lengths grow alike, so the cell keeps its shape.
        return "pattern: {type: crossbow, width: " + width + "}\ncell: {diameter: " + 10 * scale + "}\n"
                + Lab.energy(0.7, 10 * scale, 238 * scale, 20, 1200 * scale * scale);
    }

    public static void main(String[] arguments) {
        double contour = median(200, CONTOUR + crossbow(30));
        double lattice = median(7, crossbow(30));
        System.out.printf(
                Locale.ROOT,
                "Steady crossbow with its force: contour %.1f ms, lattice %.0f ms; ratio %.0f (at least 20)%n",
                contour,
                lattice,
                lattice / contour);
        System.out.println("width  length  sweeps      ms  us per um of contour");
        for (double width : new double[] {15, 30, 60, 120}) {
            CellResult cell = Lab.run(CONTOUR + crossbow(width), 0);
            double time = median(9, CONTOUR + crossbow(width));
            System.out.printf(
                    Locale.ROOT,
                    "%5.0f %7.0f %7d %7.1f %20.0f%n",
                    width,
                    cell.perimeter().mean(),
                    cell.sweeps(),
                    time,
                    1e3 * time / cell.perimeter().mean());
        }
    }

    /** In ms, over as many seeds. */
    private static double median(int runs, String scenario) {
        Solver solver = Lab.scenario(scenario).solver();
        ThreadMXBean thread = ManagementFactory.getThreadMXBean();
        double[] times = new double[runs];
        for (int seed = 0; seed < runs; seed++) {
            long start = thread.getCurrentThreadCpuTime();
            if (solver.start(seed, new Recording(0, false)).finish().traction().isEmpty()) {
                throw new IllegalStateException("The cell detached");
            }
            times[seed] = (thread.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[runs / 2];
    }
}
