package org.micropotts.engine.tfm.gel;

/** The score of generalised cross-validation, |residual|² / trace². Waves are pooled by their response, 16 to an octave. */
final class CrossValidation {
    /** Leaves the exponent of a double and four bits of its mantissa. */
    private static final int SHIFT = 48;

    private final double[] powers = new double[1 << 15];
    private final int[] counts = new int[1 << 15];
    private int first = Integer.MAX_VALUE;
    private int last;

    /** Takes the power of waves to which the layer has one response. */
    void add(double response, double power) {
        int pool = (int) (Double.doubleToRawLongBits(response) >>> SHIFT);
        powers[pool] += power;
        counts[pool]++;
        first = Math.min(first, pool);
        last = Math.max(last, pool);
    }

    /** The score at λ², in the square of the response's unit. */
    double at(double damping) {
        double residual = 0;
        double trace = 0;
        for (int pool = first; pool <= last; pool++) {
            double response = Double.longBitsToDouble((2L * pool + 1) << (SHIFT - 1));
            double lost = damping / (response * response + damping);
            residual += lost * lost * powers[pool];
            trace += lost * counts[pool];
        }
        return residual / (trace * trace);
    }
}
