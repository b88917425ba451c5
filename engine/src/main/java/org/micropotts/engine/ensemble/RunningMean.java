package org.micropotts.engine.ensemble;

import org.micropotts.api.output.Estimate;

/** Welford's mean and variance of the finite values. Its last bits depend on their order. */
final class RunningMean {

    private int count;
    private double mean;
    private double squares;
    private double firstError;

    void add(double value) {
        add(Measure.exact(value));
    }

    void add(Estimate estimate) {
        double value = estimate.mean();
        if (Double.isFinite(value)) {
            firstError = count == 0 ? estimate.error() : firstError;
            double step = value - mean;
            mean += step / ++count;
            squares += step * (value - mean);
        }
    }

    int count() {
        return count;
    }

    double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    /** With the standard error of the mean; a lone value keeps its own. */
    Estimate estimate() {
        return count == 0
                ? Measure.NONE
                : new Estimate(mean, count == 1 ? firstError : Math.sqrt(squares / count / (count - 1)));
    }
}
