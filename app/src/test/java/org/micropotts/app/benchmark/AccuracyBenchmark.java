package org.micropotts.app.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.MeanArc;
import org.micropotts.app.physics.Lab;

/** What an accuracy costs: time and true error of the crossbow's radii and total force, over many seeds. */
public final class AccuracyBenchmark {
    private static final int SEEDS = 12;

    private AccuracyBenchmark() {}

    private static CellResult run(double spacing, double precision, long seed) {
        return Lab.run("""
                lattice: {spacing: %s}
                pattern: {type: crossbow, width: 30}
                run: {precision: %s}
                """.formatted(spacing, precision) + Lab.energy(0.7, 10, 238, 20, 1200), seed);
    }

    public static void main(String[] arguments) {
        double force = run(0.15, 0.006, SEEDS).traction().orElseThrow().total().mean();
        System.out.println("Radii against Eq. 1 and total force against a long run; root mean square and worst, in %");
        System.out.println("spacing precision seconds   radius  worst    force  worst");
        for (double[] setting : new double[][] {{0.15, 0.01}, {0.15, 0.02}, {0.15, 0.04}, {0.3, 0.02}}) {
            List<Double> radii = new ArrayList<>();
            List<Double> forces = new ArrayList<>();
            long start = System.nanoTime();
            for (long seed = 0; seed < SEEDS; seed++) {
                CellResult cell = run(setting[0], setting[1], seed);
                for (MeanArc arc : cell.arcs()) {
                    radii.add(arc.radius().mean()
                                    / cell.theoreticalRadius(arc.span().mean()).orElseThrow()
                            - 1);
                }
                forces.add(cell.traction().orElseThrow().total().mean() / force - 1);
            }
            double seconds = (System.nanoTime() - start) / 1e9 / SEEDS;
            System.out.printf(
                    Locale.ROOT,
                    "%7.2f %9.2f %7.2f %s %s%n",
                    setting[0],
                    setting[1],
                    seconds,
                    spread(radii),
                    spread(forces));
        }
    }

    private static String spread(List<Double> errors) {
        return String.format(
                Locale.ROOT,
                "%8.1f %6.1f",
                100
                        * Math.sqrt(errors.stream()
                                .mapToDouble(e -> e * e)
                                .average()
                                .orElseThrow()),
                100 * errors.stream().mapToDouble(Math::abs).max().orElseThrow());
    }
}
