package org.micropotts.app.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.physics.Lab;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.recording.Recording;

/** Attempts per second of CPU time, in turns, and memory per cell, for colonies of like cells that fill a disc. */
public final class ColonyBenchmark {
    private static final int[] COUNTS = {2, 10, 50, 100};
    private static final int ROUNDS = 7;
    private static final int SPREADING_SWEEPS = 400;
    private static final long NANOS_PER_TURN = 400_000_000;
    private static final double AREA_PER_CELL = 400;

    private ColonyBenchmark() {}

    private static Scenario scenario(int count) {
        return Lab.scenario("""
                lattice: {spacing: 0.3}
                pattern: {type: disc, diameter: %s}
                cells: {count: %s, diameter: 20}
                run: {sweeps: 1e12}
                """.formatted(2 * Math.sqrt(count * AREA_PER_CELL / Math.PI), count)
                + Lab.energy(0.7, 10, 238, 20, 600)
                + "  contact: {adhesion: 10}");
    }

    public static void main(String[] arguments) {
        // The first run fills what all runs share, such as the perimeter cache.
        spread(scenario(2));
        List<Run> runs = new ArrayList<>();
        double[] bytes = new double[COUNTS.length];
        for (int i = 0; i < COUNTS.length; i++) {
            long before = liveBytes();
            runs.add(spread(scenario(COUNTS[i])));
            bytes[i] = (double) (liveBytes() - before) / COUNTS[i];
        }
        double[][] rates = new double[COUNTS.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < COUNTS.length; i++) {
                rates[i][round] = turn(runs.get(i));
            }
        }
        System.out.println("| Cells | M attempts/s | Accepted | kB per cell |\n|---|---|---|---|");
        for (int i = 0; i < COUNTS.length; i++) {
            CellResult result = runs.get(i).result();
            Arrays.sort(rates[i]);
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.1f | %.0f %% | %.0f |%n",
                    COUNTS[i],
                    rates[i][ROUNDS / 2],
                    100.0 * result.accepted() / result.attempts(),
                    bytes[i] / 1000);
        }
    }

    private static Run spread(Scenario scenario) {
        Run run = scenario.solver().start(1, new Recording(0, false));
        while (run.sweeps() < SPREADING_SWEEPS) {
            advance(run);
        }
        return run;
    }

    private static void advance(Run run) {
        if (!run.advance()) {
            throw new IllegalStateException("the run ended as " + run.status());
        }
    }

    /** Attempts per microsecond of this thread's time. */
    private static double turn(Run run) {
        long before = run.result().attempts();
        long start = cpuTime();
        while (cpuTime() - start < NANOS_PER_TURN) {
            advance(run);
        }
        double micros = (cpuTime() - start) / 1e3;
        return (run.result().attempts() - before) / micros;
    }

    private static long cpuTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static long liveBytes() {
        // The serial collector leaves some dead objects in place, except in every fourth full collection.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
