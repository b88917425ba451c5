package org.micropotts.plugins.output.figure;

import java.util.stream.Stream;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.plugins.output.format.FieldKind;

/** The size and place of the peak of a vector field. */
public final class FieldMeasures {
    private FieldMeasures() {}

    /** {@return the greatest magnitude; gaps in the field are passed over} */
    public static double peak(VectorField field) {
        Grid grid = field.grid();
        int index = strongest(field);
        return magnitude(field, index % grid.columns(), index / grid.columns());
    }

    /** {@return the greatest magnitude in any of some fields, which a shared colour scale must reach} */
    public static double peak(Stream<VectorField> fields) {
        return fields.mapToDouble(FieldMeasures::peak).max().orElseThrow();
    }

    /** {@return the peak of a stress, which the api gives in kPa} */
    public static double peakInPascal(VectorField stress) {
        return FieldKind.TRACTION.factor() * peak(stress);
    }

    /** {@return where the magnitude is greatest} */
    public static Point placeOfPeak(VectorField field) {
        Grid grid = field.grid();
        int index = strongest(field);
        return new Point(grid.x(index % grid.columns()), grid.y(index / grid.columns()));
    }

    private static int strongest(VectorField field) {
        int columns = field.grid().columns();
        int strongest = 0;
        double peak = -1;
        for (int i = 0; i < field.grid().size(); i++) {
            double magnitude = magnitude(field, i % columns, i / columns);
            if (magnitude > peak) {
                peak = magnitude;
                strongest = i;
            }
        }
        return strongest;
    }

    static double magnitude(VectorField field, int column, int row) {
        double x = field.x(column, row);
        double y = field.y(column, row);
        return Math.sqrt(x * x + y * y);
    }
}
