package org.micropotts.plugins.gel.fem;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;

/** Carries fields between a regular grid and the nodes on top of the block. */
record SurfaceTransfer(AxisElements x, AxisElements y, Grid grid) {
    /** Adds a multiple of the nodal forces ∫φ·t dA. Between its points the traction is cubic. */
    void load(VectorField traction, double factor, double[][] forceX, double[][] forceY) {
        BandMatrix alongX = integrals(x, grid.x0(), grid.columns()).times(factor);
        BandMatrix alongY = integrals(y, grid.y0(), grid.rows());
        double[][] stressX = new double[grid.rows()][grid.columns()];
        double[][] stressY = new double[grid.rows()][grid.columns()];
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                stressX[row][column] = traction.x(column, row);
                stressY[row][column] = traction.y(column, row);
            }
        }
        Kronecker.addProductInPlane(alongX, alongY, stressX, forceX);
        Kronecker.addProductInPlane(alongX, alongY, stressY, forceY);
    }

    VectorField sample(double[][] nodalX, double[][] nodalY) {
        BandMatrix alongX = values(x, grid.x0(), grid.columns());
        BandMatrix alongY = values(y, grid.y0(), grid.rows());
        return new VectorField(grid, sample(alongX, alongY, nodalX), sample(alongX, alongY, nodalY));
    }

    private double[] sample(BandMatrix alongX, BandMatrix alongY, double[][] nodal) {
        double[][] rows = new double[grid.rows()][grid.columns()];
        Kronecker.addProductInPlane(alongX, alongY, nodal, rows);
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    private BandMatrix values(AxisElements axis, double first, int points) {
        double[][] values = new double[points][axis.nodes];
        for (int point = 0; point < points; point++) {
            axis.addShapes(first + point * grid.spacing(), 1, values[point]);
        }
        return new BandMatrix(values);
    }

    /** ∫φ·c dx for the interpolating function c of each point, piece by piece between points and elements' edges. */
    private BandMatrix integrals(AxisElements axis, double first, int points) {
        double[][] integrals = new double[points][axis.nodes];
        for (int point = 0; point < points; point++) {
            double centre = first + point * grid.spacing();
            double from = Math.max(axis.edges[0], centre - 2 * grid.spacing());
            double to = Math.min(axis.edges[axis.edges.length - 1], centre + 2 * grid.spacing());
            double[] cuts = DoubleStream.concat(
                            Arrays.stream(axis.edges),
                            IntStream.rangeClosed(-2, 2).mapToDouble(i -> centre + i * grid.spacing()))
                    .filter(cut -> cut >= from && cut <= to)
                    .sorted()
                    .toArray();
            for (int piece = 0; piece + 1 < cuts.length; piece++) {
                double length = cuts[piece + 1] - cuts[piece];
                for (int q = 0; q < AxisElements.GAUSS_POINTS.length; q++) {
                    double position = cuts[piece] + length * AxisElements.GAUSS_POINTS[q];
                    double weight = length
                            * AxisElements.GAUSS_WEIGHTS[q]
                            * catmullRom(Math.abs(position - centre) / grid.spacing());
                    axis.addShapes(position, weight, integrals[point]);
                }
            }
        }
        return new BandMatrix(integrals).transpose();
    }

    private static double catmullRom(double s) {
        return s < 1 ? 1 + s * s * (1.5 * s - 2.5) : -0.5 * (s - 1) * (s - 2) * (s - 2);
    }
}
