package org.micropotts.engine.work.ensemble;

import org.micropotts.api.output.Estimate;

/** Welford's mean and variance of the finite values. Its last bits depend on their order. */
final class RunningMean {
    private final Averaging averaging;
    private final double[] means;
    private final double[] squares;
    private int count;
    private Estimate first = RunColumn.NONE;

    RunningMean() {
        this(Averaging.PLAIN);
    }

    RunningMean(Averaging averaging) {
        this.averaging = averaging;
        means = new double[averaging.parts()];
        squares = new double[averaging.parts()];
    }

    void add(double value) {
        add(RunColumn.exact(value));
    }

    void add(Estimate estimate) {
        if (Double.isFinite(averaging.part(0, estimate.mean()))) {
            first = count++ == 0 ? estimate : first;
            for (int part = 0; part < means.length; part++) {
                double value = averaging.part(part, estimate.mean());
                double step = value - means[part];
                means[part] += step / count;
                squares[part] += step * (value - means[part]);
            }
        }
    }

    int count() {
        return count;
    }

    double mean() {
        return estimate().mean();
    }

    /** With the standard error of the mean; a lone value keeps its own. */
    Estimate estimate() {
        return count < 2
                ? first
                : averaging.mean(
                        part -> new Estimate(means[part], Math.sqrt(squares[part] / count / (count - 1))), count);
    }
}
