package org.micropotts.plugins.output.figure;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.draw.Pen;
import org.micropotts.plugins.output.draw.Shapes;

/** One set of data in a {@link Plot}. A value that is not finite leaves a gap. */
final class Trace {
    enum Style {
        LINE,
        DASHES,
        /** Faint dots, for many noisy samples. */
        CLOUD,
        MARKERS
    }

    private final String label;
    private final Style style;
    private final int colour;
    private final double[] x;
    private final double[] y;
    private final double[] error;

    /** The errors may be empty. */
    Trace(String label, Style style, int colour, double[] x, double[] y, double[] error) {
        this.label = label;
        this.style = style;
        this.colour = colour;
        this.x = x.clone();
        this.y = y.clone();
        this.error = Arrays.copyOf(error, y.length);
        for (int i = 0; i < y.length; i++) {
            this.error[i] = Double.isFinite(this.error[i]) ? this.error[i] : 0;
        }
    }

    String label() {
        return label;
    }

    /** {@return the rectangle, in the data's units, of the finite values to the right of a limit} */
    Bounds extent(double above) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i] + y[i]) && x[i] > above) {
                points.add(new Point(x[i], y[i] - error[i]));
                points.add(new Point(x[i], y[i] + error[i]));
            }
        }
        return new Contour(points).bounds();
    }

    DoubleStream values() {
        return Arrays.stream(y);
    }

    /** The top is that of the frame, in pixels. */
    void draw(Canvas canvas, UnaryOperator<Point> toPixel, double top) {
        Path2D line = new Path2D.Double();
        Path2D band = new Path2D.Double();
        int start = 0;
        for (int end = 0; end <= x.length; end++) {
            if (end < x.length
                    && Double.isFinite(toPixel.apply(new Point(x[end], y[end])).length())) {
                continue;
            }
            if (style == Style.CLOUD || style == Style.MARKERS) {
                drawPoints(canvas, toPixel, start, end, top);
            } else if (end > start) {
                line.append(curve(toPixel, start, end, 0), false);
                if (Arrays.stream(error, start, end).anyMatch(value -> value > 0)) {
                    band.append(curve(toPixel, start, end, 1), false);
                    band.append(curve(toPixel, start, end, -1), true);
                }
            }
            start = end + 1;
        }
        if (band.getCurrentPoint() != null) {
            canvas.fill(band, Colours.withOpacity(colour, 0.2));
        }
        if (line.getCurrentPoint() != null) {
            canvas.stroke(line, pen());
        }
    }

    /** The curve so many errors above the values. The lower edge of a band runs backwards. */
    private Path2D curve(UnaryOperator<Point> toPixel, int start, int end, int errors) {
        Path2D path = new Path2D.Double();
        for (int step = 0; step < end - start; step++) {
            int i = errors < 0 ? end - 1 - step : start + step;
            Point pixel = toPixel.apply(new Point(x[i], y[i] + errors * error[i]));
            if (step == 0) {
                path.moveTo(pixel.x(), pixel.y());
            }
            // A line to its own start makes a lone value visible.
            if (step > 0 || end - start == 1) {
                path.lineTo(pixel.x(), pixel.y());
            }
        }
        return path;
    }

    private void drawPoints(Canvas canvas, UnaryOperator<Point> toPixel, int start, int end, double top) {
        for (int i = start; i < end; i++) {
            Point upper = toPixel.apply(new Point(x[i], y[i] + error[i]));
            Point lower = toPixel.apply(new Point(x[i], y[i] - error[i]));
            if (error[i] > 0) {
                canvas.stroke(Shapes.line(upper.x(), upper.y(), lower.x(), lower.y()), Pen.solid(colour, 1.5));
            }
            Point at = toPixel.apply(new Point(x[i], y[i]));
            if (style == Style.MARKERS && at.y() < top) {
                Path2D head = new Path2D.Double();
                head.moveTo(at.x(), top);
                head.lineTo(at.x() + 6, top + 10);
                head.lineTo(at.x() - 6, top + 10);
                canvas.fill(head, colour);
            } else {
                drawPoint(canvas, at.x(), at.y());
            }
        }
    }

    /** Draws the sample that stands beside the label in a legend. */
    void drawKey(Canvas canvas, double centreX, double centreY) {
        if (style == Style.CLOUD || style == Style.MARKERS) {
            drawPoint(canvas, centreX, centreY);
        } else {
            canvas.stroke(Shapes.line(centreX - 9, centreY, centreX + 9, centreY), pen());
        }
    }

    private void drawPoint(Canvas canvas, double centreX, double centreY) {
        if (style == Style.CLOUD) {
            canvas.fill(Shapes.circle(centreX, centreY, 2.2), Colours.withOpacity(colour, 0.35));
        } else {
            canvas.fill(Shapes.circle(centreX, centreY, 4.8), colour, Pen.solid(Colours.PAPER, 1));
        }
    }

    private Pen pen() {
        return style == Style.DASHES ? Pen.dashed(colour, 1.4) : Pen.solid(colour, 2);
    }
}
