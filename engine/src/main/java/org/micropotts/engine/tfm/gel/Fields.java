package org.micropotts.engine.tfm.gel;

import java.util.function.UnaryOperator;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/** Makes vector fields from functions. */
public final class Fields {
    private Fields() {}

    /** Evaluates a function of position at each point of a grid, row by row. */
    public static VectorField of(Grid grid, UnaryOperator<Point> function) {
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        for (int row = 0, i = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++, i++) {
                Point value = function.apply(new Point(grid.x(column), grid.y(row)));
                x[i] = value.x();
                y[i] = value.y();
            }
        }
        return new VectorField(grid, x, y);
    }

    /** The greatest magnitude in a field. */
    public static double peak(VectorField field) {
        double square = 0;
        for (int row = 0; row < field.grid().rows(); row++) {
            for (int column = 0; column < field.grid().columns(); column++) {
                square = Math.max(
                        square,
                        field.x(column, row) * field.x(column, row) + field.y(column, row) * field.y(column, row));
            }
        }
        return Math.sqrt(square);
    }
}
