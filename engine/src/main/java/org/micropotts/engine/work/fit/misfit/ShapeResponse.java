package org.micropotts.engine.work.fit.misfit;

import java.util.List;
import org.micropotts.engine.work.fit.observation.Prediction;

/**
 * How the predictions change because the cell's shape does.
 *
 * @param slopes for each unknown, the derivative by z, less the part at fixed shape; empty until it is probed
 * @param spans for each unknown, the distance in z between the two runs that gave its slope
 */
public record ShapeResponse(List<Prediction> slopes, List<Double> spans) {
    public static final ShapeResponse NONE = new ShapeResponse(List.of(), List.of());

    /** The variance of a slope, as a multiple of the variance of one run. */
    public double noiseGain(int unknown) {
        return spans.isEmpty() ? 0 : 2 / (spans.get(unknown) * spans.get(unknown));
    }
}
