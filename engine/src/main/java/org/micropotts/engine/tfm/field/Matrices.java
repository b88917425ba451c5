package org.micropotts.engine.tfm.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.engine.input.array.NumPyArray;
import org.micropotts.engine.input.array.Plane;
import org.micropotts.engine.input.table.Header;
import org.micropotts.engine.input.table.TextTable;

/** Displacements as matrices of u and v, with or without coordinates. */
final class Matrices {
    private static final int MOST_POINTS = 4096 * 4096;

    private Matrices() {}

    /** From two files, as pyTFM saves them: NumPy arrays or text. */
    static List<StoredField> fields(InputFile uFile, InputFile vFile, FieldSource source) {
        if (uFile.name().equals(vFile.name())) {
            throw source.fault("the same file was given for u and for v");
        }
        List<Plane> u = frames(uFile, source);
        List<Plane> v = frames(vFile, source);
        if (u.size() != v.size()) {
            throw source.fault("it has " + u.size() + " frames, but " + vFile.name() + " has " + v.size());
        }
        source.note("Read as two matrices, u and v.");
        return fields(u, v, source);
    }

    /** From one array whose last axis holds u and v. */
    static List<StoredField> fields(NumPyArray array, FieldSource source) {
        if (!array.holdsPairs()) {
            throw source.fault("a NumPy array of " + array.describe()
                    + " holds one component; give the matrix of u, and that of v as a second file");
        }
        source.caution(
                "the array's last axis was taken for u and then v. Some programs store v first; save those as two files.");
        return fields(array.component(0), array.component(1), source);
    }

    private static List<StoredField> fields(List<Plane> u, List<Plane> v, FieldSource source) {
        Plane first = u.get(0);
        if (u.size() > 1 && u.size() == first.rows() && first.rows() != first.columns()) {
            source.caution("the array was read as " + u.size() + " frames of " + first.shape()
                    + " points. If its last axis counts the frames, move it to the front.");
        }
        return IntStream.range(0, u.size())
                .<StoredField>mapToObj(frame -> own -> spaced(u.get(frame), v.get(frame), StatedScale.NONE, own))
                .toList();
    }

    private static List<Plane> frames(InputFile file, FieldSource source) {
        byte[] bytes = file.bytes();
        return NumPyArray.isNpy(bytes)
                ? new NumPyArray(file.name(), bytes).frames()
                : List.of(text(new TextTable(file), source));
    }

    /** On a grid whose spacing the user gives. */
    static Vectors spaced(Plane u, Plane v, StatedScale scale, FieldSource source) {
        Double spacing = source.options.gridSpacing();
        if (spacing == null) {
            throw source.fault("matrices have no coordinates; give the distance between their points, as in "
                    + source.option("grid-spacing", "2 um")
                    + (source.options.pixelSize() == null
                            ? ", and the size of a pixel, as in " + source.option("pixel-size", "0.2 um")
                            : ""));
        }
        source.note("The first point is put at (0, 0).");
        Plane x = new Plane(u.rows(), u.columns(), i -> i % u.columns() * spacing);
        Plane y = new Plane(u.rows(), u.columns(), i -> Math.floorDiv(i, u.columns()) * spacing);
        return vectors(x, y, 1, u, v, scale, source);
    }

    /** With coordinates for each point, or for the columns and rows. */
    static Vectors at(Plane x, Plane y, Plane u, Plane v, StatedScale scale, FieldSource source) {
        boolean axes = x.size() == u.columns() && y.size() == u.rows();
        if (!axes && !(x.shape().equals(u.shape()) && y.shape().equals(u.shape()))) {
            throw source.fault(
                    "x is " + x.shape() + " and y is " + y.shape() + ", which does not fit the " + u.shape() + " of u");
        }
        Plane allX = axes ? new Plane(u.rows(), u.columns(), i -> x.values().applyAsDouble(i % u.columns())) : x;
        Plane allY = axes ? new Plane(u.rows(), u.columns(), i -> y.values().applyAsDouble(i / u.columns())) : y;
        Vectors vectors = vectors(allX, allY, source.length(scale.length()), u, v, scale, source);
        vectors.axes = Axes.byOrder(vectors);
        return vectors;
    }

    private static Vectors vectors(
            Plane x, Plane y, double length, Plane u, Plane v, StatedScale scale, FieldSource source) {
        if (!u.shape().equals(v.shape())) {
            throw source.fault("the matrix of u is " + u.shape() + ", but that of v is " + v.shape());
        }
        double factor = source.displacement(scale.vector(), scale.interval());
        Vectors vectors = new Vectors(
                Vectors.scaled(values(x, source), length),
                Vectors.scaled(values(y, source), length),
                Vectors.scaled(values(u, source), factor),
                Vectors.scaled(values(v, source), factor));
        vectors.scale = scale;
        return vectors;
    }

    /** Row by row. */
    static double[] values(Plane plane, FieldSource source) {
        if (plane.size() > MOST_POINTS) {
            throw source.fault(
                    "an array of " + plane.shape() + " has more than " + MOST_POINTS + " numbers, which is the limit");
        }
        return IntStream.range(0, (int) plane.size())
                .mapToDouble(plane.values())
                .toArray();
    }

    /** Leaves out the numbers that pandas and R give to rows and columns. */
    private static Plane text(TextTable table, FieldSource source) {
        if (table.skippedLines() > 0) {
            source.caution(table.skippedLines() + " empty lines within " + table.name()
                    + " were passed over; write NaN for a row of gaps.");
        }
        if (Header.of(table, "x|u ?x").isPresent()) {
            throw new InputException(
                    table.name() + " is a table of points, not a matrix; give it alone, without a second file");
        }
        double[][] columns =
                IntStream.range(0, table.width()).mapToObj(table::column).toArray(double[][]::new);
        int top = counts(Arrays.stream(columns)
                        .mapToDouble(column -> column[0])
                        .dropWhile(Double::isNaN)
                        .toArray())
                ? 1
                : 0;
        int left = columns.length > 0 && counts(Arrays.copyOfRange(columns[0], top, table.rows())) ? 1 : 0;
        if (table.rows() <= top || columns.length <= left) {
            throw new InputException(table.name() + " holds no matrix");
        }
        int width = columns.length - left;
        return new Plane(table.rows() - top, width, i -> columns[left + i % width][top + i / width]);
    }

    private static boolean counts(double[] values) {
        return values.length > 3
                && (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }
}
