package org.micropotts.engine.model.motion;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/** A frame that moves with a cell: where its origin is, and the unit vector of its x axis. */
public record Pose(Point position, Point heading) {
    /** A vector on the substrate, seen from this frame. */
    public Point turn(Point vector) {
        return new Point(
                heading.x() * vector.x() + heading.y() * vector.y(),
                heading.x() * vector.y() - heading.y() * vector.x());
    }

    /** A position on the substrate, seen from this frame. */
    public Point place(Point point) {
        return turn(point.minus(position));
    }

    public List<Contour> place(List<Contour> contours) {
        return contours.stream()
                .map(contour ->
                        new Contour(contour.points().stream().map(this::place).toList()))
                .toList();
    }
}
