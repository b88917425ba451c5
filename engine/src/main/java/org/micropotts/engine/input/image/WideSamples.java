package org.micropotts.engine.input.image;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Map;

/**
 * TIFF samples that the JDK cannot read: those of 64 bits, which NumPy writes by default, half-precision
 * ones, and those behind the floating-point predictor. The JDK decompresses them as an 8-bit image that is so many times wider.
 */
final class WideSamples {
    private static final int DIFFERENCES = 2;
    /** Each row holds the first bytes of all its samples, then the second bytes and so on, as differences of bytes. */
    private static final int BYTE_DIFFERENCES = 3;

    private WideSamples() {}

    static boolean areUsedBy(TiffTags frame) {
        return size(frame) == 8
                || (size(frame) == 2 && frame.number(TiffTags.SAMPLE_FORMAT, 1) == TiffTags.FLOATING)
                || (size(frame) == 4 && frame.number(TiffTags.PREDICTOR, 1) == BYTE_DIFFERENCES);
    }

    static byte[] asBytes(TiffTags frame) throws IOException {
        if (frame.number(TiffTags.SAMPLES_PER_PIXEL, 1) != 1) {
            throw new IOException("it has several channels of " + 8 * size(frame) + " bits");
        }
        return ClassicTiff.of(
                frame,
                Map.of(
                        TiffTags.WIDTH,
                        size(frame) * paddedWidth(frame),
                        TiffTags.TILE_WIDTH,
                        size(frame) * (long) frame.number(TiffTags.TILE_WIDTH, 0),
                        TiffTags.BITS_PER_SAMPLE,
                        8L,
                        TiffTags.SAMPLE_FORMAT,
                        (long) TiffTags.UNSIGNED,
                        TiffTags.PHOTOMETRIC,
                        1L,
                        TiffTags.PREDICTOR,
                        1L));
    }

    /** The width to decode: whole tiles, since the floating-point predictor spreads a sample over its tile's row. */
    private static long paddedWidth(TiffTags frame) {
        return (long) Math.ceil(frame.number(TiffTags.WIDTH, 0) / run(frame)) * run(frame);
    }

    /** Joins the bytes to a floating-point image. */
    static BufferedImage joined(Raster bytes, TiffTags frame) {
        ColorModel grey = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, DataBuffer.TYPE_DOUBLE);
        int width = (int) frame.number(TiffTags.WIDTH, 0);
        WritableRaster raster = grey.createCompatibleWritableRaster(width, bytes.getHeight());
        int size = size(frame);
        int run = run(frame);
        int predictor = (int) frame.number(TiffTags.PREDICTOR, 1);
        int format = (int) frame.number(TiffTags.SAMPLE_FORMAT, TiffTags.UNSIGNED);
        boolean whiteIsZero = frame.number(TiffTags.PHOTOMETRIC, 1) == 0;
        boolean littleEndian = frame.order() == ByteOrder.LITTLE_ENDIAN;
        int[] row = new int[size * run];
        for (int y = 0; y < bytes.getHeight(); y++) {
            for (int left = 0; left < width; left += run) {
                bytes.getSamples(size * left, y, row.length, 1, 0, row);
                for (int i = 1; predictor == BYTE_DIFFERENCES && i < row.length; i++) {
                    row[i] = (row[i] + row[i - 1]) & 0xFF;
                }
                long previous = 0;
                for (int x = 0; x < Math.min(run, width - left); x++) {
                    long bits = 0;
                    for (int b = 0; b < size; b++) {
                        bits = (bits << 8)
                                | row[
                                        predictor == BYTE_DIFFERENCES
                                                ? b * run + x
                                                : x * size + (littleEndian ? size - 1 - b : b)];
                    }
                    previous = predictor == DIFFERENCES ? previous + bits : bits;
                    double value = value(previous, size, format);
                    raster.setSample(left + x, y, 0, whiteIsZero ? 1 - value : value);
                }
            }
        }
        return new BufferedImage(grey, raster, false, null);
    }

    private static double value(long bits, int size, int format) {
        if (format == TiffTags.FLOATING && size == 2) {
            int exponent = (int) (bits >> 10) & 31;
            double magnitude = exponent == 31
                    ? Double.NaN
                    : Math.scalb((bits & 1023) + (exponent == 0 ? 0 : 1024.0), Math.max(1, exponent) - 25);
            return (bits & 0x8000) == 0 ? magnitude : -magnitude;
        } else if (format == TiffTags.FLOATING) {
            return size == 8 ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
        }
        return (double) bits + (format == TiffTags.UNSIGNED && bits < 0 ? 0x1p64 : 0);
    }

    /** The samples in a row of a tile or strip. A predictor starts anew in each. */
    private static int run(TiffTags frame) {
        return (int) frame.number(TiffTags.TILE_WIDTH, frame.number(TiffTags.WIDTH, 0));
    }

    private static int size(TiffTags frame) {
        return (int) frame.number(TiffTags.BITS_PER_SAMPLE, 1) / 8;
    }
}
