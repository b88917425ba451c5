package org.micropotts.engine.potts.tracing;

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

    /** The distance along the circle to its point that is nearest to the given one; negative if that lies behind. */
    double distanceTo(Point point) {
        double ahead = aheadTo(point);
        return Math.abs(curvature) < 1e-9
                ? ahead
                : StrictMath.atan2(curvature * ahead, 1 - curvature * asideTo(point)) / curvature;
    }

    /** How far a point lies to the right of the circle, in a picture; to first order in that distance over the radius. */
    double rightTo(Point point) {
        double ahead = aheadTo(point);
        double aside = asideTo(point);
        return aside - curvature * (ahead * ahead + aside * aside) / 2;
    }

    private double asideTo(Point point) {
        return (point.y() - position.y()) * direction.x() - (point.x() - position.x()) * direction.y();
    }

    /** How far a point lies ahead, along the tangent. */
    double aheadTo(Point point) {
        return (point.x() - position.x()) * direction.x() + (point.y() - position.y()) * direction.y();
    }
}
