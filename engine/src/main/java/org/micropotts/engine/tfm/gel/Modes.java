package org.micropotts.engine.tfm.gel;

import org.jtransforms.fft.DoubleFFT_1D;
import org.micropotts.api.gel.ElasticLayer;

/** The waves of a periodic grid, and a layer's response to each. The tables hold the quadrant kx, ky ≥ 0. */
final class Modes {
    final int width;
    final int height;
    final DoubleFFT_1D alongX;
    final DoubleFFT_1D alongY;
    final double[][] longitudinal;
    final double[][] transverse;

    /** Both sizes are even. */
    Modes(ElasticLayer layer, double spacing, int width, int height) {
        this.width = width;
        this.height = height;
        alongX = new DoubleFFT_1D(width);
        alongY = width == height ? alongX : new DoubleFFT_1D(height);
        longitudinal = new double[width / 2 + 1][height / 2 + 1];
        transverse = new double[width / 2 + 1][height / 2 + 1];
        double stepX = 2 * Math.PI / (width * spacing);
        double stepY = 2 * Math.PI / (height * spacing);
        for (int i = 0; i <= width / 2; i++) {
            for (int j = 0; j <= height / 2; j++) {
                double k = Math.sqrt(i * stepX * i * stepX + j * stepY * j * stepY);
                longitudinal[i][j] = layer.longitudinalResponse(k);
                transverse[i][j] = layer.transverseResponse(k);
            }
        }
        // A half-space yields without limit to a uniform load. Any finite value serves: it only adds a drift.
        transverse[0][0] = layer.transverseResponse(Math.min(stepX, stepY) / 4);
        longitudinal[0][0] = transverse[0][0];
    }

    /** The least number, from the one given, that has no prime factor above 5. */
    static int smooth(int least) {
        int size = least;
        while ((1L << 20) * 59049 * 78125 % size != 0) {
            size++;
        }
        return size;
    }

    /** The least even size, from the one given, at which the FFT is fast. */
    static int fastSize(int least) {
        return 2 * smooth((least + 1) / 2);
    }
}
