package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/** Vector fields as the tables that the commands read and write. */
final class FieldCsv {
    static final String TRACTION = "x_um,y_um,tx_Pa,ty_Pa";
    static final String DISPLACEMENT = "x_um,y_um,ux_um,uy_um";

    private FieldCsv() {}

    static String of(String header, Grid grid, UnaryOperator<Point> field) {
        return header + "\n"
                + IntStream.range(0, grid.size())
                        .mapToObj(i -> {
                            Point at = new Point(grid.x(i % grid.columns()), grid.y(i / grid.columns()));
                            return row(at, field.apply(at));
                        })
                        .collect(Collectors.joining());
    }

    static String row(Point at, Point vector) {
        return at.x() + "," + at.y() + "," + vector.x() + "," + vector.y() + "\n";
    }

    static List<double[]> rows(String csv) {
        return csv.lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** The relative distance of two fields, whose points have to agree up to a shift. */
    static double distance(String found, String expected) {
        List<double[]> a = rows(found);
        List<double[]> b = rows(expected);
        assertEquals(b.size(), a.size());
        double error = 0;
        double size = 0;
        for (int i = 0; i < a.size(); i++) {
            for (int axis = 0; axis < 2; axis++) {
                assertEquals(b.get(i)[axis] - b.get(0)[axis], a.get(i)[axis] - a.get(0)[axis], 1e-6);
                error += Math.pow(a.get(i)[2 + axis] - b.get(i)[2 + axis], 2);
                size += Math.pow(b.get(i)[2 + axis], 2);
            }
        }
        return Math.sqrt(error / size);
    }
}
