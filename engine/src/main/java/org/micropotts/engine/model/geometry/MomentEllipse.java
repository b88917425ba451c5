package org.micropotts.engine.model.geometry;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/**
 * The ellipse with the centroid and the second moments of a shape.
 *
 * @param aspectRatio the long axis over the short one
 * @param orientation of the long axis, in radians from x towards y, between −π/2 and π/2
 */
public record MomentEllipse(Point centroid, double aspectRatio, double orientation) {
    /** Of an outline with its holes, by Green's theorem. */
    public static MomentEllipse of(List<Contour> contours) {
        // Sums about a point of the shape keep their digits, however far it lies from the origin.
        Point origin = contours.get(0).points().get(0);
        double area = 0;
        double x = 0;
        double y = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (Contour contour : contours) {
            List<Point> points = contour.points();
            double x0 = points.get(points.size() - 1).x() - origin.x();
            double y0 = points.get(points.size() - 1).y() - origin.y();
            for (Point point : points) {
                double x1 = point.x() - origin.x();
                double y1 = point.y() - origin.y();
                double cross = x0 * y1 - x1 * y0;
                area += cross;
                x += cross * (x0 + x1);
                y += cross * (y0 + y1);
                xx += cross * (x0 * x0 + x0 * x1 + x1 * x1);
                xy += cross * (x0 * (2 * y0 + y1) + x1 * (y0 + 2 * y1));
                yy += cross * (y0 * y0 + y0 * y1 + y1 * y1);
                x0 = x1;
                y0 = y1;
            }
        }
        Point centre = new Point(x, y).times(1 / (3 * area));
        xx = xx / (6 * area) - centre.x() * centre.x();
        xy = xy / (12 * area) - centre.x() * centre.y();
        yy = yy / (6 * area) - centre.y() * centre.y();
        double difference = new Point(xx - yy, 2 * xy).length();
        return new MomentEllipse(
                origin.plus(centre),
                Math.sqrt((xx + yy + difference) / (xx + yy - difference)),
                StrictMath.atan2(2 * xy, xx - yy) / 2);
    }
}
