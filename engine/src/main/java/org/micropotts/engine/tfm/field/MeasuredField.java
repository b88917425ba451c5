package org.micropotts.engine.tfm.field;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/**
 * A displacement from a file, in µm, with y down and without gaps.
 *
 * @param field the vectors, drift included
 * @param measured the points whose vectors were neither filled in here nor replaced by the program that wrote them
 * @param notes how the file was read
 * @param turning takes a position of the file to that in the field, or back
 * @param pixelSize of the images in µm, if the file states it
 */
public record MeasuredField(
        VectorField field, Mask measured, List<String> notes, UnaryOperator<Point> turning, OptionalDouble pixelSize) {
    public Point turnedOver(Point position) {
        return turning.apply(position);
    }

    /** Whether y points up in the file. */
    public boolean hadYUp() {
        return turnedOver(new Point(0, 1)).y() < turnedOver(new Point(0, 0)).y();
    }
}
