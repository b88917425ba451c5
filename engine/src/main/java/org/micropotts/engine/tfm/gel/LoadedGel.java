package org.micropotts.engine.tfm.gel;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FieldSums;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.traction.SummedTraction;
import org.micropotts.engine.model.traction.TractionIntegrals;

/**
 * A traction in kPa with its displacement in µm, on one grid.
 *
 * @param regularization the λ² by which the traction was found; NaN if it was given
 */
public record LoadedGel(int frame, VectorField traction, VectorField displacement, double regularization) {
    /** The integrals over the whole field, about the centre of the traction. */
    public FieldSums whole() {
        Bounds bounds = traction.grid().bounds();
        return new FieldSums(
                frame,
                0,
                bounds.width() * bounds.height(),
                bounds.centre(),
                new SummedTraction(traction),
                TractionIntegrals.strainEnergy(traction, displacement),
                regularization);
    }

    /** The integrals over some points, of which there is at least one, about their centroid. */
    public FieldSums within(BitMask points, int label) {
        Grid grid = points.grid();
        Point centroid = points.members()
                .mapToObj(points::position)
                .reduce(new Point(0, 0), Point::plus)
                .times(1.0 / points.count());
        VectorField inside = Fields.of(grid, at -> points.holds(at.x(), at.y()) ? traction.at(at) : new Point(0, 0));
        return new FieldSums(
                frame,
                label,
                points.count() * grid.spacing() * grid.spacing(),
                centroid,
                new SummedTraction(inside, centroid),
                TractionIntegrals.strainEnergy(inside, Fields.of(grid, displacement::at)),
                regularization);
    }

    /** Adds to each set the points within a distance of it, unless another set is nearer. */
    public Map<Integer, BitMask> widened(Map<Integer, BitMask> sets, double margin) {
        Grid grid = traction.grid();
        ToIntFunction<Point> index = at -> (int) Math.round((at.y() - grid.y0()) / grid.spacing()) * grid.columns()
                + (int) Math.round((at.x() - grid.x0()) / grid.spacing());
        double[] distance = new double[grid.size()];
        Arrays.fill(distance, margin + 1e-6 * grid.spacing());
        int[] nearest = new int[grid.size()];
        Arrays.fill(nearest, -1);
        sets.forEach((label, set) -> set.members().forEach(member -> {
            Point from = set.position(member);
            int column = member / set.grid().rows();
            int row = member % set.grid().rows();
            boolean inner = set.contains(column - 1, row)
                    && set.contains(column + 1, row)
                    && set.contains(column, row - 1)
                    && set.contains(column, row + 1);
            BitMask around =
                    points(new Bounds(from.x(), from.y(), from.x(), from.y()).grown(inner ? 0 : margin), at -> true);
            around.members().mapToObj(around::position).forEach(at -> {
                int i = index.applyAsInt(at);
                if (at.minus(from).length() < distance[i]) {
                    distance[i] = at.minus(from).length();
                    nearest[i] = label;
                }
            });
        }));
        Map<Integer, BitMask> widened = new TreeMap<>();
        sets.forEach((label, set) -> widened.put(
                label,
                points(
                        set.grid().bounds().grown(margin),
                        at -> set.holds(at.x(), at.y()) || nearest[index.applyAsInt(at)] == label)));
        return widened;
    }

    public BitMask widened(BitMask set, double margin) {
        return Objects.requireNonNull(widened(Map.of(0, set), margin).get(0));
    }

    /** The points of the field that lie within some bounds and pass a test, on the part of the grid that holds them. */
    public BitMask points(Bounds bounds, Predicate<Point> test) {
        Grid grid = traction.grid();
        // A point on the edge belongs, however it was rounded.
        Bounds box = bounds.grown(1e-6 * grid.spacing());
        int left = (int) Math.min(grid.columns(), Math.max(0, Math.ceil((box.minX() - grid.x0()) / grid.spacing())));
        int top = (int) Math.min(grid.rows(), Math.max(0, Math.ceil((box.minY() - grid.y0()) / grid.spacing())));
        int right =
                (int) Math.max(-1, Math.min(grid.columns() - 1, Math.floor((box.maxX() - grid.x0()) / grid.spacing())));
        int bottom =
                (int) Math.max(-1, Math.min(grid.rows() - 1, Math.floor((box.maxY() - grid.y0()) / grid.spacing())));
        Grid part = new Grid(
                grid.x(left),
                grid.y(top),
                grid.spacing(),
                Math.max(0, right - left + 1),
                Math.max(0, bottom - top + 1));
        return new BitMask(part, (column, row) -> test.test(new Point(part.x(column), part.y(row))));
    }
}
