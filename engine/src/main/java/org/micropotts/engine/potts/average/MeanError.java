package org.micropotts.engine.potts.average;

import org.micropotts.api.output.Estimate;

/**
 * The mean of a correlated series with its standard error.
 *
 * @param error NaN if there are too few values
 * @param independent how many independent values the series is worth
 */
public record MeanError(double mean, double error, double independent) {
    private static final int LEAST_VALUES = 8;

    /** Sums the autocovariance in pairs of lags for as long as the pairs stay positive. */
    public static MeanError of(double[] values) {
        int count = values.length;
        double mean = 0;
        for (double value : values) {
            mean += value;
        }
        mean /= count;
        if (count < LEAST_VALUES) {
            return new MeanError(mean, Double.NaN, 1);
        }
        double variance = covariance(values, mean, 0);
        double sum = -variance;
        int lags = 0;
        for (; lags < count / 3; lags += 2) {
            double pair = covariance(values, mean, lags) + covariance(values, mean, lags + 1);
            if (pair <= 0) {
                break;
            }
            sum += 2 * pair;
        }
        // Each covariance lacks the variance of the mean that was subtracted; this puts it back.
        double kept = 1 - (double) Math.max(lags - 1, 0) / count;
        double squaredError = Math.max(sum / (kept * kept), variance) / (count - 1);
        return new MeanError(mean, Math.sqrt(squaredError), variance > 0 ? variance / squaredError : count);
    }

    /** The same as a result gives it. */
    public static Estimate estimateOf(double[] values) {
        MeanError found = of(values);
        return new Estimate(found.mean, found.error);
    }

    private static double covariance(double[] values, double mean, int lag) {
        double sum = 0;
        for (int i = lag; i < values.length; i++) {
            sum += (values[i] - mean) * (values[i - lag] - mean);
        }
        return sum / values.length;
    }
}
