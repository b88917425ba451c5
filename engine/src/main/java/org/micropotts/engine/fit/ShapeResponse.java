package org.micropotts.engine.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
        List<List<double[]>> slopes = new ArrayList<>();
        List<Double> spans = new ArrayList<>();
        for (int j = 0; j < unknowns.size(); j++) {
            Side below = Side.of(local, j, requests.get(2 * j).z[j], answers.get(2 * j));
            Side above = Side.of(local, j, requests.get(2 * j + 1).z[j], answers.get(2 * j + 1));
            Side from = below.jumpsBeside(above, local) ? Side.centre(local) : below;
            Side to = above.jumpsBeside(below, local) ? Side.centre(local) : above;
            double span = Math.max(0.1, to.distance - from.distance);
            slopes.add(IntStream.range(0, local.mean.size())
                    .mapToObj(t ->
                            Arithmetic.times(1 / span, Arithmetic.plus(to.changes.get(t), -1, from.changes.get(t))))
                    .toList());
            spans.add(span);
        }
        return new ShapeResponse(slopes, spans);
    }

    /**
     * One end of a probe. The centre stands in where there is no cell.
     *
     * @param distance from the centre, in z
     * @param changes of each target's prediction, less the part at fixed shape
     */
    private record Side(double distance, List<double[]> changes) {
        /** A side that changes this many times as steeply as the other one is no measure of the slope between them. */
        private static final double STEEPER = 2;
        /** In the noise of one run; a smaller change may be steeper by chance. */
        private static final double CLEAR = 5;

        static Side centre(LocalModel local) {
            return new Side(
                    0,
                    local.mean.stream().map(values -> new double[values.length]).toList());
        }

        static Side of(LocalModel local, int j, double z, Runs.Answer answer) {
            if (answer.failure() != null) {
                return centre(local);
            }
            Unknown unknown = local.problem.unknowns().get(j);
            double change = unknown.value(z) - unknown.value(local.centre[j]);
            List<double[]> fixed = local.replicates.get(0).slopes(j);
            return new Side(
                    z - local.centre[j],
                    IntStream.range(0, fixed.size())
                            .mapToObj(t -> Arithmetic.plus(
                                    Arithmetic.plus(answer.values().get(t), -1, local.mean.get(t)),
                                    -change,
                                    fixed.get(t)))
                            .toList());
        }

        /** As when an arc gives way. Such a slope would make every step too short, and every interval too narrow. */
        boolean jumpsBeside(Side other, LocalModel local) {
            return Math.abs(other.distance) > 0.5
                    && IntStream.range(0, changes.size())
                            .anyMatch(t -> local.problem.targets().get(t).needsRun()
                                    && size(t) > CLEAR * local.noiseOf(t)
                                    && size(t) * Math.abs(other.distance)
                                            > STEEPER * other.size(t) * Math.abs(distance));
        }

        private double size(int target) {
            return Math.sqrt(Arithmetic.dot(changes.get(target), changes.get(target)));
        }
    }

    /** The variance of a slope, as a multiple of the variance of one run. */
    double noiseGain(int unknown) {
        return spans.isEmpty() ? 0 : 2 / (spans.get(unknown) * spans.get(unknown));
    }
}
