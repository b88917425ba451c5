package org.micropotts.plugins.output.figure;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.ColourScale;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.draw.Lettering;
import org.micropotts.plugins.output.draw.Pen;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.draw.Shapes;
import org.micropotts.plugins.output.format.FieldKind;

/**
 * A vector field as a map: colour for magnitude, arrows for direction, with colour bar and scale bar.
 *
 * @param outline drawn over the field; may be empty
 * @param maximum the top of the colour scale, in the field's own unit (kPa or µm)
 */
public record FieldMap(VectorField field, FieldKind kind, List<Contour> outline, double maximum) {
    private static final int SIDE = 400;
    private static final int BAR_ROOM = 96;
    private static final int MARGIN = 8;
    private static final double ARROW_PITCH = 21;

    /** Weaker vectors, as a part of the maximum, get no arrow. */
    private static final double FAINT = 0.07;

    /** The field is resampled to between these numbers of pixels along its longer side. */
    private static final int COARSEST = 200;

    private static final int FINEST = 800;

    /** {@return a map whose colours span the field's own range} */
    public static FieldMap of(VectorField field, FieldKind kind, List<Contour> outline) {
        return new FieldMap(field, kind, outline, FieldMeasures.peak(field));
    }

    public Picture picture() {
        Bounds bounds = field.grid().bounds();
        return around(bounds, Colours.MUTED, canvas -> draw(canvas, viewport(bounds), COARSEST));
    }

    private static Viewport viewport(Bounds view) {
        long height = Math.round(SIDE * Math.max(0.5, Math.min(1.3, view.height() / view.width())));
        return new Viewport(view, new Rectangle2D.Double(0, MARGIN, SIDE, (double) height));
    }

    static int[] colours(FieldKind kind) {
        return (kind == FieldKind.DISPLACEMENT ? ColourScale.VIRIDIS : ColourScale.INFERNO).colours();
    }

    /** A drawing over a view, with the colour bar. */
    Picture around(Bounds view, int ground, Consumer<Canvas> drawing) {
        Rectangle2D window = viewport(view).window();
        return new Picture(kind.label(), SIDE + BAR_ROOM, (int) window.getHeight() + 2 * MARGIN, canvas -> {
            canvas.fill(window, ground);
            drawing.accept(canvas);
            drawColourBar(canvas, new Rectangle2D.Double(SIDE + 10, MARGIN, 14, window.getHeight()), colours(kind));
        });
    }

    /** Draws one frame of a movie, with a pixel for each point of the field. */
    void drawFrame(Canvas canvas, Bounds view, String time) {
        draw(canvas, viewport(view), 1);
        canvas.text(time, 12, MARGIN + 22, Lettering.of(Colours.PAPER, 15));
    }

    private void draw(Canvas canvas, Viewport viewport, int coarsest) {
        int[] colours = colours(kind);
        Rectangle2D place = viewport.rectangle(field.grid().bounds());
        drawMagnitude(canvas, place, colours, coarsest);
        canvas.clipped(place, () -> {
            canvas.stroke(viewport.path(outline), Pen.solid(Colours.withOpacity(Colours.PAPER, 0.7), 1.2));
            drawArrows(canvas, viewport);
        });
        viewport.drawScaleBar(canvas, viewport.window(), Colours.PAPER, Colours.withOpacity(colours[0], 0.75), 15);
    }

    private double top() {
        return maximum > 0 && Double.isFinite(maximum) ? maximum : 1;
    }

    private void drawMagnitude(Canvas canvas, Rectangle2D place, int[] colours, int coarsest) {
        Grid grid = field.grid();
        int longer = Math.max(grid.columns(), grid.rows());
        double zoom = longer > FINEST ? (double) FINEST / longer : Math.ceil((double) coarsest / longer);
        int columns = Math.max(1, (int) (zoom * grid.columns()));
        int rows = Math.max(1, (int) (zoom * grid.rows()));
        Bounds bounds = grid.bounds();
        double top = top();
        int[] pixels = new int[columns * rows];
        for (int i = 0; i < pixels.length; i++) {
            int row = i / columns;
            int column = i % columns;
            double magnitude = zoom == 1
                    ? FieldMeasures.magnitude(field, column, row)
                    : field.at(new Point(
                                    bounds.minX() + (column + 0.5) / columns * bounds.width(),
                                    bounds.minY() + (row + 0.5) / rows * bounds.height()))
                            .length();
            pixels[i] = Double.isNaN(magnitude)
                    ? Colours.MUTED
                    : colours[(int) (Math.min(1, magnitude / top) * (colours.length - 1) + 0.5)];
        }
        canvas.image(pixels, columns, place);
    }

    private void drawArrows(Canvas canvas, Viewport viewport) {
        Grid grid = field.grid();
        double pixelsPerPoint = grid.spacing() * viewport.scale();
        int block = Math.max(1, (int) Math.round(ARROW_PITCH / pixelsPerPoint));
        Path2D arrows = new Path2D.Double();
        for (int row = grid.rows() % block / 2; row + block <= grid.rows(); row += block) {
            for (int column = grid.columns() % block / 2; column + block <= grid.columns(); column += block) {
                Point mean = blockMean(column, row, block).times(1 / top());
                if (mean.length() > FAINT) {
                    double offset = (block - 1) * grid.spacing() / 2;
                    Point centre = viewport.pixel(new Point(grid.x(column) + offset, grid.y(row) + offset));
                    appendArrow(arrows, centre, mean.times(2 * ARROW_PITCH / Math.max(1, mean.length())));
                }
            }
        }
        // The dark rim keeps the arrows visible on the light end of the scale.
        canvas.stroke(arrows, Pen.solid(Colours.withOpacity(Colours.INK, 0.55), 2.6));
        canvas.stroke(arrows, Pen.solid(Colours.PAPER, 1.2));
    }

    private Point blockMean(int left, int top, int block) {
        double x = 0;
        double y = 0;
        for (int row = top; row < top + block; row++) {
            for (int column = left; column < left + block; column++) {
                x += field.x(column, row);
                y += field.y(column, row);
            }
        }
        return new Point(x, y).times(1.0 / block / block);
    }

    private static void appendArrow(Path2D arrows, Point centre, Point vector) {
        Point tail = centre.minus(vector.times(0.5));
        Point tip = tail.plus(vector);
        Point back = vector.times(-Math.min(0.45, 4.5 / vector.length()));
        Point across = new Point(back.y(), -back.x()).times(0.55);
        arrows.moveTo(tail.x(), tail.y());
        arrows.lineTo(tip.x(), tip.y());
        arrows.moveTo(tip.x() + back.x() + across.x(), tip.y() + back.y() + across.y());
        arrows.lineTo(tip.x(), tip.y());
        arrows.lineTo(tip.x() + back.x() - across.x(), tip.y() + back.y() - across.y());
    }

    private void drawColourBar(Canvas canvas, Rectangle2D bar, int[] colours) {
        int[] downwards = new int[colours.length];
        for (int i = 0; i < colours.length; i++) {
            downwards[i] = colours[colours.length - 1 - i];
        }
        canvas.image(downwards, 1, bar);
        Axis axis = new Axis(0, top() * kind.factor(), false);
        Lettering ticks = Lettering.of(Colours.INK, 14);
        double widest = 0;
        for (double tick : axis.ticks()) {
            double y = bar.getMaxY() - bar.getHeight() * axis.fraction(tick);
            canvas.stroke(Shapes.line(bar.getMaxX(), y, bar.getMaxX() + 3, y), Pen.solid(Colours.INK, 1));
            canvas.text(Axis.label(tick), bar.getMaxX() + 6, y + 4, ticks);
            widest = Math.max(widest, ticks.room(Axis.label(tick)));
        }
        canvas.text(
                kind.label(),
                Math.min(SIDE + BAR_ROOM - 5, bar.getMaxX() + widest + 22),
                bar.getCenterY(),
                Lettering.of(Colours.INK, 15).centred().turnedUpwards());
    }
}
