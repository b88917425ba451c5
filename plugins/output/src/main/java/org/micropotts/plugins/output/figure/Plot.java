package org.micropotts.plugins.output.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.draw.Lettering;
import org.micropotts.plugins.output.draw.Pen;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.draw.Shapes;

/** Curves and points over two axes. Data with a label appear in the legend; values that are not finite leave gaps. */
public final class Plot {
    private static final int WIDTH = 480;
    private static final int FRAME_HEIGHT = 240;
    private static final int LEFT = 60;
    private static final int LEGEND_ROW = 20;
    private static final double[] NO_ERRORS = {};
    private static final Lettering TICKS = Lettering.of(Colours.MUTED, 13);
    private static final Lettering LABELS = Lettering.of(Colours.INK, 14);

    private final String xLabel;
    private final String yLabel;
    private final List<Trace> traces = new ArrayList<>();
    private boolean logarithmicX;
    private boolean fromZero;
    private double ceiling = Double.POSITIVE_INFINITY;

    /** Starts a plot whose labels name the units too, as in "Area (µm²)". */
    public Plot(String xLabel, String yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public Plot line(String label, int colour, double[] x, double[] y) {
        return line(label, colour, x, y, NO_ERRORS);
    }

    /** Adds a line in a band of its errors. */
    public Plot line(String label, int colour, double[] x, double[] y, double[] errors) {
        return add(new Trace(label, Trace.Style.LINE, colour, x, y, errors));
    }

    Plot dashes(String label, int colour, double[] x, double[] y) {
        return add(new Trace(label, Trace.Style.DASHES, colour, x, y, NO_ERRORS));
    }

    /** Adds faint dots, for many noisy samples. */
    public Plot cloud(String label, int colour, double[] x, double[] y) {
        return add(new Trace(label, Trace.Style.CLOUD, colour, x, y, NO_ERRORS));
    }

    /** Adds points with error bars; the errors may be empty. */
    public Plot markers(String label, int colour, double[] x, double[] y, double[] errors) {
        return add(new Trace(label, Trace.Style.MARKERS, colour, x, y, errors));
    }

    /** Makes x logarithmic if its positive values span more than two decades. */
    public Plot logarithmicX() {
        logarithmicX = true;
        return this;
    }

    /** Makes the y axis include 0. */
    public Plot fromZero() {
        fromZero = true;
        return this;
    }

    /** Cuts off the y axis, so that outliers do not squeeze the rest. */
    public Plot upTo(double greatestY) {
        ceiling = greatestY;
        return this;
    }

    private Plot add(Trace trace) {
        traces.add(trace);
        return this;
    }

    public Picture picture() {
        Bounds positive = extent(0);
        boolean logarithmic = logarithmicX && positive.maxX() > 100 * positive.minX();
        Bounds data = logarithmic ? positive : extent(Double.NEGATIVE_INFINITY);
        Axis x = logarithmic ? new Axis(data.minX(), data.maxX(), true) : Axis.around(data.minX(), data.maxX());
        Axis y = Axis.around(fromZero ? Math.min(0, data.minY()) : data.minY(), Math.min(ceiling, data.maxY()));
        Map<Trace, Point> legend = legend();
        double top = 14 + legend.values().stream().mapToDouble(Point::y).max().orElse(LEGEND_ROW);
        double left = Math.max(
                LEFT,
                34
                        + y.ticks().stream()
                                .mapToDouble(tick -> TICKS.width(Axis.label(tick)))
                                .max()
                                .orElse(0));
        Rectangle2D frame = new Rectangle2D.Double(left, top, WIDTH - left - 28, FRAME_HEIGHT);
        UnaryOperator<Point> toPixel = value -> new Point(
                frame.getX() + frame.getWidth() * x.fraction(value.x()),
                // Far beyond the frame a renderer loses its precision.
                frame.getMaxY()
                        - frame.getHeight()
                                * (Double.isFinite(value.y()) ? Math.min(20, y.fraction(value.y())) : Double.NaN));
        List<Trace> shown = List.copyOf(traces);
        return new Picture(yLabel + " against " + xLabel, WIDTH, (int) frame.getMaxY() + 48, canvas -> {
            drawAxes(canvas, frame, x, y);
            canvas.clipped(frame, () -> shown.forEach(trace -> trace.draw(canvas, toPixel)));
            legend.forEach((trace, place) -> {
                trace.drawKey(canvas, place.x() + 9, place.y() - 4.5);
                canvas.text(trace.label(), place.x() + 24, place.y(), TICKS);
            });
        });
    }

    private Bounds extent(double above) {
        Bounds extent = new Contour(List.of()).bounds();
        for (Trace trace : traces) {
            extent = extent.union(trace.extent(above));
        }
        return extent;
    }

    /** The start of each entry's baseline, in rows above the frame. */
    private Map<Trace, Point> legend() {
        Map<Trace, Point> places = new LinkedHashMap<>();
        Point next = new Point(LEFT, LEGEND_ROW);
        for (Trace trace : traces) {
            if (!trace.label().isEmpty()) {
                double width = 24 + TICKS.width(trace.label());
                if (next.x() > LEFT && next.x() + width > WIDTH) {
                    next = new Point(LEFT, next.y() + LEGEND_ROW);
                }
                places.put(trace, next);
                next = next.plus(new Point(width + 16, 0));
            }
        }
        return places;
    }

    private void drawAxes(Canvas canvas, Rectangle2D frame, Axis x, Axis y) {
        Pen rule = Pen.solid(Colours.RULE, 1);
        for (double tick : x.ticks()) {
            double at = frame.getX() + frame.getWidth() * x.fraction(tick);
            canvas.stroke(Shapes.line(at, frame.getY(), at, frame.getMaxY()), rule);
            canvas.text(Axis.label(tick), at, frame.getMaxY() + 18, TICKS.centred());
        }
        for (double tick : y.ticks()) {
            double at = frame.getMaxY() - frame.getHeight() * y.fraction(tick);
            canvas.stroke(Shapes.line(frame.getX(), at, frame.getMaxX(), at), rule);
            canvas.text(Axis.label(tick), frame.getX() - 7, at + 4.5, TICKS.rightAligned());
        }
        canvas.stroke(frame, Pen.solid(Colours.MUTED, 1));
        canvas.text(xLabel, frame.getCenterX(), frame.getMaxY() + 40, LABELS.centred());
        canvas.text(yLabel, 15, frame.getCenterY(), LABELS.centred().turnedUpwards());
    }
}
