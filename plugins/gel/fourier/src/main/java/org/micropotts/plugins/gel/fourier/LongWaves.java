package org.micropotts.plugins.gel.fourier;

import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/**
 * The long-ranged part of the displacement. It is smooth, so the load is gathered on about 30² nodes, which act on each
 * other directly through a Green's function from quadrature over wave vectors.
 */
final class LongWaves {
    /** The number of nodes in Lagrange's interpolation along an axis. */
    private static final int ORDER = 6;

    private static final int WAVENUMBERS = 64;
    private static final int DIRECTIONS = 20;

    private final int columns;
    private final int rows;
    private final double[] greenXx;
    private final double[] greenXy;
    private final double[] greenYy;

    private LongWaves(Split split, double step, int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        greenXx = new double[columns * rows];
        greenXy = new double[columns * rows];
        greenYy = new double[columns * rows];
        for (int n = 0; n < WAVENUMBERS; n++) {
            // k grows as a square, since a thick layer's response changes near k = 1/h.
            double s = (n + 0.5) / WAVENUMBERS;
            double k = split.reach() * s * s;
            double dk = 2 * split.reach() * s / WAVENUMBERS;
            double weight = split.longShare(k) * k * dk / (2 * Math.PI * DIRECTIONS);
            addRing(
                    k * step,
                    weight * split.layer().longitudinalResponse(k),
                    weight * split.layer().transverseResponse(k));
        }
    }

    /** Adds the displacement to x and y. */
    static void add(VectorField traction, Split split, double[] x, double[] y) {
        Grid grid = traction.grid();
        double step = split.cutoff() / 2;
        Stencils alongX = new Stencils(grid.columns(), grid.spacing() / step);
        Stencils alongY = new Stencils(grid.rows(), grid.spacing() / step);
        double[][] forceX = new double[alongY.nodes][grid.columns()];
        double[][] forceY = new double[alongY.nodes][grid.columns()];
        for (int row = 0; row < grid.rows(); row++) {
            for (int n = 0; n < ORDER; n++) {
                double weight = alongY.weights[row][n] * grid.spacing() * grid.spacing();
                double[] lineX = forceX[alongY.first[row] + n];
                double[] lineY = forceY[alongY.first[row] + n];
                for (int column = 0; column < lineX.length; column++) {
                    lineX[column] += weight * traction.x(column, row);
                    lineY[column] += weight * traction.y(column, row);
                }
            }
        }
        double[][][] moved = new LongWaves(split, step, alongX.nodes, alongY.nodes)
                .convolve(alongX.gather(forceX), alongX.gather(forceY));
        alongY.addAcrossLines(alongX.interpolate(moved[0]), x);
        alongY.addAcrossLines(alongX.interpolate(moved[1]), y);
    }

    /** Adds the waves of one wavenumber. The four quadrants sum to products of cosines, or of sines. */
    private void addRing(double phasePerNode, double along, double across) {
        for (int d = 0; d < DIRECTIONS; d++) {
            Point direction = new Point(1, 0).rotated((d + 0.5) * Math.PI / 2 / DIRECTIONS);
            double xx = across + (along - across) * direction.x() * direction.x();
            double yy = across + (along - across) * direction.y() * direction.y();
            double xy = -(along - across) * direction.x() * direction.y();
            double[][] waveX = wave(phasePerNode * direction.x(), columns);
            double[][] waveY = wave(phasePerNode * direction.y(), rows);
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    double even = waveY[0][row] * waveX[0][column];
                    greenXx[row * columns + column] += xx * even;
                    greenYy[row * columns + column] += yy * even;
                    greenXy[row * columns + column] += xy * waveY[1][row] * waveX[1][column];
                }
            }
        }
    }

    /** Cosines and sines of the multiples of a phase. */
    private static double[][] wave(double phase, int count) {
        double cos = StrictMath.cos(phase);
        double sin = StrictMath.sin(phase);
        double[][] wave = new double[2][count];
        wave[0][0] = 1;
        for (int n = 1; n < count; n++) {
            wave[0][n] = wave[0][n - 1] * cos - wave[1][n - 1] * sin;
            wave[1][n] = wave[1][n - 1] * cos + wave[0][n - 1] * sin;
        }
        return wave;
    }

    private double[][][] convolve(double[][] forceX, double[][] forceY) {
        double[][][] moved = new double[2][rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int source = 0; source < rows; source++) {
                convolveLine(row - source, forceX[source], forceY[source], moved[0][row], moved[1][row]);
            }
        }
        return moved;
    }

    private void convolveLine(int down, double[] forceX, double[] forceY, double[] x, double[] y) {
        int start = Math.abs(down) * columns;
        for (int column = 0; column < columns; column++) {
            for (int source = 0; source < columns; source++) {
                int at = start + Math.abs(column - source);
                double xy = Integer.signum(down * (column - source)) * greenXy[at];
                x[column] += greenXx[at] * forceX[source] + xy * forceY[source];
                y[column] += xy * forceX[source] + greenYy[at] * forceY[source];
            }
        }
    }

    /** For each point along an axis, the nodes around it and their weights. */
    private static final class Stencils {
        final int nodes;
        final int[] first;
        final double[][] weights;

        Stencils(int points, double nodesPerPoint) {
            first = new int[points];
            weights = new double[points][ORDER];
            for (int point = 0; point < points; point++) {
                first[point] = (int) (point * nodesPerPoint);
                double position = point * nodesPerPoint - first[point] + (ORDER - 2) / 2.0;
                for (int n = 0; n < ORDER; n++) {
                    weights[point][n] = 1;
                    for (int other = 0; other < ORDER; other++) {
                        weights[point][n] *= other == n ? 1 : (position - other) / (n - other);
                    }
                }
            }
            nodes = first[points - 1] + ORDER;
        }

        double[][] gather(double[][] lines) {
            double[][] gathered = new double[lines.length][nodes];
            for (int line = 0; line < lines.length; line++) {
                for (int point = 0; point < first.length; point++) {
                    for (int n = 0; n < ORDER; n++) {
                        gathered[line][first[point] + n] += weights[point][n] * lines[line][point];
                    }
                }
            }
            return gathered;
        }

        double[][] interpolate(double[][] lines) {
            double[][] fine = new double[lines.length][first.length];
            for (int line = 0; line < lines.length; line++) {
                for (int point = 0; point < first.length; point++) {
                    for (int n = 0; n < ORDER; n++) {
                        fine[line][point] += weights[point][n] * lines[line][first[point] + n];
                    }
                }
            }
            return fine;
        }

        void addAcrossLines(double[][] lines, double[] field) {
            for (int point = 0; point < first.length; point++) {
                for (int n = 0; n < ORDER; n++) {
                    double[] line = lines[first[point] + n];
                    for (int column = 0; column < line.length; column++) {
                        field[point * line.length + column] += weights[point][n] * line[column];
                    }
                }
            }
        }
    }
}
