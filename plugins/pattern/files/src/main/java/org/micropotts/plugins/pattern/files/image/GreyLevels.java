package org.micropotts.plugins.pattern.files.image;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Progress;

/** Grey levels, read on demand so that a large image is not held twice. */
record GreyLevels(int width, int height, Lookup lookup, Progress progress) {

    /** Tells the user that a pass over the image has reached a row. */
    void report(String stage, int row) {
        progress.report(stage, (double) row / height);
    }

    /** Gives the level of a pixel. */
    interface Lookup {
        double at(int x, int y);
    }

    /** ImageJ marks the background of a floating-point image with NaN, which reads as black. */
    double at(int x, int y) {
        double level = lookup.at(x, y);
        return Double.isFinite(level) ? level : 0;
    }

    GreyLevels map(DoubleUnaryOperator change) {
        return new GreyLevels(width, height, (x, y) -> change.applyAsDouble(at(x, y)), progress);
    }

    /** Returns the least and greatest level over blocks of 2 × 2 pixels, which ignores single hot or dead pixels. */
    double[] range() {
        double[] all = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double[] blocks = all.clone();
        double[] above = new double[width];
        double[] row = new double[width];
        for (int y = 0; y < height; y++) {
            report("finding the range of grey", y);
            for (int x = 0; x < width; x++) {
                row[x] = at(x, y);
                all[0] = Math.min(all[0], row[x]);
                all[1] = Math.max(all[1], row[x]);
                if (x > 0 && y > 0) {
                    blocks[0] = Math.min(
                            blocks[0], Math.max(Math.max(row[x], row[x - 1]), Math.max(above[x], above[x - 1])));
                    blocks[1] = Math.max(
                            blocks[1], Math.min(Math.min(row[x], row[x - 1]), Math.min(above[x], above[x - 1])));
                }
            }
            System.arraycopy(row, 0, above, 0, width);
        }
        return blocks[1] > blocks[0] ? blocks : all;
    }

    GreyLevels blurred(double sigma) {
        if (8L * width * height > Runtime.getRuntime().maxMemory() / 2) {
            throw new ParameterException(
                    "crop", "the image is too large to smooth in the memory that Java may use; crop it");
        }
        int reach = (int) Math.ceil(3 * sigma);
        double[] weights = new double[2 * reach + 1];
        Arrays.setAll(weights, i -> StrictMath.exp(-0.5 * (i - reach) / sigma * (i - reach) / sigma));
        return blurredAndTransposed(weights).blurredAndTransposed(weights);
    }

    private GreyLevels blurredAndTransposed(double[] weights) {
        int reach = weights.length / 2;
        float[] result = new float[width * height];
        double[] row = new double[width];
        for (int y = 0; y < height; y++) {
            report("smoothing the image", y);
            for (int x = 0; x < width; x++) {
                row[x] = at(x, y);
            }
            for (int x = 0; x < width; x++) {
                double sum = 0;
                double weight = 0;
                for (int i = Math.max(0, x - reach); i <= Math.min(width - 1, x + reach); i++) {
                    sum += weights[i - x + reach] * row[i];
                    weight += weights[i - x + reach];
                }
                result[x * height + y] = (float) (sum / weight);
            }
        }
        int stride = height;
        return new GreyLevels(height, width, (x, y) -> result[y * stride + x], progress);
    }
}
