package org.micropotts.engine.model.traction;

import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Traction;

/** What follows from the integrals of a traction in kPa, which {@link SummedTraction} finds. */
public final class TractionIntegrals {
    private TractionIntegrals() {}

    /** ∫|t| dA, in nN. */
    public static double totalForce(VectorField traction) {
        return new SummedTraction(traction).total().mean();
    }

    /** xx + yy of the contractile moment, in nN·µm: negative for contraction. */
    public static double trace(Traction traction) {
        return traction.moment(0, 0) + traction.moment(1, 1);
    }

    /** ½∫t·u dA, in nN·µm, for a displacement on the same grid. */
    public static double strainEnergy(VectorField traction, VectorField displacement) {
        Grid grid = traction.grid();
        double sum = 0;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                sum += traction.x(column, row) * displacement.x(column, row)
                        + traction.y(column, row) * displacement.y(column, row);
            }
        }
        return sum * grid.spacing() * grid.spacing() / 2;
    }

    /** Removes net force and torque, in proportion to |t|, so that no force appears where there was none. */
    public static VectorField balanced(VectorField traction) {
        SummedTraction sums = new SummedTraction(traction);
        double total = sums.total().mean();
        if (total == 0) {
            return traction;
        }
        Point centre = sums.centre();
        Point pull = sums.net().times(1 / total);
        double inertia = inertia(traction, centre);
        Grid grid = traction.grid();
        double twist = inertia > 1e-12 * total * grid.spacing() * grid.spacing() ? sums.torque() / inertia : 0;
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        for (int row = 0, i = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++, i++) {
                double weight = magnitude(traction.x(column, row), traction.y(column, row));
                x[i] = traction.x(column, row) - weight * (pull.x() - twist * (grid.y(row) - centre.y()));
                y[i] = traction.y(column, row) - weight * (pull.y() + twist * (grid.x(column) - centre.x()));
            }
        }
        return new VectorField(grid, x, y);
    }

    private static double magnitude(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** ∫|t| r² dA about the centre. */
    private static double inertia(VectorField traction, Point centre) {
        Grid grid = traction.grid();
        double sum = 0;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                double dx = grid.x(column) - centre.x();
                double dy = grid.y(row) - centre.y();
                sum += magnitude(traction.x(column, row), traction.y(column, row)) * (dx * dx + dy * dy);
            }
        }
        return sum * grid.spacing() * grid.spacing();
    }
}
