package org.micropotts.app.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.micropotts.app.physics.Lab;
import org.micropotts.engine.potts.LatticeRun;

/** Attempts at boundary sites per second on one core, in turns: the full TEM through plugins, and a textbook kernel. */
public final class KernelBenchmark {
    private static final int ROUNDS = 7;
    private static final long NANOS_PER_TURN = 500_000_000;
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Contestant(String name, Runnable work, LongSupplier attempts, LongSupplier accepted) {}

    private KernelBenchmark() {}

    /** A crossbow whose cell has about 30,000 sites at 0.15 µm. */
    private static Contestant crossbow(double spacing) {
        LatticeRun cell = (LatticeRun) Lab.start("""
                lattice: {spacing: %s}
                pattern: {type: crossbow, width: 33.7}
                run: {sweeps: 1e12}
                """.formatted(spacing) + Lab.energy(0.7, 10, 238, 20, 1200), 1);
        while (cell.sweeps() < 100 / (spacing * spacing)) {
            cell.advance();
        }
        String name = String.format(
                Locale.ROOT, "TEM, %,.0f sites", cell.result().area().mean() / (spacing * spacing));
        return new Contestant(
                name, cell::advance, cell::attempts, () -> cell.result().accepted());
    }

    public static void main(String[] arguments) {
        TextbookKernel textbook = new TextbookKernel();
        List<Contestant> contestants = List.of(
                crossbow(0.15),
                crossbow(0.15 / Math.sqrt(10)),
                new Contestant("textbook, 30,000 sites", textbook::sweep, textbook::attempts, textbook::accepted));
        double[][][] turns = new double[contestants.size()][ROUNDS][];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < contestants.size(); i++) {
                turns[i][round] = turn(contestants.get(i));
            }
        }
        System.out.printf(
                "%-24s %13s %11s %14s %13s%n", "", "M attempts/s", "M flips/s", "cost/attempt", "bytes/attempt");
        for (int i = 0; i < contestants.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%-24s %13.1f %11.1f %12.2f x %13.2f%n",
                    contestants.get(i).name(),
                    median(turns[i], 0),
                    median(turns[i], 1),
                    median(turns[0], 0) / median(turns[i], 0),
                    median(turns[i], 2));
        }
    }

    /** Attempts and flips per microsecond of this thread's time, and bytes allocated per attempt. */
    private static double[] turn(Contestant contestant) {
        long attempts = contestant.attempts().getAsLong();
        long accepted = contestant.accepted().getAsLong();
        long bytes = THREAD.getCurrentThreadAllocatedBytes();
        long start = THREAD.getCurrentThreadCpuTime();
        while (THREAD.getCurrentThreadCpuTime() - start < NANOS_PER_TURN) {
            contestant.work().run();
        }
        double micros = (THREAD.getCurrentThreadCpuTime() - start) / 1e3;
        bytes = THREAD.getCurrentThreadAllocatedBytes() - bytes;
        attempts = contestant.attempts().getAsLong() - attempts;
        return new double[] {
            attempts / micros, (contestant.accepted().getAsLong() - accepted) / micros, (double) bytes / attempts
        };
    }

    private static double median(double[][] turns, int column) {
        return Arrays.stream(turns).mapToDouble(turn -> turn[column]).sorted().toArray()[turns.length / 2];
    }
}
