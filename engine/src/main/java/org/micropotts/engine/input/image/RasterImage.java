package org.micropotts.engine.input.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputException;

/** The brightness of a decoded image. It reads stored samples, because {@code getRGB} bends grey levels by a gamma. */
final class RasterImage implements GreyImage {
    private static final int FIRST_TRANSPOSED = 5;

    private final String name;
    private final Raster raster;
    private final ColorModel colours;
    private final int orientation;
    private final Calibration calibration;
    private final int frames;
    private final double[] fullScale;
    private final boolean unsigned32;
    private final double backdrop;

    /** The orientation is TIFF's and Exif's, from 1 to 8. */
    RasterImage(
            String name, BufferedImage image, boolean signed, int orientation, Calibration calibration, int frames) {
        this.name = name;
        this.raster = image.getRaster();
        this.colours = image.getColorModel();
        this.orientation = orientation >= 1 && orientation <= 8 ? orientation : 1;
        this.calibration = calibration;
        this.frames = frames;
        int type = raster.getTransferType();
        boolean floating = type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE;
        fullScale = Arrays.stream(raster.getSampleModel().getSampleSize())
                .mapToDouble(bits -> floating ? 1 : Math.pow(2, type == DataBuffer.TYPE_SHORT ? bits - 1 : bits) - 1)
                .toArray();
        unsigned32 = !signed
                && type == DataBuffer.TYPE_INT
                && raster.getSampleModel().getSampleSize(0) == 32;
        backdrop = colours.hasAlpha() ? contrastingBackdrop() : 0;
    }

    /** White behind a dark drawing and black behind a bright one. */
    private double contrastingBackdrop() {
        double brightness = 0;
        for (int y = 0; y < raster.getHeight(); y++) {
            for (int x = 0; x < raster.getWidth(); x++) {
                brightness += opacity(x, y) * (luma(x, y) - 0.5);
            }
        }
        return brightness < 0 ? 1 : 0;
    }

    @Override
    public int width() {
        return orientation >= FIRST_TRANSPOSED ? raster.getHeight() : raster.getWidth();
    }

    @Override
    public int height() {
        return orientation >= FIRST_TRANSPOSED ? raster.getWidth() : raster.getHeight();
    }

    @Override
    public double grey(int column, int row) {
        int x = storedX(column, row);
        int y = storedY(column, row);
        if (!colours.hasAlpha()) {
            return luma(x, y);
        }
        double opacity = opacity(x, y);
        return opacity * luma(x, y) + (1 - opacity) * backdrop;
    }

    @Override
    public double stored(int column, int row) {
        int x = storedX(column, row);
        int y = storedY(column, row);
        double first = value(x, y, 0);
        if (colours instanceof IndexColorModel) {
            return first;
        } else if (colours.hasAlpha() && opacity(x, y) < 1) {
            return Double.NaN;
        } else if (colours.getNumColorComponents() < 3 || (first == value(x, y, 1) && first == value(x, y, 2))) {
            return first;
        }
        return 65536 * Math.rint(255 * sample(x, y, 0))
                + 256 * Math.rint(255 * sample(x, y, 1))
                + Math.rint(255 * sample(x, y, 2));
    }

    private int storedX(int column, int row) {
        int x = orientation >= FIRST_TRANSPOSED ? row : column;
        return orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8
                ? raster.getWidth() - 1 - x
                : x;
    }

    private int storedY(int column, int row) {
        int y = orientation >= FIRST_TRANSPOSED ? column : row;
        return orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7
                ? raster.getHeight() - 1 - y
                : y;
    }

    private double luma(int x, int y) {
        if (colours instanceof IndexColorModel palette) {
            int index = raster.getSample(x, y, 0);
            return luma(palette.getRed(index), palette.getGreen(index), palette.getBlue(index)) / 255;
        }
        if (colours.getNumColorComponents() < 3) {
            return sample(x, y, 0);
        }
        double luma = luma(sample(x, y, 0), sample(x, y, 1), sample(x, y, 2));
        return colours.getColorSpace().getType() == ColorSpace.TYPE_CMYK ? (1 - luma) * (1 - sample(x, y, 3)) : luma;
    }

    private static double luma(double red, double green, double blue) {
        return (299 * red + 587 * green + 114 * blue) / 1000;
    }

    private double opacity(int x, int y) {
        return colours instanceof IndexColorModel palette
                ? palette.getAlpha(raster.getSample(x, y, 0)) / 255.0
                : sample(x, y, colours.getNumColorComponents());
    }

    private double sample(int x, int y, int band) {
        return value(x, y, band) / fullScale[band];
    }

    private double value(int x, int y, int band) {
        return unsigned32
                ? (double) Integer.toUnsignedLong(raster.getSample(x, y, band))
                : raster.getSampleDouble(x, y, band);
    }

    @Override
    public double white() {
        return colours instanceof IndexColorModel ? 255 : fullScale[0];
    }

    @Override
    public OptionalDouble pixelSize() {
        if (Double.isNaN(calibration.width())) {
            return OptionalDouble.empty();
        }
        if (Math.abs(calibration.height() / calibration.width() - 1) > 0.005) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s has pixels of %.4g × %.4g µm; resample it to square pixels, or give pixel-size",
                    name,
                    calibration.width(),
                    calibration.height()));
        }
        return OptionalDouble.of(calibration.width());
    }

    @Override
    public int frames() {
        return frames;
    }
}
