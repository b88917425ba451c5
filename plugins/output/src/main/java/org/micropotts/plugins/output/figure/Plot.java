package org.micropotts.plugins.output.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final int LABEL_ROW = 18;
    /** From the start of a legend's entry to its text. */
    private static final int KEY = 24;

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

    /** Cuts off the y axis of a positive quantity, so that outliers do not squeeze the rest. Markers beyond it become arrowheads. */
    public Plot upTo(double greatestY) {
        ceiling = greatestY;
        return this;
    }

    /** Cuts off values and error bars that lie far above most values, as the radius of a nearly straight arc does. */
    public Plot withoutSpikes() {
        double[] values = traces.stream().flatMapToDouble(Trace::values).toArray();
        double limit = 4 * SpreadingPlots.quantile(values, 0.75);
        return upTo(1.5
                * Arrays.stream(values).filter(value -> value <= limit).max().orElse(1));
    }

    private Plot add(Trace trace) {
        traces.add(trace);
        return this;
    }

    public Picture picture() {
        Bounds positive = extent(0);
        boolean logarithmic = logarithmicX && positive.maxX() > 100 * positive.minX();
        Bounds data = logarithmic ? positive : extent(Double.NEGATIVE_INFINITY);
        double room = Math.pow(data.maxX() / data.minX(), 0.02);
        Axis x = logarithmic
                ? new Axis(data.minX() / room, data.maxX() * room, true)
                : Axis.around(data.minX(), data.maxX());
        double least = ceiling < Double.POSITIVE_INFINITY ? Math.max(0, data.minY()) : data.minY();
        Axis y = Axis.around(fromZero ? Math.min(0, least) : least, Math.min(ceiling, data.maxY()));
        Map<Trace, Point> legend = legend();
        double top = 14
                + legend.entrySet().stream()
                        .mapToDouble(entry -> entry.getValue().y()
                                + LEGEND_ROW * (lines(entry.getKey()).size() - 1))
                        .max()
                        .orElse(LEGEND_ROW);
        List<String> yLines = LABELS.lines(yLabel, FRAME_HEIGHT + 60);
        double left = Math.max(LEFT, 12 + LABEL_ROW * yLines.size() + widest(y));
        Rectangle2D frame = new Rectangle2D.Double(left, top, WIDTH - left - Math.max(28, widest(x) / 2), FRAME_HEIGHT);
        List<String> xLines = LABELS.lines(xLabel, frame.getWidth() + 50);
        UnaryOperator<Point> toPixel = value -> new Point(
                frame.getX() + frame.getWidth() * x.fraction(value.x()),
                // Far beyond the frame a renderer loses its precision.
                frame.getMaxY()
                        - frame.getHeight()
                                * (Double.isFinite(value.y())
                                        ? Math.max(-20, Math.min(20, y.fraction(value.y())))
                                        : Double.NaN));
        List<Trace> shown = List.copyOf(traces);
        int height = (int) frame.getMaxY() + 30 + LABEL_ROW * xLines.size();
        return new Picture(yLabel + " against " + xLabel, WIDTH, height, canvas -> {
            drawAxes(canvas, frame, x, y);
            Point below = new Point(frame.getCenterX(), frame.getMaxY() + 40);
            drawLines(canvas, xLines, below, LABEL_ROW, LABELS.centred());
            drawLines(
                    canvas,
                    yLines,
                    new Point(15, frame.getCenterY()),
                    LABEL_ROW,
                    LABELS.centred().turnedUpwards());
            canvas.clipped(frame, () -> shown.forEach(trace -> trace.draw(canvas, toPixel, frame.getY())));
            legend.forEach((trace, place) -> {
                trace.drawKey(canvas, place.x() + 9, place.y() - 4.5);
                drawLines(canvas, lines(trace), place.plus(new Point(KEY, 0)), LEGEND_ROW, TICKS);
            });
        });
    }

    private static void drawLines(Canvas canvas, List<String> lines, Point first, int pitch, Lettering lettering) {
        Point step = lettering.upwards() ? new Point(pitch, 0) : new Point(0, pitch);
        for (int line = 0; line < lines.size(); line++) {
            Point at = first.plus(step.times(line));
            canvas.text(lines.get(line), at.x(), at.y(), lettering);
        }
    }

    private static double widest(Axis axis) {
        return axis.ticks().stream()
                .mapToDouble(tick -> TICKS.room(Axis.label(tick)))
                .max()
                .orElse(0);
    }

    private static List<String> lines(Trace trace) {
        return TICKS.lines(trace.label(), WIDTH - LEFT - KEY);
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
                double width = KEY + TICKS.room(trace.label());
                if (next.x() > LEFT && next.x() + width > WIDTH) {
                    next = new Point(LEFT, next.y() + LEGEND_ROW);
                }
                places.put(trace, next);
                next = next.plus(
                        new Point(width + 12, LEGEND_ROW * (lines(trace).size() - 1)));
            }
        }
        return places;
    }

    private void drawAxes(Canvas canvas, Rectangle2D frame, Axis x, Axis y) {
        Pen rule = Pen.solid(Colours.RULE, 1);
        double taken = Double.NEGATIVE_INFINITY;
        for (double tick : x.ticks()) {
            double at = frame.getX() + frame.getWidth() * x.fraction(tick);
            canvas.stroke(Shapes.line(at, frame.getY(), at, frame.getMaxY()), rule);
            double half = TICKS.room(Axis.label(tick)) / 2;
            if (at - half >= taken) {
                canvas.text(Axis.label(tick), at, frame.getMaxY() + 18, TICKS.centred());
                taken = at + half;
            }
        }
        for (double tick : y.ticks()) {
            double at = frame.getMaxY() - frame.getHeight() * y.fraction(tick);
            canvas.stroke(Shapes.line(frame.getX(), at, frame.getMaxX(), at), rule);
            canvas.text(Axis.label(tick), frame.getX() - 7, at + 4.5, TICKS.rightAligned());
        }
        canvas.stroke(frame, Pen.solid(Colours.MUTED, 1));
    }
}
