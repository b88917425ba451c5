package org.micropotts.engine.contour;

import org.micropotts.api.geometry.Point;

/**
 * A point that moves along a circle.
 *
 * @param direction a unit vector
 * @param curvature positive for a turn that is clockwise in a picture
 */
record Heading(Point position, Point direction, double curvature) {
    /** Further on by a distance along the circle. */
    Heading after(double distance) {
        double turn = distance * curvature;
        double chord = Math.abs(turn) < 1e-6 ? distance : 2 * StrictMath.sin(turn / 2) / curvature;
        return new Heading(position.plus(direction.rotated(turn / 2).times(chord)), direction.rotated(turn), curvature);
    }

    /** How far a point lies ahead, along the tangent. */
    double aheadTo(Point point) {
        return (point.x() - position.x()) * direction.x() + (point.y() - position.y()) * direction.y();
    }
}
