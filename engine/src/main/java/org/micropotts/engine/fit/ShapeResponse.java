package org.micropotts.engine.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How the predictions change because the cell's shape does, from runs a step to either side of a point.
 *
 * @param slopes for each unknown and target, the derivative by z, less the part at fixed shape; none if not probed
 * @param spans for each unknown, the distance in z between its two runs
 */
record ShapeResponse(List<List<double[]>> slopes, List<Double> spans) {
    static final ShapeResponse NONE = new ShapeResponse(List.of(), List.of());

    /** Each further attempt has another seed and stays closer, in case the shape jumps within a step. */
    static ShapeResponse probe(LocalModel local, Runs runs, String stage, int attempt) throws IOException {
        List<Unknown> unknowns = local.problem.unknowns();
        List<Runs.Request> requests = new ArrayList<>();
        for (int n = 0; n < 2 * unknowns.size(); n++) {
            double[] z = local.centre.clone();
            z[n / 2] = unknowns.get(n / 2).clamp(z[n / 2] + (n % 2 == 0 ? -1 : 1) / (1 + attempt / 2.0));
            requests.add(new Runs.Request(z, attempt, false));
        }
        List<Runs.Answer> answers = runs.all(stage, requests);
        // The centre stands in for a side on which there is no cell.
        IntFunction<List<double[]>> values =
                n -> answers.get(n).failure() == null ? answers.get(n).values() : local.mean;
        IntToDoubleFunction place = n -> (answers.get(n).failure() == null ? requests.get(n).z : local.centre)[n / 2];
        List<List<double[]>> slopes = new ArrayList<>();
        List<Double> spans = new ArrayList<>();
        for (int j = 0; j < unknowns.size(); j++) {
            double span = Math.max(0.1, place.applyAsDouble(2 * j + 1) - place.applyAsDouble(2 * j));
            double change = unknowns.get(j).value(place.applyAsDouble(2 * j + 1))
                    - unknowns.get(j).value(place.applyAsDouble(2 * j));
            List<double[]> below = values.apply(2 * j);
            List<double[]> above = values.apply(2 * j + 1);
            List<double[]> fixed = local.replicates.get(0).slopes(j);
            slopes.add(IntStream.range(0, below.size())
                    .mapToObj(t -> Arithmetic.times(
                            1 / span,
                            Arithmetic.plus(Arithmetic.plus(above.get(t), -1, below.get(t)), -change, fixed.get(t))))
                    .toList());
            spans.add(span);
        }
        return new ShapeResponse(slopes, spans);
    }

    /** The variance of a slope, as a multiple of the variance of one run. */
    double noiseGain(int unknown) {
        return spans.isEmpty() ? 0 : 2 / (spans.get(unknown) * spans.get(unknown));
    }
}
