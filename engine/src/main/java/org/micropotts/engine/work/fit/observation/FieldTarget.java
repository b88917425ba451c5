package org.micropotts.engine.work.fit.observation;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.tfm.gel.Fields;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;
import org.micropotts.engine.work.fit.alignment.Pose;
import org.micropotts.engine.work.fit.alignment.Registration;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/** Displacement fields. The model is solved on a grid of its own, which covers the fields at any rotation. */
public final class FieldTarget implements Target {
    /** The furthest from the pattern that the model is solved, in µm. Further out no cell moves the gel measurably, and the gel 'fem' ends. */
    private static final double FURTHEST = 120;

    private static final int MOST_MAP_POINTS = 200;

    private final List<MeasuredVectors> cells;
    private final Registration registration;
    private final double weight;
    private final ModelField field;

    public FieldTarget(List<MeasuredVectors> cells, Registration registration, double weight, Grid lattice) {
        this.cells = cells;
        this.registration = registration;
        this.weight = weight;
        double extent =
                cells.stream().mapToDouble(MeasuredVectors::extent).max().orElseThrow();
        double side = Math.max(lattice.bounds().width(), lattice.bounds().height());
        field = ModelField.around(lattice, Math.max(side / 2 + 10, Math.min(FURTHEST, extent + 8)));
    }

    @Override
    public boolean measuresForce() {
        return true;
    }

    @Override
    public boolean followsEnergy() {
        return true;
    }

    @Override
    public boolean needsRun() {
        return true;
    }

    @Override
    public double[] predict(Run run, Scenario scenario, boolean detailed) {
        return field.solve(
                scenario.gel().orElseThrow(),
                run.tractionUnder(scenario.model()).field(),
                detailed);
    }

    @Override
    public List<AlignedMeasurement> align(double[] prediction) {
        return cells.stream()
                .map(cell ->
                        cell.aligned(registration, cell.register(registration, field, prediction), field, prediction))
                .toList();
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public double norm() {
        return cells.stream()
                .mapToDouble(cell -> Arithmetic.square(cell.data))
                .average()
                .orElseThrow();
    }

    @Override
    public FitResult.Comparison compare(double[] prediction, Observation.Shape shape) {
        List<Pose> poses = cells.stream()
                .map(cell -> cell.register(registration, field, prediction))
                .toList();
        List<Point> drifts = IntStream.range(0, cells.size())
                .mapToObj(i -> cells.get(i).drift(poses.get(i), field, prediction))
                .toList();
        UnaryOperator<Point> mean = position -> {
            List<Point> seen = IntStream.range(0, cells.size())
                    .mapToObj(i -> cells.get(i).at(position, poses.get(i), drifts.get(i)))
                    .flatMap(Optional::stream)
                    .toList();
            return Arithmetic.centroid(seen).orElse(new Point(Double.NaN, Double.NaN));
        };
        List<Point> points =
                cells.get(0).points.stream().map(poses.get(0)::toPattern).toList();
        Pose unmoved = new Pose(new Point(0, 0), 0);
        double[] measured = Arithmetic.pairs(points.stream().map(mean));
        double[] residual = Arithmetic.plus(measured, -1, field.sample(prediction, unmoved, points));
        Grid map = mapAround(shape.outline());
        VectorField model = Fields.of(
                map, position -> MeasuredVectors.meanOf(field.sample(prediction, unmoved, List.of(position))));
        return new FieldComparison(
                cells.stream().map(cell -> cell.name).collect(Collectors.joining(", ")),
                Arithmetic.square(residual) / Arithmetic.square(measured),
                IntStream.range(0, cells.size())
                        .mapToObj(i -> cells.get(i).describe(poses.get(i), drifts.get(i)))
                        .toList(),
                Fields.of(map, mean),
                model,
                shape.outline());
    }

    /** The grid on which the report shows both fields. */
    private Grid mapAround(List<Contour> outline) {
        Bounds cell = outline.stream()
                .map(Contour::bounds)
                .reduce(Bounds::union)
                .orElse(field.rough().bounds());
        double side = 1.5 * Math.max(cell.width(), cell.height());
        double spacing = Math.max(
                side / MOST_MAP_POINTS, cells.get(0).source.field().grid().spacing() / 2);
        int steps = 1 + (int) (side / 2 / spacing);
        return new Grid(
                cell.centre().x() - steps * spacing,
                cell.centre().y() - steps * spacing,
                spacing,
                2 * steps + 1,
                2 * steps + 1);
    }

    private record FieldComparison(
            String name, double l2, List<String> notes, VectorField measured, VectorField model, List<Contour> outline)
            implements FitResult.OfFields {}
}
