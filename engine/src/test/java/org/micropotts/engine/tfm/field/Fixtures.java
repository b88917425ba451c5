package org.micropotts.engine.tfm.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.tfm.gel.Fields;

/** One asymmetric field of 13 × 9 points, 16 pixels of 0.125 µm apart, as files. */
final class Fixtures {
    static final int COLUMNS = 13;
    static final int ROWS = 9;
    static final FieldOptions PIXELS =
            new FieldOptions(0.125, null, null, null, null, false, null, FieldOptions.Spelling.FLAG);

    private Fixtures() {}

    /** Position and vector in pixels. */
    record Sample(int column, int row) {
        /** Counted row by row. */
        static Sample at(int index) {
            return new Sample(index % COLUMNS, index / COLUMNS % ROWS);
        }

        double x() {
            return 32 + 16 * column;
        }

        double y() {
            return 16 + 16 * row;
        }

        double u() {
            return truth(x(), y()).x();
        }

        double v() {
            return truth(x(), y()).y();
        }

        boolean is(int atColumn, int atRow) {
            return column == atColumn && row == atRow;
        }
    }

    static Point truth(double x, double y) {
        return new Point(3 * Math.sin(x / 70 + y / 110), 1 + 2 * Math.cos(x / 90 - y / 60));
    }

    static String byRows(Function<Sample, String> line) {
        return IntStream.range(0, COLUMNS * ROWS)
                .mapToObj(i -> line.apply(new Sample(i % COLUMNS, i / COLUMNS)) + "\n")
                .collect(Collectors.joining());
    }

    static String byColumns(Function<Sample, String> line) {
        return IntStream.range(0, COLUMNS * ROWS)
                .mapToObj(i -> line.apply(new Sample(i / ROWS, i % ROWS)) + "\r\n")
                .collect(Collectors.joining());
    }

    static String join(String delimiter, double... values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(delimiter));
    }

    static String csv() {
        return "x_um,y_um,ux_um,uy_um\n" + byRows(s -> join(",", s.x() / 8, s.y() / 8, s.u() / 8, s.v() / 8));
    }

    static InputFile file(String text) {
        return InputFiles.of("field.txt", text.getBytes(StandardCharsets.UTF_8));
    }

    static MeasuredField read(String text, FieldOptions options) {
        return FieldReader.displacement(file(text), null, options);
    }

    /** Checks each vector, to a tolerance in pixels, wherever the grid starts. */
    static void assertField(MeasuredField read, double tolerance) {
        Grid grid = read.field().grid();
        assertEquals(List.of(COLUMNS, ROWS), List.of(grid.columns(), grid.rows()));
        assertEquals(2, grid.spacing(), 1e-9);
        for (int i = 0; i < grid.size(); i++) {
            Sample s = new Sample(i % COLUMNS, i / COLUMNS);
            assertEquals(s.u(), 8 * read.field().x(s.column, s.row), tolerance, s.toString());
            assertEquals(s.v(), 8 * read.field().y(s.column, s.row), tolerance, s.toString());
        }
    }

    static void assertRefused(String cause, org.junit.jupiter.api.function.Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }

    /** A .npy file of a matrix. */
    static byte[] npy(ToDoubleFunction<Sample> value) {
        return npy("<f8", false, "9, 13", i -> value.applyAsDouble(Sample.at(i)), COLUMNS * ROWS);
    }

    static byte[] npy(String type, boolean fortran, String shape, IntToDoubleFunction value, int count) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + shape + "), }\n";
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + count * (type.charAt(2) - '0'))
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1));
        bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, count).mapToDouble(value).forEach(number -> {
            switch (type.substring(1)) {
                case "f8" -> bytes.putDouble(number);
                case "f4" -> bytes.putFloat((float) number);
                case "u2" -> bytes.putShort((short) (int) number);
                default -> bytes.put((byte) (int) number);
            }
        });
        return bytes.array();
    }

    /** In pixels, with further options by their names. */
    static FieldOptions pixels(Map<String, Object> more) {
        return new FieldOptions(
                0.125,
                (Double) more.get("spacing"),
                (Boolean) more.get("up"),
                (Double) more.get("interval"),
                (Integer) more.get("frame"),
                more.containsKey("flip"),
                more.containsKey("columns")
                        ? List.of(String.valueOf(more.get("columns")).split(",", -1))
                        : null,
                FieldOptions.Spelling.FLAG);
    }

    static void assertNoted(String part, MeasuredField read) {
        assertTrue(read.notes().toString().contains(part), read.notes().toString());
    }

    /** Checks the vectors, their place and that nothing is in doubt. */
    static void assertClean(MeasuredField read) {
        assertField(read, 1e-5);
        assertEquals(new Grid(4, 2, 2, COLUMNS, ROWS), read.field().grid());
        assertFalse(read.notes().toString().contains("Caution"), read.notes().toString());
    }

    /** Changes a few bytes, half of the time near the start, or cuts the file off. */
    static void assertSurvivesDamage(
            byte[] bytes, FieldOptions options, int trials, ToIntFunction<Random> replacement) {
        Random random = new Random(7);
        for (int trial = 0; trial < trials; trial++) {
            byte[] damaged = Arrays.copyOf(bytes, trial % 10 == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
            for (int change = 0; change < 2; change++) {
                damaged[random.nextInt(Math.min(damaged.length, trial % 2 == 0 ? Integer.MAX_VALUE : 250))] =
                        (byte) replacement.applyAsInt(random);
            }
            try {
                assertTrue(Double.isFinite(
                        Fields.peak(FieldReader.displacement(InputFiles.of("damaged", damaged), null, options)
                                .field())));
            } catch (InputException refusal) {
                assertTrue(
                        String.valueOf(refusal.getMessage()).matches("(?s).*damaged.*|the gaps.*"),
                        refusal.getMessage());
            }
        }
    }
}
