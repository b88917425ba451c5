package org.micropotts.plugins.energy.formula;

import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.Place;

/** An image laid on the substrate with its middle at the origin. Beyond it, the grey level of its edge holds. */
record GreyField(GreyImage image, double pixelSize) {
    /** A camera of 14 bits or fewer fills no more of a 16-bit image. */
    private static final double DIM = 0.25;

    static GreyField of(InputFile file, @Nullable Double pixelSize, Notes notes) {
        GreyImage image = file.image(0);
        double side = pixelSize != null
                ? pixelSize
                : image.pixelSize()
                        .orElseThrow(() -> new ParameterException(
                                "pixel-size",
                                file.name() + " states no scale; give the side of a pixel, such as 0.1 um"));
        notes.derived("image-width", image.width() * side, "um");
        notes.derived("image-height", image.height() * side, "um");
        if (image.frames() > 1) {
            notes.warn(file.name() + " is a stack; only its first frame is used.");
        }
        GreyField field = new GreyField(image, side);
        if (image.white() > 255) {
            field.warnIfDim(file.name(), notes);
        }
        return field;
    }

    private void warnIfDim(String name, Notes notes) {
        double brightest = IntStream.range(0, image.width() * image.height())
                .mapToDouble(pixel -> grey(pixel % image.width(), pixel / image.width()))
                .max()
                .orElse(0);
        if (brightest < DIM) {
            notes.warn(String.format(
                    Locale.ROOT,
                    "In %s grey is at most %.2g, as 1 stands for the value %.0f. Scale the formula to match.",
                    name,
                    brightest,
                    image.white()));
        }
    }

    double at(Place place) {
        double u = Math.max(0, Math.min(image.width() - 1, place.x() / pixelSize + (image.width() - 1) / 2.0));
        double v = Math.max(0, Math.min(image.height() - 1, place.y() / pixelSize + (image.height() - 1) / 2.0));
        int top = (int) v;
        double upper = inRow(u, top);
        return upper + (v - top) * (inRow(u, Math.min(top + 1, image.height() - 1)) - upper);
    }

    private double inRow(double u, int row) {
        int left = (int) u;
        double first = grey(left, row);
        return first + (u - left) * (grey(Math.min(left + 1, image.width() - 1), row) - first);
    }

    /** ImageJ marks the background of a floating-point image with NaN. */
    private double grey(int column, int row) {
        double grey = image.grey(column, row);
        return Double.isNaN(grey) ? 0 : grey;
    }
}
