package org.micropotts.plugins.output.draw;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** A surface to draw on, in CSS pixels with y down. Colours are 0xAARRGGBB. */
public interface Canvas {
    /** Fills by the even-odd rule. */
    void fill(Shape shape, int colour);

    /** Fills and then outlines. */
    default void fill(Shape shape, int colour, Pen pen) {
        fill(shape, colour);
        stroke(shape, pen);
    }

    void stroke(Shape shape, Pen pen);

    /** Writes one line whose baseline passes through (x, y). */
    void text(String text, double x, double y, Lettering lettering);

    /** Stretches opaque pixels, given row by row, smoothly over a rectangle. */
    void image(int[] pixels, int columns, Rectangle2D place);

    /** Shows only that part of the drawing which lies in a rectangle. */
    void clipped(Rectangle2D window, Runnable drawing);
}
