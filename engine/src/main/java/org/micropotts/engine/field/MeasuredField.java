package org.micropotts.engine.field;

import java.util.List;
import java.util.OptionalDouble;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/**
 * A displacement from a file, in µm, with y down and without gaps.
 *
 * @param field the vectors, drift included
 * @param measured the points whose vectors were neither filled in here nor replaced by the program that wrote them
 * @param notes how the file was read
 * @param mirror the y at which the file's positions were turned over, if they were
 */
public record MeasuredField(VectorField field, Mask measured, List<String> notes, OptionalDouble mirror) {
    /** Takes a position of the file to that in the field, or back. */
    public Point turnedOver(Point position) {
        return mirror.isEmpty() ? position : new Point(position.x(), 2 * mirror.getAsDouble() - position.y());
    }
}
