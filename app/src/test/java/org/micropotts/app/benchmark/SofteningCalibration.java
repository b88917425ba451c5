package org.micropotts.app.benchmark;

import java.util.Locale;
import java.util.StringJoiner;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.Estimate;
import org.micropotts.app.physics.Harmonics;
import org.micropotts.app.physics.Lab;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.potts.kernel.Softening;

/**
 * Measures the table of {@link Softening}, and how isotropic the contour is, on a free droplet: a geometry that no test
 * uses.
 *
 * <p>A stiff area constraint holds the droplet, so its mean pressure 2k(A0 − A) is the Laplace pressure γ/R, which gives
 * the true line tension γ. Where γ is not λs, the run has in truth been at T·λs/γ with the factor g·γ/λs. A harmonic ε of
 * the mean shape means that the stiffness of the contour varies by (1 − n²)·ε with direction.
 */
public final class SofteningCalibration {
    private static final double LINE_TENSION = 10;
    private static final double STIFFNESS = 0.1;
    private static final double TARGET_AREA = 180;
    private static final int SETTLING_SWEEPS = 3000;
    private static final int STEPS = 10;

    private SofteningCalibration() {}

    /** Takes the sweeps at each temperature; a million give g to 0.2 %. */
    public static void main(String[] arguments) {
        long sweeps = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1_000_000;
        double[] temperatures = new double[STEPS + 1];
        double[] factors = new double[STEPS + 1];
        System.out.println("     T   γ/λs  error  stiffness cos 4θ  cos 8θ");
        for (int step = 0; step <= STEPS; step++) {
            double ratio = measure(temperature(step), sweeps, step);
            temperatures[step] = temperature(step) / ratio;
            factors[step] = Softening.factor(temperature(step)) * ratio;
        }
        StringJoiner table = new StringJoiner(", ", "g = {", "}");
        for (int step = 0; step <= STEPS; step++) {
            int below = 0;
            while (below < STEPS - 1 && temperatures[below + 1] < temperature(step)) {
                below++;
            }
            double part = (temperature(step) - temperatures[below]) / (temperatures[below + 1] - temperatures[below]);
            table.add(
                    String.format(Locale.ROOT, "%.3f", factors[below] + part * (factors[below + 1] - factors[below])));
        }
        System.out.println(table);
    }

    private static double temperature(int step) {
        return Softening.COLDEST + step * (Softening.HOTTEST - Softening.COLDEST) / STEPS;
    }

    private static double measure(double temperature, long sweeps, long seed) {
        Run droplet = Lab.start(
                """
                lattice: {size: 120}
                pattern: {type: uniform}
                cell: {diameter: 15}
                energy: {line: {tension: %s}, area-constraint: {stiffness: %s, target-area: %s}}
                update: {temperature: %s}
                run: {sweeps: %d, average: %d}
                """.formatted(LINE_TENSION, STIFFNESS, TARGET_AREA, temperature, SETTLING_SWEEPS, sweeps), seed);
        double fourfold = 0;
        double eightfold = 0;
        int shapes = 0;
        while (droplet.sweep()) {
            if (droplet.sweeps() > SETTLING_SWEEPS && droplet.sweeps() % 200 == 0) {
                Contour contour = droplet.frame().contours().get(0);
                fourfold += Harmonics.of(contour, 4).x();
                eightfold += Harmonics.of(contour, 8).x();
                shapes++;
            }
        }
        Estimate area = droplet.result().area();
        double perArea = 2 * STIFFNESS * Math.sqrt(area.mean() / Math.PI) / LINE_TENSION;
        double ratio = (TARGET_AREA - area.mean()) * perArea;
        System.out.printf(
                Locale.ROOT,
                "%6.2f %6.3f %6.3f %+17.3f %+7.3f%n",
                temperature,
                ratio,
                area.error() * perArea,
                -15 * fourfold / shapes,
                -63 * eightfold / shapes);
        return ratio;
    }
}
