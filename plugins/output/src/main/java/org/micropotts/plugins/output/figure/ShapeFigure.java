package org.micropotts.plugins.output.figure;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.draw.Lettering;
import org.micropotts.plugins.output.draw.Pen;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.draw.Shapes;
import org.micropotts.plugins.output.format.Numbers;

/** A cell on its pattern, with the circles of its arcs and a scale bar. */
public final class ShapeFigure {
    private static final int WIDTH = 560;
    private static final double TEXT_SIZE = 17;

    /** Room below the view for the scale bar and the time. */
    private static final int FOOT = 42;

    private static final int ARC_STEPS = 48;

    /** An arc with a smaller half angle is drawn as its chord, since its centre is lost in rounding. */
    private static final double STRAIGHT = 2e-3;

    private final Viewport viewport;
    private final Rectangle2D paper;
    private final List<Contour> pattern;

    /** Prepares figures of a part of the substrate, in µm. */
    public ShapeFigure(Bounds view, List<Contour> pattern) {
        long height = Math.round(WIDTH * Math.max(0.4, Math.min(1.3, view.height() / view.width())));
        this.viewport = new Viewport(view, new Rectangle2D.Double(0, 0, WIDTH, (double) height));
        this.paper = new Rectangle2D.Double(0, 0, WIDTH, (double) (height + FOOT));
        this.pattern = pattern;
    }

    public static ShapeFigure of(CellResult cell) {
        return new ShapeFigure(cell.view(), cell.patternContours());
    }

    /** {@return the mean shape of a run} */
    public static Picture meanShape(CellResult cell) {
        List<Arc> arcs = new ArrayList<>();
        for (MeanArc arc : cell.arcs()) {
            arcs.add(arc.arc());
        }
        return of(cell).picture(cell.contours(), arcs);
    }

    /** {@return a shape with the radius written at each arc that has room for it} */
    public Picture picture(List<Contour> contours, List<Arc> arcs) {
        return around(canvas -> {
            drawCell(canvas, contours, arcs);
            drawRadii(canvas, arcs);
        });
    }

    /** {@return a shape with measured points over it} */
    public Picture withDots(List<Contour> contours, List<Point> dots) {
        return around(canvas -> {
            drawCell(canvas, contours, List.of());
            Path2D marks = new Path2D.Double();
            dots.stream().map(viewport::pixel).forEach(at -> marks.append(Shapes.circle(at.x(), at.y(), 1.2), false));
            canvas.fill(marks, Colours.ARC);
        });
    }

    /** {@return the pattern, a drawing on it, and the scale bar} */
    public Picture around(Consumer<Canvas> drawing) {
        return new Picture("The cell on its pattern", WIDTH, (int) paper.getHeight(), canvas -> {
            canvas.clipped(viewport.window(), () -> canvas.fill(viewport.path(pattern), Colours.PATTERN));
            drawing.accept(canvas);
            viewport.drawScaleBar(canvas, paper, Colours.INK, Colours.PAPER, TEXT_SIZE);
        });
    }

    /** Draws what changes in a movie: the cell and the time. */
    public void drawFrame(Canvas canvas, Frame frame, OptionalDouble sweepDuration) {
        drawCell(canvas, frame.contours(), frame.arcs());
        String time = sweepDuration.isPresent()
                ? Numbers.readable(frame.sweep() * sweepDuration.getAsDouble()) + " s"
                : "sweep " + frame.sweep();
        canvas.text(time, TEXT_SIZE, paper.getHeight() - 0.75 * TEXT_SIZE, Lettering.of(Colours.INK, TEXT_SIZE));
    }

    private void drawCell(Canvas canvas, List<Contour> contours, List<Arc> arcs) {
        canvas.clipped(viewport.window(), () -> {
            canvas.fill(viewport.path(contours), Colours.CELL, Pen.solid(Colours.OUTLINE, 2));
            for (Arc arc : arcs) {
                drawArc(canvas, arc);
            }
        });
    }

    private void drawArc(Canvas canvas, Arc arc) {
        List<Point> points = new ArrayList<>(List.of(arc.start()));
        if (arc.halfAngle() > STRAIGHT) {
            Point centre = viewport.pixel(arc.centre());
            Shape circle = Shapes.circle(centre.x(), centre.y(), arc.radius() * viewport.scale());
            canvas.stroke(circle, Pen.dashed(Colours.ARC, 1.1));
            int steps = (int) Math.min(ARC_STEPS, 4 + 40 * arc.halfAngle());
            for (int step = 1; step < steps; step++) {
                points.add(arc.at((double) step / steps));
            }
        }
        points.add(arc.end());
        canvas.stroke(viewport.openPath(points), Pen.solid(Colours.ARC, 2.6));
        for (Point anchor : List.of(viewport.pixel(arc.start()), viewport.pixel(arc.end()))) {
            canvas.fill(Shapes.circle(anchor.x(), anchor.y(), 3.8), Colours.ARC);
        }
    }

    private void drawRadii(Canvas canvas, List<Arc> arcs) {
        Lettering lettering = Lettering.of(Colours.INK, TEXT_SIZE).centred();
        List<Rectangle2D> taken = new ArrayList<>();
        for (Arc arc : arcs) {
            if (arc.halfAngle() <= STRAIGHT || arc.span() * viewport.scale() < 3 * TEXT_SIZE) {
                continue;
            }
            String label = "R = " + Numbers.readable(arc.radius()) + " µm";
            Rectangle2D box = besideArc(arc, lettering.width(label) + 10, 1.4 * TEXT_SIZE);
            if (taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                canvas.fill(box, Colours.withOpacity(Colours.PAPER, 0.8));
                canvas.text(label, box.getCenterX(), box.getCenterY() + 0.35 * TEXT_SIZE, lettering);
            }
        }
    }

    /** A box off the middle of the arc, outside the cell and on the paper. */
    private Rectangle2D besideArc(Arc arc, double width, double height) {
        Point middle = arc.at(0.5);
        Point outwards = arc.centre().minus(middle).times(1 / arc.radius());
        double clearance = 10 + (Math.abs(outwards.x()) * width + Math.abs(outwards.y()) * height) / 2;
        Point centre = viewport.pixel(middle).plus(outwards.times(clearance));
        return new Rectangle2D.Double(
                Math.max(0, Math.min(WIDTH - width, centre.x() - width / 2)),
                Math.max(0, Math.min(viewport.window().getHeight() - height, centre.y() - height / 2)),
                width,
                height);
    }
}
