package org.micropotts.plugins.pattern.files.image;

import java.util.Arrays;

/**
 * The two tones of an image, by Otsu's method.
 *
 * @param dark the mean level of the darker pixels
 * @param bright that of the brighter ones; the same in an image of one level
 */
record Tones(double dark, double bright) {
    private static final int BINS = 1024;

    /** The median difference of two samples of Gaussian noise, in standard deviations. */
    private static final double MEDIAN_DIFFERENCE = 0.954;

    static Tones of(GreyLevels levels) {
        double[] range = levels.range();
        double step = (range[1] - range[0]) / (BINS - 1);
        if (step == 0) {
            return new Tones(range[0], range[0]);
        }
        long[] counts = new long[BINS];
        double total = 0;
        for (int y = 0; y < levels.height(); y++) {
            levels.report("finding the threshold", y);
            for (int x = 0; x < levels.width(); x++) {
                int bin = bin((levels.at(x, y) - range[0]) / step);
                counts[bin]++;
                total += bin;
            }
        }
        double pixels = (double) levels.width() * levels.height();
        Tones best = new Tones(range[0], range[1]);
        double bestSpread = 0;
        double below = 0;
        double sumBelow = 0;
        for (int bin = 0; bin < BINS - 1; bin++) {
            below += (double) counts[bin];
            sumBelow += (double) counts[bin] * bin;
            double dark = sumBelow / below;
            double bright = (total - sumBelow) / (pixels - below);
            double spread = below * (pixels - below) * (bright - dark) * (bright - dark);
            if (spread > bestSpread) {
                bestSpread = spread;
                best = new Tones(range[0] + dark * step, range[0] + bright * step);
            }
        }
        return best;
    }

    double middle() {
        return (dark + bright) / 2;
    }

    double contrast() {
        return bright - dark;
    }

    /** Estimates the standard deviation of the noisier tone from neighbouring pixels; 0 for a clean mask. */
    double noise(GreyLevels levels) {
        long[][] counts = new long[2][BINS];
        double step = 4 * contrast() / BINS;
        for (int y = 0; y < levels.height(); y += 1 + levels.height() / 512) {
            for (int x = 2; x < levels.width(); x++) {
                // Classify the pair by a third pixel, since selecting by its own levels would bias their difference.
                int tone = levels.at(x - 2, y) > middle() ? 1 : 0;
                double difference = Math.abs(levels.at(x, y) - levels.at(x - 1, y));
                counts[tone][bin(difference / step)]++;
            }
        }
        return Math.max(median(counts[0]), median(counts[1])) * step / MEDIAN_DIFFERENCE;
    }

    private static int median(long[] counts) {
        long left = Arrays.stream(counts).sum() / 2;
        int bin = 0;
        while (left > counts[bin]) {
            left -= counts[bin++];
        }
        return bin;
    }

    private static int bin(double position) {
        return Math.max(0, Math.min(BINS - 1, (int) (position + 0.5)));
    }
}
