package org.micropotts.engine.input.image;

import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Map;

/**
 * Compressed 16-bit TIFF files usually store each sample as its difference from the one to its left. The JDK's reader
 * undoes that for 8 bits only, so it is given the file without the tag that says so, and the sums are taken here.
 */
final class Differencing {
    private Differencing() {}

    static boolean isUsedBy(TiffTags frame) {
        return frame.number(TiffTags.PREDICTOR, 1) == 2 && frame.number(TiffTags.BITS_PER_SAMPLE, 1) >= 16;
    }

    static byte[] hidden(TiffTags frame) throws IOException {
        return ClassicTiff.of(frame, Map.of(TiffTags.PREDICTOR, 1L));
    }

    static void undo(WritableRaster raster, TiffTags frame) {
        int run = (int) frame.number(TiffTags.TILE_WIDTH, raster.getWidth());
        // The reader has already turned each difference of a white-is-zero file into its complement.
        int complemented = frame.number(TiffTags.PHOTOMETRIC, 1) == 0 ? 1 : 0;
        int[] row = new int[raster.getWidth()];
        for (int band = 0; band < raster.getNumBands(); band++) {
            for (int y = 0; y < raster.getHeight(); y++) {
                raster.getSamples(0, y, row.length, 1, band, row);
                for (int x = 1; x < row.length; x++) {
                    row[x] += x % run == 0 ? 0 : row[x - 1] + complemented;
                }
                raster.setSamples(0, y, row.length, 1, band, row);
            }
        }
    }
}
