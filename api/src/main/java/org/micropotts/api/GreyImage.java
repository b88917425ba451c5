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

    /** {@return the stored value of white, such as 255 or 65535; 1 in a floating-point image} */
    double white();

    /** {@return the side of a pixel in µm, if the file is calibrated} */
    OptionalDouble pixelSize();

    /** {@return the number of frames in the file} */
    int frames();
}
