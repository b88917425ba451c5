package org.micropotts.engine.work.fit.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.ShapeResponse;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.observation.ForwardModel;
import org.micropotts.engine.work.fit.observation.Observation;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.fit.observation.Target;

/**
 * Measures the {@link ShapeResponse} at the centre of a local model, by runs on either side of it.
 *
 * @param stage what the user is shown meanwhile
 */
record ShapeProbe(LocalModel local, ForwardModel model, String stage) {
    /** A side that is this many times as steep as the other is taken for a jump of the shape. */
    private static final double STEEPER = 2;

    /** A jump must also exceed this multiple of the noise of one run. */
    private static final double ABOVE_NOISE = 5;

    /**
     * One end of a finite difference.
     *
     * @param distance from the centre in z, with its sign
     * @param change of the prediction, less the part at fixed shape
     */
    private record Side(double distance, Prediction change) {}

    /** A slope, and the distance in z over which it was measured. */
    private record Secant(Prediction slope, double span) {}

    /** How far each side lies from the centre, in z. A wide probe stands out from noise, but blurs the slope where an anchor slides. */
    private double width() {
        return local.problem().kind().isNoisy() ? 1 : 0.25;
    }

    /** The model with the response to each unknown. A later attempt has another seed and stays closer, in case the shape jumps. */
    LocalModel eachUnknown(int attempt) throws IOException {
        double[] centre = local.centre();
        List<double[]> points = new ArrayList<>();
        for (int j = 0; j < centre.length; j++) {
            for (int sign : new int[] {-1, 1}) {
                double[] z = centre.clone();
                z[j] = local.problem().unknowns().get(j).clamp(z[j] + sign * width() / (1 + attempt / 2.0));
                points.add(z);
            }
        }
        List<Optional<Prediction>> changes = changesAt(points, attempt);
        List<Secant> secants = IntStream.range(0, centre.length)
                .mapToObj(j -> secant(
                        side(points.get(2 * j)[j] - centre[j], changes.get(2 * j)),
                        side(points.get(2 * j + 1)[j] - centre[j], changes.get(2 * j + 1))))
                .toList();
        return local.with(new ShapeResponse(
                secants.stream().map(Secant::slope).toList(),
                secants.stream().map(Secant::span).toList()));
    }

    /**
     * The model with the response along a unit vector of z measured anew. Where the effects of the parameters nearly cancel, the
     * errors of their slopes do not, and would make the step too short and the intervals too narrow. The model stays as it is if a
     * side lies beyond the bounds or gives no cell.
     */
    LocalModel along(double[] direction) throws IOException {
        List<double[]> points = List.of(
                Arithmetic.plus(local.centre(), -width(), direction),
                Arithmetic.plus(local.centre(), width(), direction));
        if (!points.stream()
                .allMatch(z -> Arithmetic.distance(z, local.problem().clamp(z)) == 0)) {
            return local;
        }
        List<Optional<Prediction>> changes = changesAt(points, 0);
        if (changes.stream().anyMatch(Optional::isEmpty)) {
            return local;
        }
        List<Prediction> slopes = local.shape().slopes();
        Prediction error = secant(side(-width(), changes.get(0)), side(width(), changes.get(1)))
                .slope();
        for (int j = 0; j < direction.length; j++) {
            error = error.plus(-direction[j], slopes.get(j));
        }
        List<Prediction> corrected = new ArrayList<>();
        for (int j = 0; j < direction.length; j++) {
            corrected.add(slopes.get(j).plus(direction[j], error));
        }
        return local.with(new ShapeResponse(corrected, local.shape().spans()));
    }

    /** What a run at each point predicts beyond the change at fixed shape; nothing where it gives no cell. */
    private List<Optional<Prediction>> changesAt(List<double[]> points, int replicate) throws IOException {
        Optional<Observation> nearby = Optional.of(local.replicates().get(0));
        List<ForwardModel.Outcome> outcomes = model.observe(
                stage + ", shapes",
                points.stream()
                        .map(z -> new ForwardModel.Request(z, replicate, false, false, nearby))
                        .toList());
        LocalModel atFixedShape = local.with(ShapeResponse.NONE);
        return IntStream.range(0, points.size())
                .mapToObj(i -> outcomes.get(i)
                        .observation()
                        .map(seen -> seen.prediction().plus(-1, atFixedShape.at(points.get(i)))))
                .toList();
    }

    /** The centre takes the place of a side that gave no cell. */
    private Side side(double distance, Optional<Prediction> change) {
        return change.map(seen -> new Side(distance, seen)).orElseGet(this::centre);
    }

    private Side centre() {
        return new Side(0, local.mean().zeros());
    }

    /**
     * The centre also takes the place of a side on which the shape jumps, as when an arc collapses. Such a slope would make
     * every step too short, and every interval too narrow.
     */
    private Secant secant(Side below, Side above) {
        Side from = jumps(below, above) ? centre() : below;
        Side to = jumps(above, below) ? centre() : above;
        double span = Math.max(width() / 10, to.distance - from.distance);
        return new Secant(to.change.plus(-1, from.change).times(1 / span), span);
    }

    private boolean jumps(Side side, Side opposite) {
        List<Target> targets = local.problem().targets();
        return Math.abs(opposite.distance) > width() / 2
                && IntStream.range(0, targets.size()).anyMatch(t -> {
                    double size = Math.sqrt(Arithmetic.square(side.change.of(t)));
                    double oppositeSize = Math.sqrt(Arithmetic.square(opposite.change.of(t)));
                    return targets.get(t).needsRun()
                            && size > ABOVE_NOISE * local.noiseOf(t)
                            && size * Math.abs(opposite.distance) > STEEPER * oppositeSize * Math.abs(side.distance);
                });
    }
}
