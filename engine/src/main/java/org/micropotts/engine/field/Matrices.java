package org.micropotts.engine.field;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;

/** Two matrices u and v in pixels, as pyTFM saves them: NumPy arrays or text. */
final class Matrices {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])([fi])([248])'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\((\\d{1,9})L?,\\s*(\\d{1,9})L?,?\\s*\\)");

    private Matrices() {}

    static boolean isNumPy(byte[] bytes) {
        return bytes.length > 12 && new String(bytes, 0, 6, StandardCharsets.ISO_8859_1).equals("\u0093NUMPY");
    }

    static Vectors read(InputFile uFile, InputFile vFile, Reading reading) {
        double[][] u = matrix(uFile, reading);
        double[][] v = matrix(vFile, reading);
        int columns = u[0].length;
        if (u.length != v.length || columns != v[0].length) {
            throw reading.fault("the matrix has " + u.length + " rows of " + columns + ", but " + vFile.name() + " has "
                    + v.length + " of " + v[0].length);
        }
        if (uFile.name().equals(vFile.name())) {
            throw reading.fault("the same file was given for u and for v");
        }
        Double spacing = reading.options.gridSpacing();
        if (spacing == null) {
            throw reading.fault("matrices have no coordinates; give the distance between their points, as in "
                    + reading.option("grid-spacing", "2 um")
                    + (reading.options.pixelSize() == null
                            ? ", and the size of a pixel, as in " + reading.option("pixel-size", "0.2 um")
                            : ""));
        }
        reading.note("Read as two matrices, u and v, with the first point at (0, 0).");
        double pixel = reading.length("");
        int size = u.length * columns;
        return new Vectors(
                IntStream.range(0, size)
                        .map(i -> i % columns)
                        .mapToDouble(column -> column * spacing)
                        .toArray(),
                IntStream.range(0, size)
                        .map(i -> i / columns)
                        .mapToDouble(row -> row * spacing)
                        .toArray(),
                Arrays.stream(u)
                        .flatMapToDouble(Arrays::stream)
                        .map(value -> value * pixel)
                        .toArray(),
                Arrays.stream(v)
                        .flatMapToDouble(Arrays::stream)
                        .map(value -> value * pixel)
                        .toArray());
    }

    private static double[][] matrix(InputFile file, Reading reading) {
        byte[] bytes = file.bytes();
        return isNumPy(bytes) ? numPy(file.name(), bytes) : text(new TextTable(file), reading);
    }

    /** Leaves out the numbers that pandas and R give to rows and columns. */
    private static double[][] text(TextTable table, Reading reading) {
        if (table.skippedLines() > 0) {
            reading.note("Caution: " + table.skippedLines() + " empty lines within " + table.name()
                    + " were passed over; write NaN for a row of gaps.");
        }
        if (Header.of(table, Set.of("x", "ux")).isPresent()) {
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
        return IntStream.range(top, table.rows())
                .mapToObj(row -> Arrays.stream(columns, left, columns.length)
                        .mapToDouble(column -> column[row])
                        .toArray())
                .toArray(double[][]::new);
    }

    private static boolean counts(double[] values) {
        return values.length > 3
                && (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }

    private static double[][] numPy(String name, byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int start = bytes[6] == 1 ? 10 : 12;
        int length = bytes[6] == 1 ? Short.toUnsignedInt(data.getShort(8)) : data.getInt(8);
        if (length < 0 || length > bytes.length - start) {
            throw new InputException(name + " is cut off within its NumPy header");
        }
        String header = new String(bytes, start, length, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find() || (type.group(2) + type.group(3)).equals("f2")) {
            throw new InputException(name + " is no two-dimensional array of float32, float64 or integers: "
                    + TextTable.quote(header.strip()));
        }
        int rows = Integer.parseInt(shape.group(1));
        int columns = Integer.parseInt(shape.group(2));
        int size = Integer.parseInt(type.group(3));
        if (rows == 0 || columns == 0 || (long) rows * columns * size > bytes.length - start - length) {
            throw new InputException(
                    name + " is empty or cut off: it should hold " + rows + " × " + columns + " numbers");
        }
        data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        boolean byColumns = header.replace(" ", "").contains("'fortran_order':True");
        IntToDoubleFunction number =
                switch (type.group(2) + size) {
                    case "f8" -> data::getDouble;
                    case "f4" -> data::getFloat;
                    case "i8" -> at -> (double) data.getLong(at);
                    case "i4" -> data::getInt;
                    default -> data::getShort;
                };
        double[][] matrix = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                matrix[row][column] = number.applyAsDouble(
                        start + length + size * (byColumns ? column * rows + row : row * columns + column));
            }
        }
        return matrix;
    }
}
