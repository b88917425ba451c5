package org.micropotts.api;

import java.util.OptionalDouble;

/** The brightness of an image as a viewer shows it. Transparency is applied, so that drawn parts stay distinct. */
public interface GreyImage {
    /** {@return the number of columns} */
    int width();

    /** {@return the number of rows} */
    int height();

    /**
     * Reads a pixel.
     *
     * @param column from 0, rightwards
     * @param row from 0, downwards
     * @return 0 for black to 1 for white; the pixels of a floating-point image keep their values
     */
    double grey(int column, int row);

    /**
     * Reads the number that the file holds for a pixel, which in a label image is the label.
     *
     * @param column from 0, rightwards
     * @param row from 0, downwards
     * @return the grey value or the index into the palette; 0xRRGGBB for a colour; NaN if the pixel is translucent
     * @since 1.1
     */
    default double stored(int column, int row) {
        return grey(column, row) * white();
    }

    /** {@return the stored value of white, such as 255 or 65535; 1 in a floating-point image} */
    double white();

    /** {@return the side of a pixel in µm, if the file is calibrated} */
    OptionalDouble pixelSize();

    /** {@return the number of frames in the file} */
    int frames();
}
