package org.micropotts.engine.model.traction;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Traction;

/** A stress field with its integrals, found in one pass. */
public final class SummedTraction implements Traction {
    private final VectorField field;
    private final Estimate total;
    private final Point net;
    private final Point centre;

    /** ∫ r⊗t dA about the centre. */
    private final double[][] moment = new double[2][2];

    /** Of a field in kPa whose error is not known. */
    public SummedTraction(VectorField field) {
        this(field, Double.NaN);
    }

    /** The error is that of the total force. */
    public SummedTraction(VectorField field, double error) {
        this(field, total -> new Estimate(total, error), null);
    }

    /** Of moving cells, with the mean of their total forces. That of the mean field is smaller, as forces that move about cancel in it. */
    public SummedTraction(VectorField field, Estimate total) {
        this(field, ofField -> total, null);
    }

    /** With torque and moment about a given point. */
    public SummedTraction(VectorField field, Point centre) {
        this(field, total -> new Estimate(total, Double.NaN), centre);
    }

    private SummedTraction(VectorField field, DoubleFunction<Estimate> reported, @Nullable Point given) {
        this.field = field;
        Grid grid = field.grid();
        double magnitude = 0;
        double[] force = new double[2];
        double[] weighted = new double[2];
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                double tx = field.x(column, row);
                double ty = field.y(column, row);
                if (tx != 0 || ty != 0) {
                    double size = Math.sqrt(tx * tx + ty * ty);
                    magnitude += size;
                    force[0] += tx;
                    force[1] += ty;
                    for (int i = 0; i < 2; i++) {
                        double position = i == 0 ? grid.x(column) : grid.y(row);
                        weighted[i] += position * size;
                        moment[i][0] += position * tx;
                        moment[i][1] += position * ty;
                    }
                }
            }
        }
        DoubleUnaryOperator integral = sum -> sum * grid.spacing() * grid.spacing();
        double ofField = integral.applyAsDouble(magnitude);
        total = reported.apply(ofField);
        net = new Point(integral.applyAsDouble(force[0]), integral.applyAsDouble(force[1]));
        centre = given != null
                ? given
                : magnitude == 0
                        ? grid.bounds().centre()
                        : new Point(
                                integral.applyAsDouble(weighted[0]) / ofField,
                                integral.applyAsDouble(weighted[1]) / ofField);
        for (int j = 0; j < 2; j++) {
            moment[0][j] = integral.applyAsDouble(moment[0][j] - centre.x() * force[j]);
            moment[1][j] = integral.applyAsDouble(moment[1][j] - centre.y() * force[j]);
        }
    }

    @Override
    public VectorField field() {
        return field;
    }

    @Override
    public Estimate total() {
        return total;
    }

    @Override
    public Point net() {
        return net;
    }

    /** Unless it was given, the centre of the stress's magnitude, or of the grid if there is no stress. */
    public Point centre() {
        return centre;
    }

    @Override
    public double torque() {
        return moment[0][1] - moment[1][0];
    }

    @Override
    public double moment(int i, int j) {
        return (moment[i][j] + moment[j][i]) / 2;
    }
}
