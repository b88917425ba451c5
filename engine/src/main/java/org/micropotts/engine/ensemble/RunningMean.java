package org.micropotts.engine.ensemble;

import org.micropotts.api.output.Estimate;

/** Welford's mean and variance of the finite values. Its last bits depend on their order. */
final class RunningMean {

    private final boolean ofRadii;
    private int count;
    private double mean;
    private double squares;
    private Estimate first = Measure.NONE;

    RunningMean() {
        this(false);
    }

    /** Radii are averaged as curvatures: one nearly straight arc would otherwise outweigh all other cells. */
    RunningMean(boolean ofRadii) {
        this.ofRadii = ofRadii;
    }

    /** A radius from a curvature, with its error to first order. */
    static Estimate reciprocal(Estimate curvature) {
        double radius = 1 / curvature.mean();
        return new Estimate(radius, curvature.error() * radius * radius);
    }

    void add(double value) {
        add(Measure.exact(value));
    }

    void add(Estimate estimate) {
        double value = ofRadii ? 1 / estimate.mean() : estimate.mean();
        if (Double.isFinite(value)) {
            first = count == 0 ? estimate : first;
            double step = value - mean;
            mean += step / ++count;
            squares += step * (value - mean);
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
        if (count < 2) {
            return first;
        }
        Estimate estimate = new Estimate(mean, Math.sqrt(squares / count / (count - 1)));
        return ofRadii ? reciprocal(estimate) : estimate;
    }
}
