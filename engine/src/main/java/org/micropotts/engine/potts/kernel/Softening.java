package org.micropotts.engine.potts.kernel;

/**
 * g(T): the line tension that a rough contour shows, over the tension that the lattice was given. T is kT/(λs·a), with
 * the physical λs. The table is the output of {@code SofteningCalibration}, among the benchmarks.
 */
public final class Softening {
    public static final double COLDEST = 0.1;
    public static final double HOTTEST = 0.6;

    /** At equal steps from {@link #COLDEST} to {@link #HOTTEST}. */
    private static final double[] FACTORS = {0.968, 0.931, 0.897, 0.861, 0.826, 0.793, 0.762, 0.731, 0.702, 0.677, 0.651
    };

    private Softening() {}

    public static boolean isMeasuredAt(double temperature) {
        return temperature > COLDEST - 1e-6 && temperature < HOTTEST + 1e-6;
    }

    /** Beyond the measured range the value at its end holds. */
    public static double factor(double temperature) {
        double place = (temperature - COLDEST) / (HOTTEST - COLDEST) * (FACTORS.length - 1);
        place = Math.max(0, Math.min(FACTORS.length - 1, place));
        int below = Math.min((int) place, FACTORS.length - 2);
        return FACTORS[below] + (place - below) * (FACTORS[below + 1] - FACTORS[below]);
    }
}
