package org.micropotts.engine.work.fit.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.simulation.Observer;
import org.micropotts.engine.work.search.Unknown;

/**
 * How the predictions change because the cell's shape does, from runs a step to either side of a point.
 *
 * @param slopes for each unknown and target, the derivative by z, less the part at fixed shape; none if not probed
 * @param spans for each unknown, the distance in z between its two runs
 */
record ShapeResponse(List<List<double[]>> slopes, List<Double> spans) {
    static final ShapeResponse NONE = new ShapeResponse(List.of(), List.of());

    /** Each further attempt has another seed and stays closer, in case the shape jumps within a step. */
    static ShapeResponse probe(LocalModel local, Observer runs, String stage, int attempt) throws IOException {
        List<Unknown> unknowns = local.problem.unknowns();
        List<Observer.Request> requests = new ArrayList<>();
        for (int n = 0; n < 2 * unknowns.size(); n++) {
            double[] z = local.centre.clone();
            z[n / 2] = unknowns.get(n / 2).clamp(z[n / 2] + (n % 2 == 0 ? -1 : 1) * width(local) / (1 + attempt / 2.0));
            requests.add(new Observer.Request(z, attempt, local.replicates.get(0)));
        }
        List<Observer.Answer> answers = runs.all(stage, requests);
        List<List<double[]>> slopes = new ArrayList<>();
        List<Double> spans = new ArrayList<>();
        for (int j = 0; j < unknowns.size(); j++) {
            double[] lower = requests.get(2 * j).z;
            double[] upper = requests.get(2 * j + 1).z;
            Chord chord = Chord.of(
                    local,
                    Side.of(local, lower, lower[j] - local.centre[j], answers.get(2 * j)),
                    Side.of(local, upper, upper[j] - local.centre[j], answers.get(2 * j + 1)));
            slopes.add(chord.slopes);
            spans.add(chord.span);
        }
        return new ShapeResponse(slopes, spans);
    }

    /**
     * Measures the response along a unit vector of z anew. Where the effects of the parameters nearly cancel, the errors of their
     * slopes do not, and would make the step too short and the intervals too narrow.
     */
    ShapeResponse along(double[] direction, LocalModel local, Observer runs, String stage) throws IOException {
        List<Unknown> unknowns = local.problem.unknowns();
        double[] distances = {-width(local), width(local)};
        List<Observer.Request> requests = Arrays.stream(distances)
                .mapToObj(distance -> Arithmetic.plus(local.centre, distance, direction))
                .filter(z -> IntStream.range(0, z.length)
                        .allMatch(j -> unknowns.get(j).clamp(z[j]) == z[j]))
                .map(z -> new Observer.Request(z, 0, local.replicates.get(0)))
                .toList();
        List<Observer.Answer> answers = requests.size() < 2 ? List.of() : runs.all(stage, requests);
        if (answers.isEmpty() || answers.stream().anyMatch(answer -> answer.failure() != null)) {
            return this;
        }
        Chord chord = Chord.of(
                local,
                Side.of(local, requests.get(0).z, distances[0], answers.get(0)),
                Side.of(local, requests.get(1).z, distances[1], answers.get(1)));
        List<List<double[]>> corrected =
                slopes.stream().<List<double[]>>map(ArrayList::new).toList();
        for (int t = 0; t < local.mean.size(); t++) {
            double[] error = chord.slopes.get(t);
            for (int j = 0; j < direction.length; j++) {
                error = Arithmetic.plus(error, -direction[j], slopes.get(j).get(t));
            }
            for (int j = 0; j < direction.length; j++) {
                corrected.get(j).set(t, Arithmetic.plus(slopes.get(j).get(t), direction[j], error));
            }
        }
        return new ShapeResponse(corrected, spans);
    }

    /** The slope of each target between two sides, or between one and the centre if the shape jumps on the other. */
    private record Chord(List<double[]> slopes, double span) {
        static Chord of(LocalModel local, Side below, Side above) {
            Side from = below.jumpsBeside(above, local) ? Side.centre(local) : below;
            Side to = above.jumpsBeside(below, local) ? Side.centre(local) : above;
            double span = Math.max(width(local) / 10, to.distance - from.distance);
            return new Chord(
                    IntStream.range(0, local.mean.size())
                            .mapToObj(t -> Arithmetic.times(
                                    1 / span, Arithmetic.plus(to.changes.get(t), -1, from.changes.get(t))))
                            .toList(),
                    span);
        }
    }

    /** In z. A whole step stands out from noise, but blurs the slopes where an anchor slides along the pattern. */
    private static double width(LocalModel local) {
        return local.problem.isNoisy() ? 1 : 0.25;
    }

    /** One end of a probe. The centre stands in where there is no cell.
     *
     * @param distance from the centre, in z
     * @param changes of each target's prediction, less the part at fixed shape
     */
    private record Side(double distance, List<double[]> changes) {
        /** A side that is this many times as steep as the other is taken for a jump, and left out of the slope. */
        private static final double STEEPER = 2;
        /** A jump must also exceed this multiple of the noise of one run. */
        private static final double CLEAR = 5;

        static Side centre(LocalModel local) {
            return new Side(
                    0,
                    local.mean.stream().map(values -> new double[values.length]).toList());
        }

        static Side of(LocalModel local, double[] z, double distance, Observer.Answer answer) {
            if (answer.failure() != null) {
                return centre(local);
            }
            LocalModel atFixedShape = local.with(NONE);
            return new Side(
                    distance,
                    IntStream.range(0, local.mean.size())
                            .mapToObj(t -> Arithmetic.plus(answer.values().get(t), -1, atFixedShape.prediction(t, z)))
                            .toList());
        }

        /**
         * Whether the shape jumps on this side, as when an arc collapses. Such a slope would make every step too short,
         * and every interval too narrow.
         */
        boolean jumpsBeside(Side other, LocalModel local) {
            return Math.abs(other.distance) > width(local) / 2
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
