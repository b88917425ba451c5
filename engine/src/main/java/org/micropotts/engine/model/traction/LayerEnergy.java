package org.micropotts.engine.model.traction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;

/**
 * The strain energy of a traction on an endless layer, ½∫ t̂*·G·t̂ d²k/4π², from its spectrum alone. That is many times
 * quicker than solving a gel. It belongs to one thread.
 */
public final class LayerEnergy {
    /** The period of the transform, in widths of the traction's grid. */
    private static final double PADDING = 1.8;

    private final ElasticLayer layer;
    private @Nullable Transform transform;

    public LayerEnergy(ElasticLayer layer) {
        this.layer = layer;
    }

    /** In nN·µm, for a traction in kPa. As for the gel, its remainder of net force and torque is removed. */
    public double of(VectorField traction) {
        Grid grid = traction.grid();
        int least = (int) (PADDING * Math.max(grid.columns(), grid.rows()));
        int power = 2 * Integer.highestOneBit(least - 1);
        int size = 3 * power / 4 >= least ? 3 * power / 4 : power;
        if (transform == null || transform.size != size || transform.spacing != grid.spacing()) {
            transform = new Transform(layer, size, grid.spacing());
        }
        return transform.energy(TractionIntegrals.balanced(traction));
    }

    /** Transforms a field as z = x + iy. Tables are over the quadrant kx, ky ≥ 0. */
    private static final class Transform {
        final int size;
        final double spacing;
        private final DoubleFFT_1D fft;
        /** The weights of |ẑ(k)|², and of the real and imaginary parts of ẑ(k)·ẑ(−k). */
        private final double[][] mean;

        private final double[][] cosine;
        private final double[][] sine;

        Transform(ElasticLayer layer, int size, double spacing) {
            this.size = size;
            this.spacing = spacing;
            fft = new DoubleFFT_1D(size);
            mean = new double[size / 2 + 1][size / 2 + 1];
            cosine = new double[size / 2 + 1][size / 2 + 1];
            sine = new double[size / 2 + 1][size / 2 + 1];
            for (int i = 0; i <= size / 2; i++) {
                for (int j = i == 0 ? 1 : 0; j <= size / 2; j++) {
                    double square = i * i + j * j;
                    double k = 2 * Math.PI * Math.sqrt(square) / (size * spacing);
                    // The periodic images add an error in 1/period³. The even waves alone have half the period and
                    // eight times that error, so these weights cancel it.
                    double weight = (i % 2 + j % 2 == 0 ? 4 : 8) / 7.0 * spacing * spacing / (4.0 * size * size);
                    double along = weight * layer.longitudinalResponse(k);
                    double across = weight * layer.transverseResponse(k);
                    mean[i][j] = along + across;
                    cosine[i][j] = (along - across) * (i * i - j * j) / square;
                    sine[i][j] = (along - across) * 2 * i * j / square;
                }
            }
        }

        double energy(VectorField traction) {
            double[][] rows = new double[traction.grid().rows()][2 * size];
            for (int row = 0; row < rows.length; row++) {
                for (int column = 0; column < traction.grid().columns(); column++) {
                    rows[row][2 * column] = traction.x(column, row);
                    rows[row][2 * column + 1] = traction.y(column, row);
                }
                fft.complexForward(rows[row]);
            }
            double[] right = new double[2 * size];
            double[] left = new double[2 * size];
            double sum = 0;
            for (int i = 0; i <= size / 2; i++) {
                transformColumn(rows, i, right);
                transformColumn(rows, (size - i) % size, left);
                sum += ofColumns(i, right, left) / (i == 0 || 2 * i == size ? 2 : 1);
            }
            return sum;
        }

        private void transformColumn(double[][] rows, int column, double[] line) {
            Arrays.fill(line, 0);
            for (int row = 0; row < rows.length; row++) {
                line[2 * row] = rows[row][2 * column];
                line[2 * row + 1] = rows[row][2 * column + 1];
            }
            fft.complexForward(line);
        }

        /** The energy of the waves with ±kx. */
        private double ofColumns(int i, double[] right, double[] left) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                int mirror = j == 0 ? 0 : size - j;
                int at = Math.min(j, mirror);
                double a = right[2 * j];
                double b = right[2 * j + 1];
                double c = left[2 * mirror];
                double d = left[2 * mirror + 1];
                sum += mean[i][at] * (a * a + b * b + c * c + d * d)
                        + 2 * cosine[i][at] * (a * c - b * d)
                        + (j == at ? 2 : -2) * sine[i][at] * (a * d + b * c);
            }
            return sum;
        }
    }
}
