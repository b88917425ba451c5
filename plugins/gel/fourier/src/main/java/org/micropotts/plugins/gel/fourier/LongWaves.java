package org.micropotts.plugins.gel.fourier;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.micropotts.api.geometry.Grid;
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

    /** A fit loads the same few grids many times, so the latest Green's functions are kept. Each takes about 50 kB. */
    private static final Map<Nodes, LongWaves> KEPT = new ConcurrentHashMap<>();

    private static final int MOST_KEPT = 16;

    /** All that a Green's function depends on. */
    private record Nodes(WaveSplit split, double step, int across) {}

    /** The Green's function by the rows down and the columns right to another node, the latter from 1 − nodes on. */
    private final double[][] greenXx;

    private final double[][] greenXy;
    private final double[][] greenYy;

    private LongWaves(Nodes nodes) {
        WaveSplit split = nodes.split();
        double[][] xx = new double[nodes.across()][nodes.across()];
        double[][] xy = new double[nodes.across()][nodes.across()];
        double[] cosines = new double[DIRECTIONS];
        Arrays.setAll(cosines, d -> StrictMath.cos((d + 0.5) * Math.PI / 2 / DIRECTIONS));
        for (int n = 0; n < WAVENUMBERS; n++) {
            // k grows as a square, since a thick layer's response changes near k = 1/h.
            double s = (n + 0.5) / WAVENUMBERS;
            double k = split.reach() * s * s;
            double dk = 2 * split.reach() * s / WAVENUMBERS;
            double weight = split.longShare(k) * k * dk / (2 * Math.PI * DIRECTIONS);
            addRing(
                    k * nodes.step(),
                    cosines,
                    weight * split.layer().longitudinalResponse(k),
                    weight * split.layer().transverseResponse(k),
                    xx,
                    xy);
        }
        greenXx = mirrored(xx, 1);
        greenXy = mirrored(xy, -1);
        greenYy = mirrored(transposed(xx), 1);
    }

    /** Continues each line to the left, as an even or odd function. */
    private static double[][] mirrored(double[][] lines, int parity) {
        int middle = lines.length - 1;
        double[][] whole = new double[lines.length][2 * middle + 1];
        for (int row = 0; row < lines.length; row++) {
            double[] line = lines[row];
            Arrays.setAll(whole[row], i -> i < middle ? parity * line[middle - i] : line[i - middle]);
        }
        return whole;
    }

    /** Adds the displacement to x and y. */
    static void add(VectorField traction, WaveSplit split, double[] x, double[] y) {
        Grid grid = traction.grid();
        double step = split.cutoff() / 2;
        Stencils alongX = new Stencils(grid.columns(), grid.spacing() / step);
        Stencils alongY = new Stencils(grid.rows(), grid.spacing() / step);
        double[][][] force = new double[2][grid.rows()][grid.columns()];
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                force[0][row][column] = traction.x(column, row) * grid.spacing() * grid.spacing();
                force[1][row][column] = traction.y(column, row) * grid.spacing() * grid.spacing();
            }
        }
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        double[][][] moved = KEPT.computeIfAbsent(
                        new Nodes(split, step, Math.max(alongX.nodes, alongY.nodes)), LongWaves::new)
                .convolve(alongX.gather(alongY.gather(force[0])), alongX.gather(alongY.gather(force[1])));
        addRows(alongY.interpolate(alongX.interpolate(moved[0])), x);
        addRows(alongY.interpolate(alongX.interpolate(moved[1])), y);
    }

    private static void addRows(double[][] rows, double[] field) {
        for (int row = 0, at = 0; row < rows.length; row++) {
            for (double value : rows[row]) {
                field[at++] += value;
            }
        }
    }

    /** Adds the waves of one wavenumber. The four quadrants sum to products of cosines, or of sines. */
    private static void addRing(
            double phasePerNode, double[] cosines, double along, double across, double[][] xx, double[][] xy) {
        double[][][] waves = new double[DIRECTIONS][][];
        Arrays.setAll(waves, d -> wave(phasePerNode * cosines[d], xx.length));
        for (int d = 0; d < DIRECTIONS; d++) {
            // The sine of a direction is the cosine of its mirror image in the diagonal.
            int mirrored = DIRECTIONS - 1 - d;
            addProducts(across + (along - across) * cosines[d] * cosines[d], waves[mirrored][0], waves[d][0], xx);
            addProducts((across - along) * cosines[d] * cosines[mirrored], waves[mirrored][1], waves[d][1], xy);
        }
    }

    private static void addProducts(double factor, double[] ofRow, double[] ofColumn, double[][] sum) {
        for (int row = 0; row < sum.length; row++) {
            addTimes(factor * ofRow[row], ofColumn, sum[row]);
        }
    }

    private static void addTimes(double factor, double[] line, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * line[i];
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
        int rows = forceX.length;
        int columns = forceX[0].length;
        double[][][] moved = new double[2][rows][columns];
        for (int source = 0; source < rows; source++) {
            for (int from = 0; from < columns; from++) {
                if (forceX[source][from] != 0 || forceY[source][from] != 0) {
                    for (int row = 0; row < rows; row++) {
                        addLine(
                                row - source,
                                from,
                                forceX[source][from],
                                forceY[source][from],
                                moved[0][row],
                                moved[1][row]);
                    }
                }
            }
        }
        return moved;
    }

    private void addLine(int down, int source, double forceX, double forceY, double[] x, double[] y) {
        double[] xx = greenXx[Math.abs(down)];
        double[] xy = greenXy[Math.abs(down)];
        double[] yy = greenYy[Math.abs(down)];
        double mixedX = Integer.signum(down) * forceX;
        double mixedY = Integer.signum(down) * forceY;
        int first = greenXx.length - 1 - source;
        for (int column = 0; column < x.length; column++) {
            x[column] += xx[first + column] * forceX + xy[first + column] * mixedY;
            y[column] += xy[first + column] * mixedX + yy[first + column] * forceY;
        }
    }

    private static double[][] transposed(double[][] lines) {
        double[][] columns = new double[lines[0].length][lines.length];
        for (int line = 0; line < lines.length; line++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][line] = lines[line][column];
            }
        }
        return columns;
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

        /** Turns a line for each point into a column for each node. */
        double[][] gather(double[][] lines) {
            double[][] gathered = new double[nodes][lines[0].length];
            for (int point = 0; point < first.length; point++) {
                for (int n = 0; n < ORDER; n++) {
                    addTimes(weights[point][n], lines[point], gathered[first[point] + n]);
                }
            }
            return transposed(gathered);
        }

        /** Turns a column for each node into a line for each point. */
        double[][] interpolate(double[][] columns) {
            double[][] lines = transposed(columns);
            double[][] fine = new double[first.length][columns.length];
            for (int point = 0; point < first.length; point++) {
                for (int n = 0; n < ORDER; n++) {
                    addTimes(weights[point][n], lines[first[point] + n], fine[point]);
                }
            }
            return fine;
        }
    }
}
