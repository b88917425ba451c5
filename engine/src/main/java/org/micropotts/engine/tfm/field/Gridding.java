package org.micropotts.engine.tfm.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.tfm.gel.Fields;
import org.micropotts.engine.tfm.gel.Plausibility;

/** Puts vectors on a regular grid: their own if they have one, else by interpolation. */
final class Gridding {
    private static final int MOST_POINTS_ACROSS = 4096;
    private static final int MOST_INTERPOLATED = 1 << 20;

    private final Vectors vectors;
    private final FieldSource source;
    private final Ticks alongX;
    private final Ticks alongY;

    Gridding(Vectors vectors, FieldSource source) {
        this.vectors = vectors;
        this.source = source;
        if (IntStream.range(0, vectors.size()).filter(vectors::isPresent).count() < 4) {
            throw source.fault("it holds fewer than 4 valid vectors");
        }
        if (Stream.of(vectors.x, vectors.y, vectors.u, vectors.v)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> Double.isFinite(value) && Math.abs(value) > 1e12)) {
            throw source.fault("it holds numbers above 10¹² in µm or kPa; check the units");
        }
        alongX = Ticks.of(vectors.x);
        alongY = Ticks.of(vectors.y);
        if (alongX.count() == 1 || alongY.count() == 1) {
            throw source.fault("the points lie on one line, not on a grid");
        }
    }

    /** The field as it stands in the file, which has to be a full grid of squares. */
    VectorField exact() {
        String flaw = flaw();
        if (flaw != null) {
            throw source.fault("the grid is ragged: " + flaw);
        }
        if (!isSquare()) {
            throw source.fault("the grid's spacing is " + Units.rounded(alongX.spacing(), "µm") + " along x but "
                    + Units.rounded(alongY.spacing(), "µm") + " along y; they must be equal");
        }
        Grid grid = ownGrid();
        source.note("The grid has " + describe(grid) + ", and no gaps.");
        double[][] field = new double[2][grid.size()];
        copyInto(field);
        return new VectorField(grid, field[0], field[1]);
    }

    /** Fills gaps and interpolates. Unless the format scatters its points, a grid with stray or absent points counts as damaged. */
    MeasuredField filled() {
        String flaw = flaw();
        Double asked = source.options.gridSpacing();
        if (flaw == null && isSquare()) {
            if (asked != null && !alongX.suits(asked)) {
                source.note("The file has its own grid, so the grid spacing was not used.");
            }
            return onOwnGrid();
        }
        boolean scattered = Arrays.stream(vectors.x).distinct().count() > vectors.size() / 2;
        double usual = flaw == null
                ? Math.min(alongX.spacing(), alongY.spacing())
                : isOnTicks() && isSquare() && (long) alongX.count() * alongY.count() < 4L * vectors.size()
                        ? alongX.spacing()
                        : Math.sqrt(alongX.extent() * alongY.extent() / vectors.size());
        if (flaw != null && asked == null && !scattered && !vectors.scattered) {
            throw source.fault("the grid is ragged: " + flaw + ". If that is meant, interpolate the points with "
                    + source.option("grid-spacing", Units.rounded(usual, "um")));
        }
        return interpolated(asked == null ? usual : asked, usual);
    }

    private boolean isSquare() {
        return alongX.count() >= alongY.count() ? alongY.suits(alongX.spacing()) : alongX.suits(alongY.spacing());
    }

    private boolean isOnTicks() {
        return Arrays.stream(vectors.x).allMatch(alongX::holds)
                && Arrays.stream(vectors.y).allMatch(alongY::holds);
    }

    /** Why the points are not one full grid, if they are not. */
    private @Nullable String flaw() {
        if (!isOnTicks()) {
            int stray = IntStream.range(0, vectors.size())
                    .filter(i -> !alongX.holds(vectors.x[i]) || !alongY.holds(vectors.y[i]))
                    .findFirst()
                    .orElseThrow();
            return "the points are not evenly spaced, as at " + place(vectors.x[stray], vectors.y[stray]);
        }
        if ((long) alongX.count() * alongY.count() > 4L * vectors.size()) {
            return "its " + vectors.size() + " points fill little of " + alongX.count() + " × " + alongY.count();
        }
        BitSet seen = new BitSet();
        for (int i = 0; i < vectors.size(); i++) {
            if (seen.get(index(i))) {
                throw source.fault(
                        "the point " + place(vectors.x[i], vectors.y[i])
                                + " comes twice; a field has one row for each point, and several fields need a column named frame");
            }
            seen.set(index(i));
        }
        int absent = seen.nextClearBit(0);
        int row = absent / alongX.count();
        return row == alongY.count()
                ? null
                : "of " + alongX.count() + " × " + alongY.count() + " points it lacks "
                        + (alongX.count() * alongY.count() - vectors.size()) + ", first "
                        + place(
                                alongX.first() + absent % alongX.count() * alongX.spacing(),
                                alongY.first() + row * alongY.spacing());
    }

    private static String place(double x, double y) {
        return "(" + Units.rounded(x, "") + ", " + Units.rounded(y, "") + ") µm";
    }

    private int index(int i) {
        return alongY.nearest(vectors.y[i]) * alongX.count() + alongX.nearest(vectors.x[i]);
    }

    private Grid ownGrid() {
        return grid((alongX.count() >= alongY.count() ? alongX : alongY).spacing(), alongX.count(), alongY.count());
    }

    /** Copies the vectors to their points of the grid, and returns those that were measured. */
    private BitSet copyInto(double[][] field) {
        BitSet measured = new BitSet();
        for (int i = 0; i < vectors.size(); i++) {
            if (vectors.isPresent(i)) {
                field[0][index(i)] = vectors.u[i];
                field[1][index(i)] = vectors.v[i];
                measured.set(index(i), !vectors.replaced.get(i));
            }
        }
        return measured;
    }

    private MeasuredField onOwnGrid() {
        Grid grid = ownGrid();
        long gaps = IntStream.range(0, vectors.size())
                .filter(i -> !vectors.isPresent(i))
                .count();
        double[][] field = gaps == 0 ? new double[2][grid.size()] : spline(grid);
        BitSet measured = copyInto(field);
        source.note("The grid has " + describe(grid)
                + (gaps == 0
                        ? ", and no gaps."
                        : "; " + gaps + " missing, masked or invalid vectors were filled in from their neighbours."));
        if (!vectors.replaced.isEmpty()) {
            source.note(vectors.replaced.cardinality()
                    + " vectors are flagged as replaced by the PIV program, and were kept.");
        }
        return result(grid, field, measured);
    }

    private MeasuredField interpolated(double spacing, double usual) {
        Grid grid = grid(
                spacing,
                1 + (int) Math.min(1e6, alongX.extent() / spacing + 0.05),
                1 + (int) Math.min(1e6, alongY.extent() / spacing + 0.05));
        double[][] field = spline(grid);
        BitSet near = new BitSet();
        int reach = (int) Math.round(Math.max(0, usual / spacing - 0.6));
        int[] present =
                IntStream.range(0, vectors.size()).filter(vectors::isPresent).toArray();
        for (int i : present) {
            int column = (int) Math.min(grid.columns() - 1, Math.round((vectors.x[i] - grid.x0()) / spacing));
            int row = (int) Math.min(grid.rows() - 1, Math.round((vectors.y[i] - grid.y0()) / spacing));
            for (int j = Math.max(0, row - reach); j <= Math.min(grid.rows() - 1, row + reach); j++) {
                near.set(
                        j * grid.columns() + Math.max(0, column - reach),
                        j * grid.columns() + Math.min(grid.columns(), column + reach + 1));
            }
        }
        source.note(present.length + " scattered vectors were interpolated to " + describe(grid) + "; "
                + (vectors.size() - present.length) + " missing ones were left out.");
        return result(grid, field, near);
    }

    private double[][] spline(Grid grid) {
        if (grid.size() > MOST_INTERPOLATED || Math.min(grid.columns(), grid.rows()) < 4) {
            throw source.fault("interpolation needs from 4 × 4 to " + MOST_INTERPOLATED + " points, but the grid has "
                    + describe(grid));
        }
        ThinPlate plate = new ThinPlate(grid, vectors);
        return new double[][] {plate.through(vectors.u), plate.through(vectors.v)};
    }

    private MeasuredField result(Grid grid, double[][] field, BitSet measured) {
        if (2 * measured.cardinality() < grid.size()) {
            source.caution("less than half of the grid was measured, and the rest is interpolation.");
        }
        VectorField whole = new VectorField(grid, field[0], field[1]);
        Point drift = new Point(
                Arrays.stream(field[0]).average().orElse(0),
                Arrays.stream(field[1]).average().orElse(0));
        Plausibility.of(
                        Fields.of(grid, at -> whole.at(at).minus(drift)),
                        "check the units and the columns, and for velocities give "
                                + source.option("frame-interval", "1 s"))
                .ifPresent(source::caution);
        Mask points = new BitMask(grid, (column, row) -> measured.get(row * grid.columns() + column));
        return new MeasuredField(whole, points, source.notes(), vectors.turning, vectors.scale.pixelSize());
    }

    private Grid grid(double spacing, int columns, int rows) {
        if (Math.max(columns, rows) > MOST_POINTS_ACROSS) {
            throw source.fault("the grid would have " + columns + " × " + rows + " points; the limit is "
                    + MOST_POINTS_ACROSS + " along a side");
        }
        Grid grid = new Grid(tidy(alongX.first()), tidy(alongY.first()), tidy(spacing), columns, rows);
        Plausibility.of(grid).ifPresent(source::caution);
        return grid;
    }

    /** Takes off the last bits, which conversions of units leave behind. */
    private static double tidy(double value) {
        return Units.toDigits(value, 12);
    }

    private static String describe(Grid grid) {
        return grid.columns() + " × " + grid.rows() + " points, " + Units.rounded(grid.spacing(), "µm") + " apart";
    }
}
