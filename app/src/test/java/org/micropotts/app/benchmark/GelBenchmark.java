package org.micropotts.app.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Random;
import org.jtransforms.fft.DoubleFFT_2D;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.app.cli.Cli;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.tfm.gel.Fields;
import org.micropotts.engine.tfm.gel.Fttc;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The Fourier solve and FTTC against their bare FFTs, and how the solvers' CPU time and memory grow with size. */
public final class GelBenchmark {
    private static final ElasticLayer LAYER = new ElasticLayer(5, 0.5, 100);

    private GelBenchmark() {}

    public static void main(String[] arguments) {
        ConcurrencyUtils.setNumberOfThreads(1);
        Plugins plugins = Cli.plugins();
        Gel fourier = plugins.get(PluginKind.GEL, "fourier").create(Gel.class, Map.of("thickness", "100"));
        VectorField traction = ring(512, 0.15);
        VectorField moved = fourier.displace(traction, Progress.SILENT);
        double solve = fastest(15, () -> fourier.displace(traction, Progress.SILENT));
        double fttc = fastest(15, () -> new Fttc(moved, LAYER).byCrossValidation());
        double unpadded = bare(512);
        System.out.printf(
                "512² fourier: %.0f ms, %.2f × its bare FFTs of 1024² (at most 3), %.1f × those of 512²%n",
                1e3 * solve, solve / bare(1024), solve / unpadded);
        System.out.printf(
                "512² FTTC with GCV: %.0f ms, %.2f × its bare FFTs of 768² (at most 3), %.1f × those of 512²%n",
                1e3 * fttc, fttc / bare(768), fttc / unpadded);
        VectorField large = ring(1620, 0.15);
        VectorField largeMoved = fourier.displace(large, Progress.SILENT);
        System.out.printf(
                "ten times the points: fourier %.1f × the time, FTTC %.1f ×%n",
                fastest(2, () -> fourier.displace(large, Progress.SILENT)) / solve,
                fastest(2, () -> new Fttc(largeMoved, LAYER).byCrossValidation()) / fttc);
        VectorField cell = ring(270, 0.15);
        Gel usual = plugins.get(PluginKind.GEL, "fem").create(Gel.class, Map.of());
        Gel fine = plugins.get(PluginKind.GEL, "fem").create(Gel.class, Map.of("element-size", "0.23"));
        fastest(1, () -> usual.displace(cell, Progress.SILENT));
        double[] small = fem(usual, cell);
        double[] big = fem(fine, cell);
        System.out.printf("fem: %.1f s of CPU, %.0f MB, %.0f iterations%n", small[0], small[1], small[2]);
        System.out.printf(
                "fem on a finer mesh: %.1f × the memory, %.1f × the time, %.0f iterations%n",
                big[1] / small[1], big[0] / small[0], big[2]);
    }

    /** A band that pulls inwards, like a cell on a disc. */
    private static VectorField ring(int points, double spacing) {
        double half = (points - 1) * spacing / 2;
        return Fields.of(
                new Grid(-half, -half, spacing, points, points),
                at -> at.times(-Math.exp(-Math.pow(at.length() - 0.7 * half, 2) / 2) / half));
    }

    /** Both components, forth and back, packed into one complex transform. */
    private static double bare(int size) {
        DoubleFFT_2D fft = new DoubleFFT_2D(size, size);
        double[] data = new Random(1).doubles(2L * size * size).toArray();
        return fastest(10, () -> {
            fft.complexForward(data);
            fft.complexInverse(data, true);
        });
    }

    /** CPU time, live memory in MB during the iteration, and the number of iterations. */
    private static double[] fem(Gel gel, VectorField traction) {
        double[] measures = new double[3];
        double before = liveMegabytes();
        double start = processSeconds();
        gel.displace(traction, (stage, fraction) -> {
            if (++measures[2] == 2) {
                measures[1] = liveMegabytes() - before;
            }
        });
        measures[0] = processSeconds() - start;
        return measures;
    }

    private static double liveMegabytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private static double processSeconds() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9;
    }

    private static double fastest(int rounds, Runnable work) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            work.run();
            least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return least / 1e9;
    }
}
