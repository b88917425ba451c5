package org.micropotts.engine.gel;

import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/** Integrals of a traction field in kPa. */
public final class Loads {
    private Loads() {}

    /** ∫|t| dA, in nN. */
    public static double totalForce(VectorField traction) {
        return integral(traction, (x, y, tx, ty) -> magnitude(tx, ty));
    }

    /** ∫t dA, in nN. */
    public static Point netForce(VectorField traction) {
        return new Point(integral(traction, (x, y, tx, ty) -> tx), integral(traction, (x, y, tx, ty) -> ty));
    }

    /** The centre of |t|, or of the grid if there is no traction. */
    static Point centre(VectorField traction) {
        double total = totalForce(traction);
        return total == 0
                ? traction.grid().bounds().centre()
                : new Point(
                        integral(traction, (x, y, tx, ty) -> x * magnitude(tx, ty)) / total,
                        integral(traction, (x, y, tx, ty) -> y * magnitude(tx, ty)) / total);
    }

    /** ∫r·t dA about the centre, in nN·µm: the trace of the contractile moment, negative for contraction. */
    public static double contractileMoment(VectorField traction) {
        Point centre = centre(traction);
        return integral(traction, (x, y, tx, ty) -> (x - centre.x()) * tx + (y - centre.y()) * ty);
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
        double total = totalForce(traction);
        if (total == 0) {
            return traction;
        }
        Point centre = centre(traction);
        Point pull = netForce(traction).times(1 / total);
        double torque = integral(traction, (x, y, tx, ty) -> (x - centre.x()) * ty - (y - centre.y()) * tx);
        double inertia = integral(
                traction,
                (x, y, tx, ty) -> magnitude(tx, ty)
                        * ((x - centre.x()) * (x - centre.x()) + (y - centre.y()) * (y - centre.y())));
        Grid grid = traction.grid();
        double twist = inertia > 1e-12 * total * grid.spacing() * grid.spacing() ? torque / inertia : 0;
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

    private static double integral(VectorField traction, Density density) {
        Grid grid = traction.grid();
        double sum = 0;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                double tx = traction.x(column, row);
                double ty = traction.y(column, row);
                if (tx != 0 || ty != 0) {
                    sum += density.at(grid.x(column), grid.y(row), tx, ty);
                }
            }
        }
        return sum * grid.spacing() * grid.spacing();
    }

    /** Vanishes where the traction does. */
    private interface Density {
        double at(double x, double y, double tx, double ty);
    }
}
