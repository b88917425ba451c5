package org.micropotts.engine.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.gel.Fields;
import org.micropotts.engine.gel.GelChain;
import org.micropotts.engine.gel.Loads;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.simulation.Simulation;

/** Displacement fields. The model is solved on a grid of its own, which covers the fields at any rotation. */
final class FieldTarget implements Target {
    /** In µm. A cell's traction is spread over 2 µm, so this resolves it. */
    private static final double FINEST = 0.6;
    /** In µm from the pattern: within the block of finite elements, and as far as a cell moves the gel measurably. */
    private static final double FURTHEST = 120;

    private static final int MOST_MAP_POINTS = 200;

    private final List<MeasuredCell> cells;
    private final Registration registration;
    private final double weight;
    private final Grid grid;

    FieldTarget(List<MeasuredCell> cells, Registration registration, double weight, Model model) {
        this.cells = cells;
        this.registration = registration;
        this.weight = weight;
        Bounds lattice = model.grid().bounds();
        double reach = 0;
        for (MeasuredCell cell : cells) {
            Point middle = cell.middle();
            reach = Math.max(
                    reach,
                    cell.points.stream()
                            .mapToDouble(point -> point.minus(middle).length())
                            .max()
                            .orElse(0));
        }
        double half = Math.max(Math.max(lattice.width(), lattice.height()) / 2 + 10, Math.min(FURTHEST, reach + 8));
        double spacing = Math.max(FINEST, model.grid().spacing());
        int steps = (int) (half / spacing);
        grid = new Grid(
                lattice.centre().x() - steps * spacing,
                lattice.centre().y() - steps * spacing,
                spacing,
                2 * steps + 1,
                2 * steps + 1);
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
    public double[] predict(Simulation run, Scenario scenario) {
        VectorField load =
                coarsened(Loads.balanced(run.tractionUnder(scenario.model()).field()));
        VectorField moved = GelChain.displace(scenario.gel().orElseThrow(), load, Progress.SILENT);
        double[] prediction = new double[2 * grid.size()];
        for (int i = 0; i < grid.size(); i++) {
            prediction[i] = moved.x(i % grid.columns(), i / grid.columns());
            prediction[grid.size() + i] = moved.y(i % grid.columns(), i / grid.columns());
        }
        return prediction;
    }

    private VectorField coarsened(VectorField traction) {
        Grid fine = traction.grid();
        double share = fine.spacing() * fine.spacing() / (grid.spacing() * grid.spacing());
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        Cubic cubic = new Cubic(grid);
        for (int row = 0; row < fine.rows(); row++) {
            for (int column = 0; column < fine.columns(); column++) {
                if (traction.x(column, row) != 0 || traction.y(column, row) != 0) {
                    if (!cubic.moveTo(fine.x(column), fine.y(row))) {
                        throw new UnusableRun("the cell grew far beyond the pattern that the fit started with");
                    }
                    cubic.spread(share * traction.x(column, row), x);
                    cubic.spread(share * traction.y(column, row), y);
                }
            }
        }
        return new VectorField(grid, x, y);
    }

    @Override
    public List<Aligned> align(double[] prediction) {
        return cells.stream()
                .map(cell ->
                        cell.aligned(registration, cell.register(registration, grid, prediction), grid, prediction))
                .toList();
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public double norm() {
        return cells.stream()
                .mapToDouble(cell -> Arithmetic.dot(cell.data, cell.data))
                .average()
                .orElseThrow();
    }

    @Override
    public FitResult.Comparison compare(double[] prediction, List<Contour> outline, List<Contour> pattern) {
        List<Pose> poses = cells.stream()
                .map(cell -> cell.register(registration, grid, prediction))
                .toList();
        List<Point> drifts = IntStream.range(0, cells.size())
                .mapToObj(i -> cells.get(i).drift(poses.get(i), grid, prediction))
                .toList();
        UnaryOperator<Point> mean = position -> {
            List<Point> seen = IntStream.range(0, cells.size())
                    .mapToObj(i -> cells.get(i).at(position, poses.get(i), drifts.get(i)))
                    .flatMap(Optional::stream)
                    .toList();
            return seen.stream()
                    .reduce(Point::plus)
                    .map(sum -> sum.times(1.0 / seen.size()))
                    .orElse(new Point(Double.NaN, Double.NaN));
        };
        List<Point> points =
                cells.get(0).points.stream().map(poses.get(0)::toPattern).toList();
        Pose own = new Pose(new Point(0, 0), 0);
        double[] measured = points.stream()
                .map(mean)
                .flatMapToDouble(u -> DoubleStream.of(u.x(), u.y()))
                .toArray();
        double[] residual = Arithmetic.plus(measured, -1, MeasuredCell.sample(grid, prediction, own, points));
        Grid map = mapAround(outline);
        VectorField model = Fields.of(
                map, position -> MeasuredCell.meanOf(MeasuredCell.sample(grid, prediction, own, List.of(position))));
        return new Comparison(
                cells.stream().map(cell -> cell.name).collect(Collectors.joining(", ")),
                Arithmetic.dot(residual, residual) / Arithmetic.dot(measured, measured),
                IntStream.range(0, cells.size())
                        .mapToObj(i -> cells.get(i).describe(poses.get(i), drifts.get(i)))
                        .toList(),
                Fields.of(map, mean),
                model,
                outline);
    }

    private Grid mapAround(List<Contour> outline) {
        Bounds cell =
                outline.stream().map(Contour::bounds).reduce(Bounds::union).orElse(grid.bounds());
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

    private record Comparison(
            String name, double l2, List<String> notes, VectorField measured, VectorField model, List<Contour> outline)
            implements FitResult.OfFields {}
}
