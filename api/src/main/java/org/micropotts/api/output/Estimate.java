package org.micropotts.api.output;

/**
 * A mean with its uncertainty.
 *
 * @param mean the value
 * @param error the standard error, allowing for correlation in time; NaN if there are too few samples
 */
public record Estimate(double mean, double error) {}
