package org.micropotts.engine.work.field;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.InputFile;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FieldSums;
import org.micropotts.engine.input.InputFiles;

/** Cells as pairs of opposite Gaussian forces along x, in a field of 61 × 33 points that lie 1 µm apart. */
final class Dipoles {
    static final Grid GRID = new Grid(0, 0, 1, 61, 33);

    /** In µm, of every dipole. It is off the field's middle, so that a mirror image shows. */
    static final double Y = 14;

    /** In µm, from a dipole's middle to each of its forces. */
    static final double ARM = 5;

    private static final double WIDTH = 1.2;

    private Dipoles() {}

    /** The traction in kPa of a dipole whose ends pull inwards with a force in nN. */
    static Point traction(Point at, double x, double force) {
        return new Point(force * (spot(at, x - ARM) - spot(at, x + ARM)), 0);
    }

    private static double spot(Point at, double x) {
        return Math.exp(-Math.pow(at.minus(new Point(x, Y)).length() / WIDTH, 2) / 2) / (2 * Math.PI * WIDTH * WIDTH);
    }

    /** The rows of a table of a field. */
    static String rows(Grid grid, UnaryOperator<Point> field, String ending) {
        return IntStream.range(0, grid.size())
                .mapToObj(i -> new Point(grid.x(i % grid.columns()), grid.y(i / grid.columns())))
                .map(at -> {
                    Point vector = field.apply(at);
                    return at.x() + "," + at.y() + "," + vector.x() + "," + vector.y() + ending + "\n";
                })
                .collect(Collectors.joining());
    }

    static InputFile file(String name, String text) {
        return InputFiles.of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The trace of the force moment, which is −2·F·{@link #ARM} for a dipole. */
    static double moment(FieldSums sums) {
        return sums.traction().moment(0, 0) + sums.traction().moment(1, 1);
    }

    static List<String> warnings(List<String> notes) {
        return notes.stream()
                .filter(note -> note.startsWith(FieldResult.CAUTION))
                .toList();
    }
}
