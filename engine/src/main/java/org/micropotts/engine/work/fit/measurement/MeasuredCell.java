package org.micropotts.engine.work.fit.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.tfm.field.MeasuredField;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/** The measured vectors of one displacement field.  */
public final class MeasuredCell {
    private static final int ROUGH_POINTS = 700;
    private static final int FINE_POINTS = 8000;

    /** The correlation above which two predictions lie alike, so that the angles need not be tried again. */
    private static final double ALIKE = 0.99;

    /** The last search through all angles. */
    private static final class AngleSearch {
        final double[] prediction;
        final Pose pose;

        AngleSearch(double[] prediction, Pose pose) {
            this.prediction = prediction;
            this.pose = pose;
        }
    }

    private @Nullable AngleSearch searched;

    final String name;
    final MeasuredField source;
    final List<Point> points;
    /** Pairs (ux, uy), less their mean. */
    final double[] data;

    public MeasuredCell(String name, MeasuredField source) {
        this.name = name;
        this.source = source;
        Grid grid = source.field().grid();
        points = IntStream.range(0, grid.size())
                .filter(i -> source.measured().contains(i % grid.columns(), i / grid.columns()))
                .mapToObj(i -> new Point(grid.x(i % grid.columns()), grid.y(i / grid.columns())))
                .toList();
        data = vectorsAt(points);
        if (points.size() < 16 || !(Arithmetic.dot(data, data) > 1e-18 * points.size())) {
            throw new InputException(
                    name + " shows no displacement beside a drift, or has fewer than 16 measured vectors");
        }
    }

    private double[] vectorsAt(List<Point> where) {
        return withoutMean(where.stream()
                .map(source.field()::at)
                .flatMapToDouble(u -> DoubleStream.of(u.x(), u.y()))
                .toArray());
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

    /** The centre of where the gel moves most. */
    Point middle() {
        return middleOf(points::get, points.size(), i -> data[2 * i] * data[2 * i] + data[2 * i + 1] * data[2 * i + 1]);
    }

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

    /** The pose does not depend on the prediction's strength, which may still be far off. */
    Pose register(Registration registration, ModelField field, double[] prediction) {
        Grid grid = field.rough();
        Point modelMiddle = middleOf(
                i -> new Point(grid.x(i % grid.columns()), grid.y(i / grid.columns())),
                grid.size(),
                i -> prediction[i] * prediction[i] + prediction[grid.size() + i] * prediction[grid.size() + i]);
        double reach = Math.sqrt(IntStream.range(0, points.size())
                .mapToDouble(i -> data[2 * i] * data[2 * i] + data[2 * i + 1] * data[2 * i + 1])
                .max()
                .orElse(0));
        Point centre = registration.centre();
        Registration inField =
                new Registration(centre == null ? null : source.turnedOver(centre), registration.degrees());
        Function<Pose, double[]> fine = misfit(FINE_POINTS, reach, field, prediction);
        if (searched != null
                && Arithmetic.dot(prediction, searched.prediction)
                        > ALIKE
                                * Math.sqrt(Arithmetic.dot(prediction, prediction)
                                        * Arithmetic.dot(searched.prediction, searched.prediction))) {
            return inField.refine(searched.pose, fine);
        }
        searched = new AngleSearch(
                prediction, inField.find(middle(), modelMiddle, misfit(ROUGH_POINTS, reach, field, prediction), fine));
        return searched.pose;
    }

    /** On a sample of the points, of which half are among those that move most. */
    private Function<Pose, double[]> misfit(int wanted, double peak, ModelField field, double[] prediction) {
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
            return Arithmetic.plus(measured, overlap > 0 ? -overlap / Arithmetic.dot(model, model) : 0, model);
        };
    }

    AlignedMeasurement aligned(Registration registration, Pose pose, ModelField field, double[] prediction) {
        List<double[]> free = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            int component = axis;
            free.add(IntStream.range(0, data.length)
                    .mapToDouble(i -> i % 2 == component ? 1 : 0)
                    .toArray());
        }
        free.addAll(registration.changes(pose, moved -> field.sample(prediction, moved, points)));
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

    /** In the coordinates of the file. */
    String describe(Pose pose, Point drift) {
        Point shown = source.turnedOver(drift).minus(source.turnedOver(new Point(0, 0)));
        return name + ": " + new Pose(source.turnedOver(pose.origin()), pose.angle()).describe()
                + String.format(
                        Locale.ROOT,
                        "; a drift of (%.3f, %.3f) µm was removed.",
                        Units.toDecimals(shown.x(), 3),
                        Units.toDecimals(shown.y(), 3));
    }

    /** What the field has beside the prediction, on average. */
    Point drift(Pose pose, ModelField field, double[] prediction) {
        Point mean = points.stream()
                .map(source.field()::at)
                .reduce(Point::plus)
                .orElseThrow()
                .times(1.0 / points.size());
        return mean.minus(meanOf(field.sample(prediction, pose, points)));
    }
}
