package org.micropotts.engine.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.InputFiles;

/** One asymmetric field of 13 × 9 points, 16 pixels of 0.125 µm apart, as files. */
final class Fixtures {
    static final int COLUMNS = 13;
    static final int ROWS = 9;
    static final FieldOptions PIXELS = new FieldOptions(0.125, null, null, null, null, FieldOptions.Spelling.FLAG);

    private Fixtures() {}

    /** Position and vector in pixels. */
    record Sample(int column, int row) {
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
}
