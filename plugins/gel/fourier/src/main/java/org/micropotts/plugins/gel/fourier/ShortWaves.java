package org.micropotts.plugins.gel.fourier;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;

/**
 * The short-ranged part of the displacement, by FFT on a padded grid. A field is transformed as z = x + iy, and the
 * empty rows of the padding are neither stored nor transformed.
 */
final class ShortWaves {
    private final WaveSplit split;
    private final double spacing;
    private final int width;
    private final int height;
    private final DoubleFFT_1D alongY;
    private final double[][] rows;
    private final double[] right;
    private final double[] left;

    private ShortWaves(Grid grid, WaveSplit split, int gap) {
        this.split = split;
        spacing = grid.spacing();
        width = fastSize(grid.columns() + gap);
        height = fastSize(grid.rows() + gap);
        alongY = new DoubleFFT_1D(height);
        rows = new double[grid.rows()][2 * width];
        right = new double[2 * height];
        left = new double[2 * height];
    }

    /** Adds the displacement to x and y, with at least {@code gap} empty points between the load and its images. */
    static void add(VectorField traction, WaveSplit split, int gap, double[] x, double[] y) {
        new ShortWaves(traction.grid(), split, gap).solve(traction, x, y);
    }

    /**
     * The least even size, from the one given, that has no prime factor above 5; or a power of two if one is near, as its
     * transform is a third faster.
     */
    private static int fastSize(int least) {
        int power = 2 * Integer.highestOneBit(least - 1);
        if (power <= 1.1 * least) {
            return power;
        }
        long smooth = (1L << 14) * 6561 * 3125;
        int size = least + least % 2;
        while (smooth % size != 0) {
            size += 2;
        }
        return size;
    }

    private void solve(VectorField traction, double[] x, double[] y) {
        int columns = traction.grid().columns();
        DoubleFFT_1D alongX = width == height ? alongY : new DoubleFFT_1D(width);
        for (int row = 0; row < rows.length; row++) {
            boolean loaded = false;
            for (int column = 0; column < columns; column++) {
                rows[row][2 * column] = traction.x(column, row);
                rows[row][2 * column + 1] = traction.y(column, row);
                loaded |= rows[row][2 * column] != 0 || rows[row][2 * column + 1] != 0;
            }
            if (loaded) {
                alongX.complexForward(rows[row]);
            }
        }
        for (int i = 0; i <= width / 2; i++) {
            gather(i, right);
            gather((width - i) % width, left);
            respond(i);
            scatter(right, i);
            scatter(left, (width - i) % width);
        }
        for (int row = 0; row < rows.length; row++) {
            alongX.complexInverse(rows[row], false);
            for (int column = 0; column < columns; column++) {
                x[row * columns + column] += rows[row][2 * column];
                y[row * columns + column] += rows[row][2 * column + 1];
            }
        }
    }

    private void gather(int column, double[] line) {
        for (int row = 0; row < rows.length; row++) {
            line[2 * row] = rows[row][2 * column];
            line[2 * row + 1] = rows[row][2 * column + 1];
        }
        Arrays.fill(line, 2 * rows.length, line.length, 0);
        alongY.complexForward(line);
    }

    private void scatter(double[] line, int column) {
        alongY.complexInverse(line, false);
        for (int row = 0; row < rows.length; row++) {
            rows[row][2 * column] = line[2 * row];
            rows[row][2 * column + 1] = line[2 * row + 1];
        }
    }

    /** Applies the response to the columns ±kx: û(k) = ½(G_L + G_T)·ẑ(k) + ½(G_L − G_T)·e^(2iθ)·conj ẑ(−k). */
    private void respond(int i) {
        double kx = 2 * Math.PI * i / (width * spacing);
        double stepY = 2 * Math.PI / (height * spacing);
        double half = 0.5 / width / height;
        for (int j = 0; j <= height / 2; j++) {
            if (i == 0 && j == 0) {
                mix(0, 0, 0, 0, 0);
                continue;
            }
            double ky = j * stepY;
            double square = kx * kx + ky * ky;
            double k = Math.sqrt(square);
            double weight = half * (1 - split.longShare(k));
            double along = weight * split.layer().longitudinalResponse(k);
            double across = weight * split.layer().transverseResponse(k);
            double skew = (along - across) / square;
            double cosine = skew * (kx * kx - ky * ky);
            // At the Nyquist frequency k and −k coincide, so the coupling of x to y, which is odd in k, vanishes.
            double sine = 2 * i == width || 2 * j == height ? 0 : skew * 2 * kx * ky;
            int opposite = j == 0 ? 0 : height - j;
            mix(2 * j, 2 * opposite, along + across, cosine, sine);
            if (opposite != j) {
                mix(2 * opposite, 2 * j, along + across, cosine, -sine);
            }
        }
    }

    private void mix(int at, int opposite, double mean, double cosine, double sine) {
        double re = right[at];
        double im = right[at + 1];
        double oppositeRe = left[opposite];
        double oppositeIm = left[opposite + 1];
        right[at] = mean * re + cosine * oppositeRe + sine * oppositeIm;
        right[at + 1] = mean * im + sine * oppositeRe - cosine * oppositeIm;
        left[opposite] = mean * oppositeRe + cosine * re + sine * im;
        left[opposite + 1] = mean * oppositeIm + sine * re - cosine * im;
    }
}
