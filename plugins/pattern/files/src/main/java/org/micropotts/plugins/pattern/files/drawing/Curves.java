package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The curves of CAD programs as straight pieces. y runs up, so positive angles are anticlockwise. */
final class Curves {
    private static final int PIECES_PER_TURN = 180;

    private Curves() {}

    /** Exact for right angles, so that turned copies still abut. */
    static AffineTransformation rotation(double degrees) {
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double cos = StrictMath.cos(Math.toRadians(degrees));
        return degrees % 90 == 0
                ? AffineTransformation.rotationInstance(Math.rint(sin), Math.rint(cos))
                : AffineTransformation.rotationInstance(sin, cos);
    }

    /** Returns the angle from start anticlockwise to end, in (0, 2π]. */
    static double sweep(double start, double end) {
        double sweep = (end - start) % (2 * Math.PI);
        return sweep > 1e-6 ? sweep : sweep + 2 * Math.PI;
    }

    /** Samples an ellipse with the given half major axis and ratio of the axes. */
    static List<Coordinate> arc(Coordinate centre, Coordinate axis, double ratio, double start, double sweep) {
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / (2 * Math.PI) * PIECES_PER_TURN - 1e-6));
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            double along = StrictMath.cos(start + sweep * i / pieces);
            double aside = ratio * StrictMath.sin(start + sweep * i / pieces);
            points.add(Areas.point(
                    centre.x + along * axis.x - aside * axis.y, centre.y + along * axis.y + aside * axis.x));
        }
        if (Math.abs(sweep) > 2 * Math.PI - 1e-5) {
            points.set(pieces, points.get(0));
        }
        return points;
    }

    /** Samples one piece of a polyline. Its bulge is the tangent of a quarter of the angle that it turns through. */
    static List<Coordinate> bulged(Coordinate from, Coordinate to, double bulge) {
        if (Math.abs(bulge) < 1e-6 || from.equals2D(to)) {
            return List.of(from, to);
        }
        double offset = (1 / bulge - bulge) / 4;
        Coordinate centre = new Coordinate(
                (from.x + to.x) / 2 - offset * (to.y - from.y), (from.y + to.y) / 2 + offset * (to.x - from.x));
        List<Coordinate> points =
                arc(centre, new Coordinate(from.x - centre.x, from.y - centre.y), 1, 0, 4 * StrictMath.atan(bulge));
        points.set(0, from);
        points.set(points.size() - 1, to);
        return points;
    }
}
