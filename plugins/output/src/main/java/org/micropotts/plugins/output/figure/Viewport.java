package org.micropotts.plugins.output.figure;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Lettering;
import org.micropotts.plugins.output.format.Numbers;

/** Shows a part of the substrate, in µm, in the middle of a window of a canvas, at the same scale along both axes. */
record Viewport(Bounds view, Rectangle2D window) {
    /** Vertices that are closer than this many pixels add bytes, but nothing to see. */
    private static final double FINEST_STEP = 2.5;

    /** {@return pixels per µm} */
    double scale() {
        return Math.min(window.getWidth() / view.width(), window.getHeight() / view.height());
    }

    Point pixel(Point position) {
        double scale = scale();
        return new Point(
                window.getCenterX() + scale * (position.x() - (view.minX() + view.maxX()) / 2),
                window.getCenterY() + scale * (position.y() - (view.minY() + view.maxY()) / 2));
    }

    Rectangle2D rectangle(Bounds bounds) {
        Point corner = pixel(new Point(bounds.minX(), bounds.minY()));
        return new Rectangle2D.Double(corner.x(), corner.y(), scale() * bounds.width(), scale() * bounds.height());
    }

    Shape path(List<Contour> contours) {
        Path2D path = new Path2D.Double();
        for (Contour contour : contours) {
            if (!contour.points().isEmpty()) {
                append(path, contour.points());
                path.closePath();
            }
        }
        return path;
    }

    Shape openPath(List<Point> points) {
        Path2D path = new Path2D.Double();
        append(path, points);
        return path;
    }

    private void append(Path2D path, List<Point> points) {
        Point last = pixel(points.get(0));
        path.moveTo(last.x(), last.y());
        for (int i = 1; i < points.size(); i++) {
            Point next = pixel(points.get(i));
            if (i == points.size() - 1
                    || Math.abs(next.x() - last.x()) + Math.abs(next.y() - last.y()) >= FINEST_STEP) {
                path.lineTo(next.x(), next.y());
                last = next;
            }
        }
    }

    /** Draws a bar of a round length in the lower right corner of an area, on an opaque background. */
    void drawScaleBar(Canvas canvas, Rectangle2D area, int colour, int ground, double textSize) {
        double length = Numbers.roundStepBelow(0.27 * window.getWidth() / scale());
        double pixels = length * scale();
        double left = area.getMaxX() - textSize - pixels;
        double top = area.getMaxY() - textSize;
        canvas.fill(new Rectangle2D.Double(left - 6, top - 1.45 * textSize, pixels + 12, 2.1 * textSize), ground);
        canvas.fill(new Rectangle2D.Double(left, top, pixels, textSize / 4), colour);
        canvas.text(
                Numbers.readable(length) + " µm",
                left + pixels / 2,
                top - 0.45 * textSize,
                Lettering.of(colour, textSize).centred());
    }
}
