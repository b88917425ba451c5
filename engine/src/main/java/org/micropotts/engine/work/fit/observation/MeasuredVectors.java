package org.micropotts.engine.work.fit.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.tfm.field.MeasuredField;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;
import org.micropotts.engine.work.fit.alignment.Pose;
import org.micropotts.engine.work.fit.alignment.Registration;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/** The measured vectors of one cell's displacement field. It remembers its last pose, and so belongs to one thread. */
public final class MeasuredVectors {
    /** The sizes of the samples on which the pose is searched for, and refined. */
    private static final int ROUGH_POINTS = 700;

    private static final int FINE_POINTS = 8000;

    /** Above this correlation with the prediction of the last search through all angles, the pose found then is only refined. */
    private static final double ALIKE = 0.99;

    @SuppressWarnings("ArrayRecordComponent") // Searches are never compared.
    private record AngleSearch(double[] prediction, Pose pose) {}

    private @Nullable AngleSearch searched;

    final String name;
    final MeasuredField source;
    final List<Point> points;
    /** Pairs (ux, uy), less their mean. */
    final double[] data;

    public MeasuredVectors(String name, MeasuredField source) {
        this.name = name;
        this.source = source;
        Grid grid = source.field().grid();
        points = IntStream.range(0, grid.size())
                .filter(i -> source.measured().contains(i % grid.columns(), i / grid.columns()))
                .mapToObj(i -> Arithmetic.position(grid, i))
                .toList();
        data = vectorsAt(points);
        if (points.size() < 16 || !(Arithmetic.square(data) > 1e-18 * points.size())) {
            throw new InputException(
                    name + " shows no displacement beside a drift, or has fewer than 16 measured vectors");
        }
    }

    private double[] vectorsAt(List<Point> where) {
        return withoutMean(Arithmetic.pairs(where.stream().map(source.field()::at)));
    }

    static Point meanOf(double[] pairs) {
        double x = 0;
        double y = 0;
        for (int i = 0; i < pairs.length; i += 2) {
            x += pairs[i];
            y += pairs[i + 1];
        }
        return new Point(x, y).times(2.0 / pairs.length);
    }

    private static double[] withoutMean(double[] pairs) {
        Point mean = meanOf(pairs);
        Arrays.setAll(pairs, i -> pairs[i] - (i % 2 == 0 ? mean.x() : mean.y()));
        return pairs;
    }

    private double squareAt(int point) {
        return data[2 * point] * data[2 * point] + data[2 * point + 1] * data[2 * point + 1];
    }

    private Point middle() {
        return middleOf(points::get, points.size(), this::squareAt);
    }

    /** How far the field reaches from where the gel moves most, in µm. */
    double extent() {
        Point middle = middle();
        return points.stream()
                .mapToDouble(point -> point.minus(middle).length())
                .max()
                .orElseThrow();
    }

    /** The centre of where the gel moves most: the mean position, weighted by the cube of the displacement. */
    private static Point middleOf(IntFunction<Point> position, int count, IntToDoubleFunction square) {
        Point sum = new Point(0, 0);
        double total = 0;
        for (int i = 0; i < count; i++) {
            double weight = square.applyAsDouble(i) * Math.sqrt(square.applyAsDouble(i));
            sum = sum.plus(position.apply(i).times(weight));
            total += weight;
        }
        return total > 0 ? sum.times(1 / total) : sum;
    }

    /** Finds where the pattern lies in the field. That does not depend on the prediction's strength, which may still be far off. */
    Pose register(Registration registration, ModelField field, double[] prediction) {
        Grid grid = field.rough();
        Point modelMiddle = middleOf(
                i -> Arithmetic.position(grid, i),
                grid.size(),
                i -> prediction[i] * prediction[i] + prediction[grid.size() + i] * prediction[grid.size() + i]);

        Point centre = registration.centre();
        Registration inField =
                new Registration(centre == null ? null : source.turnedOver(centre), registration.degrees());
        Function<Pose, double[]> fine = misfit(FINE_POINTS, field, prediction);
        if (searched != null
                && Arithmetic.dot(prediction, searched.prediction)
                        > ALIKE * Math.sqrt(Arithmetic.square(prediction) * Arithmetic.square(searched.prediction))) {
            return inField.refine(searched.pose, fine);
        }
        searched = new AngleSearch(
                prediction, inField.find(middle(), modelMiddle, misfit(ROUGH_POINTS, field, prediction), fine));
        return searched.pose;
    }

    /** The residuals of a pose under the best scaling of the prediction, on a sample of the points. Half of those are among the most displaced. */
    private Function<Pose, double[]> misfit(int wanted, ModelField field, double[] prediction) {
        double peak = Math.sqrt(IntStream.range(0, points.size())
                .mapToDouble(this::squareAt)
                .max()
                .orElseThrow());
        Random random = new Random(wanted);
        List<Point> moving = IntStream.range(0, points.size())
                .filter(i -> new Point(data[2 * i], data[2 * i + 1]).length() > peak / 4)
                .mapToObj(points::get)
                .toList();
        List<Point> some = points.size() <= wanted
                ? points
                : IntStream.range(0, wanted)
                        .mapToObj(n -> n % 2 == 0
                                ? points.get(random.nextInt(points.size()))
                                : moving.get(random.nextInt(moving.size())))
                        .toList();
        double[] measured = vectorsAt(some);
        return pose -> {
            double[] model = withoutMean(field.sample(prediction, pose, some));
            double overlap = Arithmetic.dot(model, measured);
            return Arithmetic.plus(measured, overlap > 0 ? -overlap / Arithmetic.square(model) : 0, model);
        };
    }

    /** The vectors at a pose, with their drift and small changes of that pose left free. */
    AlignedMeasurement aligned(Registration registration, Pose pose, ModelField field, double[] prediction) {
        List<double[]> free = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            int component = axis;
            free.add(IntStream.range(0, data.length)
                    .mapToDouble(i -> i % 2 == component ? 1 : 0)
                    .toArray());
        }
        free.addAll(registration.derivatives(pose, moved -> field.sample(prediction, moved, points)));
        return new AlignedMeasurement(
                data, image -> field.sample(image, pose, points), free, AlignedMeasurement.tilesOf(points, 2));
    }

    /** The measured vector at a point of the pattern, in its axes, unless the point is beyond the field or in a gap. */
    Optional<Point> at(Point position, Pose pose, Point drift) {
        Point there = pose.toMeasurement(position);
        Grid grid = source.field().grid();
        boolean measured = source.measured().contains((int) Math.round((there.x() - grid.x0()) / grid.spacing()), (int)
                Math.round((there.y() - grid.y0()) / grid.spacing()));
        return measured ? Optional.of(source.field().at(there).minus(drift).rotated(-pose.angle())) : Optional.empty();
    }

    /** A sentence on the pose and the drift, in the coordinates of the file. */
    String describe(Pose pose, Point drift) {
        Point shown = source.turnedOver(drift).minus(source.turnedOver(new Point(0, 0)));
        return name + ": " + new Pose(source.turnedOver(pose.origin()), pose.angle()).describe()
                + String.format(
                        Locale.ROOT,
                        "; a drift of (%.3f, %.3f) µm was removed.",
                        Units.toDecimals(shown.x(), 3),
                        Units.toDecimals(shown.y(), 3));
    }

    /** The drift: the mean of the measured vectors less that of the predicted ones. */
    Point drift(Pose pose, ModelField field, double[] prediction) {
        Point mean = Arithmetic.centroid(points.stream().map(source.field()::at).toList())
                .orElseThrow();
        return mean.minus(meanOf(field.sample(prediction, pose, points)));
    }
}
