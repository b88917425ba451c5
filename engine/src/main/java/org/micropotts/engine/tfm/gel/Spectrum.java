package org.micropotts.engine.tfm.gel;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** The Fourier transform of a vector field, taken as z = x + iy. A field is an array of rows of pairs (x, y). */
final class Spectrum {
    private final Modes modes;
    private final double[][] columns;

    /** Transforms a field, which is zero beyond the rows given and beyond their ends. */
    Spectrum(Modes modes, int rows, IntFunction<double[]> field) {
        this.modes = modes;
        columns = new double[modes.width][2 * modes.height];
        double[] line = new double[2 * modes.width];
        for (int row = 0; row < rows; row++) {
            double[] values = field.apply(row);
            System.arraycopy(values, 0, line, 0, values.length);
            Arrays.fill(line, values.length, line.length, 0);
            modes.alongX.complexForward(line);
            for (int i = 0; i < modes.width; i++) {
                columns[i][2 * row] = line[2 * i];
                columns[i][2 * row + 1] = line[2 * i + 1];
            }
        }
        for (double[] column : columns) {
            modes.alongY.complexForward(column);
        }
    }

    /** Gives the top left corner of the field after each polarisation of each wave is scaled by gain(G). */
    double[][] filtered(DoubleUnaryOperator gain, int keptColumns, int keptRows) {
        double[][] rows = new double[keptRows][2 * modes.width];
        double[] line = new double[2 * modes.height];
        double[][] factors = new double[3][modes.height / 2 + 1];
        for (int i = 0; i <= modes.width / 2; i++) {
            tabulate(i, gain, factors);
            int opposite = (modes.width - i) % modes.width;
            for (int side = 0; side < (opposite == i ? 1 : 2); side++) {
                int column = side == 0 ? i : opposite;
                mix(columns[column], columns[side == 0 ? opposite : i], factors, 1 - 2 * side, line);
                modes.alongY.complexInverse(line, false);
                for (int row = 0; row < keptRows; row++) {
                    rows[row][2 * column] = line[2 * row];
                    rows[row][2 * column + 1] = line[2 * row + 1];
                }
            }
        }
        for (int row = 0; row < keptRows; row++) {
            modes.alongX.complexInverse(rows[row], false);
            rows[row] = Arrays.copyOf(rows[row], 2 * keptColumns);
        }
        return rows;
    }

    /** The factors of ẑ(k) and of the real and imaginary multiples of conj ẑ(−k), for one kx. */
    private void tabulate(int i, DoubleUnaryOperator gain, double[][] factors) {
        double half = 0.5 / modes.width / modes.height;
        double kx = (double) i * modes.height;
        for (int j = 0; j <= modes.height / 2; j++) {
            double ky = (double) j * modes.width;
            double along = half * gain.applyAsDouble(modes.longitudinal[i][j]);
            double across = half * gain.applyAsDouble(modes.transverse[i][j]);
            double skew = (along - across) / (i + j == 0 ? 1 : kx * kx + ky * ky);
            factors[0][j] = along + across;
            // The shortest waves have no direction. A mean gain keeps a filter and its inverse consistent there.
            boolean shortest = 2 * i == modes.width || 2 * j == modes.height;
            factors[1][j] = shortest ? 0 : skew * (kx * kx - ky * ky);
            factors[2][j] = shortest ? 0 : skew * 2 * kx * ky;
            if (shortest) {
                factors[0][j] = 2 * half * gain.applyAsDouble((modes.longitudinal[i][j] + modes.transverse[i][j]) / 2);
            }
        }
    }

    private void mix(double[] own, double[] opposite, double[][] factors, int sign, double[] line) {
        for (int j = 0; j < modes.height; j++) {
            int mirror = j == 0 ? 0 : modes.height - j;
            int quadrant = Math.min(j, mirror);
            double mean = factors[0][quadrant];
            double cosine = factors[1][quadrant];
            double sine = (j == quadrant ? sign : -sign) * factors[2][quadrant];
            line[2 * j] = mean * own[2 * j] + cosine * opposite[2 * mirror] + sine * opposite[2 * mirror + 1];
            line[2 * j + 1] = mean * own[2 * j + 1] + sine * opposite[2 * mirror] - cosine * opposite[2 * mirror + 1];
        }
    }

    /** Passes on the power along and across the wave vector, for each group (±kx, ±ky) with kx, ky > 0. */
    void forEachPower(CrossValidation sink) {
        for (int i = 1; i < modes.width / 2; i++) {
            double kx = (double) i * modes.height;
            double[] right = columns[i];
            double[] left = columns[modes.width - i];
            for (int j = 1; j < modes.height / 2; j++) {
                double ky = (double) j * modes.width;
                double total = 0;
                double excessAlong = 0;
                for (int sign = 1; sign >= -1; sign -= 2) {
                    int at = 2 * (sign > 0 ? j : modes.height - j);
                    int mirror = 2 * modes.height - at;
                    total += right[at] * right[at]
                            + right[at + 1] * right[at + 1]
                            + left[mirror] * left[mirror]
                            + left[mirror + 1] * left[mirror + 1];
                    excessAlong += (kx * kx - ky * ky) * (right[at] * left[mirror] - right[at + 1] * left[mirror + 1])
                            + sign * 2 * kx * ky * (right[at] * left[mirror + 1] + right[at + 1] * left[mirror]);
                }
                excessAlong /= kx * kx + ky * ky;
                sink.add(modes.longitudinal[i][j], total / 2 + excessAlong);
                sink.add(modes.transverse[i][j], total / 2 - excessAlong);
            }
        }
    }
}
