package org.micropotts.engine.work.fit.observation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/** An array for each target: what a model predicts for it, or a change of that. See {@link Arithmetic} for arrays of unequal length. */
public record Prediction(List<double[]> byTarget) {
    public static Prediction mean(List<Prediction> predictions) {
        return predictions.stream()
                .reduce((sum, next) -> sum.plus(1, next))
                .orElseThrow()
                .times(1.0 / predictions.size());
    }

    /** The targets of all parts, one after the other. */
    static Prediction joined(Stream<Prediction> parts) {
        return new Prediction(parts.flatMap(part -> part.byTarget.stream()).toList());
    }

    public double[] of(int target) {
        return byTarget.get(target);
    }

    /** This + factor·other. */
    public Prediction plus(double factor, Prediction other) {
        return new Prediction(IntStream.range(0, byTarget.size())
                .mapToObj(t -> Arithmetic.plus(of(t), factor, other.of(t)))
                .toList());
    }

    public Prediction times(double factor) {
        return new Prediction(byTarget.stream()
                .map(values -> Arithmetic.times(factor, values))
                .toList());
    }

    /** No change, in arrays of the same lengths. */
    public Prediction zeros() {
        return new Prediction(
                byTarget.stream().map(values -> new double[values.length]).toList());
    }
}
