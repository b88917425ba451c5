package org.micropotts.plugins.output.figure;

import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Traction;

/** Numbers that sum up a vector field. */
public final class FieldMeasures {
    private FieldMeasures() {}

    /** {@return the greatest magnitude; gaps in the field are passed over} */
    public static double peak(VectorField field) {
        Grid grid = field.grid();
        int index = strongest(field);
        return magnitude(field, index % grid.columns(), index / grid.columns());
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

    /** {@return the integrals of a stress in kPa, with moments about the centre of its magnitude} */
    public static Traction asTraction(VectorField stress) {
        Grid grid = stress.grid();
        double patch = grid.spacing() * grid.spacing();
        double total = 0;
        Point net = new Point(0, 0);
        Point weighted = new Point(0, 0);
        double[][] moment = new double[2][2];
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                Point position = new Point(grid.x(column), grid.y(row));
                Point force = new Point(stress.x(column, row), stress.y(column, row)).times(patch);
                total += force.length();
                net = net.plus(force);
                weighted = weighted.plus(position.times(force.length()));
                addProduct(moment, position, force);
            }
        }
        if (total > 0) {
            addProduct(moment, weighted.times(-1 / total), net);
        }
        return new Integrals(
                stress,
                new Estimate(total, Double.NaN),
                net,
                moment[0][1] - moment[1][0],
                moment[0][0],
                (moment[0][1] + moment[1][0]) / 2,
                moment[1][1]);
    }

    private static void addProduct(double[][] moment, Point arm, Point force) {
        moment[0][0] += arm.x() * force.x();
        moment[0][1] += arm.x() * force.y();
        moment[1][0] += arm.y() * force.x();
        moment[1][1] += arm.y() * force.y();
    }

    private record Integrals(
            VectorField field, Estimate total, Point net, double torque, double xx, double xy, double yy)
            implements Traction {
        @Override
        public double moment(int i, int j) {
            return i != j ? xy : i == 0 ? xx : yy;
        }
    }
}
