package org.micropotts.plugins.output.figure;

import java.util.List;
import java.util.Map;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.format.FieldKind;
import org.micropotts.plugins.output.format.Numbers;

/** A straight cut through fields, along one of the axes. */
public enum LineProfile {
    HORIZONTAL,
    VERTICAL;

    private static final int MOST_SAMPLES = 400;

    /** {@return the magnitudes of fields of one unit, by their labels, on the line through a point} */
    public Plot plot(Point through, FieldKind kind, List<Map.Entry<String, VectorField>> fields) {
        Plot plot = new Plot(this == HORIZONTAL ? "x (µm)" : "y (µm)", kind.label()).fromZero();
        for (int index = 0; index < fields.size(); index++) {
            VectorField field = fields.get(index).getValue();
            Grid grid = field.grid();
            int points = this == HORIZONTAL ? grid.columns() : grid.rows();
            int stride = 1 + (points - 1) / MOST_SAMPLES;
            double[] positions = new double[1 + (points - 1) / stride];
            double[] values = new double[positions.length];
            for (int i = 0; i < positions.length; i++) {
                positions[i] = this == HORIZONTAL ? grid.x(i * stride) : grid.y(i * stride);
                Point at = this == HORIZONTAL
                        ? new Point(positions[i], through.y())
                        : new Point(through.x(), positions[i]);
                values[i] = kind.factor() * field.at(at).length();
            }
            plot.line(fields.get(index).getKey(), Colours.curve(index), positions, values);
        }
        return plot;
    }

    /** {@return such as "Along y = 2.5 µm."} */
    public String caption(Point through) {
        double position = Math.round(100 * (this == HORIZONTAL ? through.y() : through.x())) / 100.0;
        return (this == HORIZONTAL ? "Along y = " : "Along x = ") + Numbers.readable(position) + " µm.";
    }
}
