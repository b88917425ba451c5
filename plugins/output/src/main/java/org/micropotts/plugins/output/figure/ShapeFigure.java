package org.micropotts.plugins.output.figure;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Ellipse;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.JunctionMap;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Shading;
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

    /** The circles of more arcs would hide a colony. */
    private static final int MOST_CIRCLES = 8;

    private static final int SHADE_STEPS = 4;
    private static final double SHADE_PIXELS = 1.5;

    /** An arc with a smaller half angle is drawn as its chord, since its centre is lost in rounding. */
    private static final double STRAIGHT = 2e-3;

    private final Viewport viewport;
    private final Rectangle2D paper;
    private final List<Contour> pattern;
    private final Optional<Shading> ligand;

    /** By cell of a colony. */
    private final List<Integer> fills;

    /** Prepares figures of a part of the substrate, in µm. */
    public ShapeFigure(Bounds view, List<Contour> pattern) {
        this(view, pattern, Optional.empty(), List.of(), 0);
    }

    private ShapeFigure(Bounds view, List<Contour> pattern, Optional<Shading> ligand, List<Integer> fills, int top) {
        this.fills = fills;
        this.ligand = ligand;
        long height = Math.round(WIDTH * Math.max(0.4, Math.min(1.3, view.height() / view.width())));
        this.viewport = new Viewport(view, new Rectangle2D.Double(0, top, WIDTH, (double) height));
        this.paper = new Rectangle2D.Double(0, top, WIDTH, (double) (height + FOOT));
        this.pattern = pattern;
    }

    public static ShapeFigure of(CellResult cell) {
        return of(cell, cell.view(), 0);
    }

    private static ShapeFigure of(CellResult cell, Bounds view, int top) {
        List<String> types =
                cell.cells().stream().map(CellResult::type).distinct().toList();
        List<Integer> fills = cell.cells().stream()
                .map(one -> types.indexOf(one.type()))
                .map(type -> type == 0 ? Colours.CELL : Colours.withOpacity(Colours.curve(type), 0.4))
                .toList();
        return new ShapeFigure(
                view,
                cell.patternContours(),
                cell.motion().filter(Motion::inOwnFrame).isPresent() ? Optional.empty() : cell.ligand(),
                fills,
                top);
    }

    /** {@return the mean shape of a run} */
    public static Picture meanShape(CellResult cell) {
        return meanShape(cell, cell.view());
    }

    /** {@return the same in a view that it shares with others} */
    public static Picture meanShape(CellResult cell, Bounds view) {
        List<Arc> arcs = cell.arcs().stream().map(MeanArc::arc).toList();
        ShapeFigure figure = of(cell, view, 0);
        List<Ellipse> ellipses = cell.arcs().stream()
                .flatMap(arc -> cell.ellipseOf(arc).stream())
                .toList();
        if (!cell.cells().isEmpty()) {
            return figure.around(canvas -> {
                figure.drawCells(
                        canvas, cell.cells().stream().map(CellResult::contours).toList(), arcs);
                figure.drawRadii(canvas, arcs.size() > MOST_CIRCLES ? List.of() : arcs);
            });
        } else if (!ellipses.isEmpty() && cell.motion().isEmpty()) {
            return figure.withEllipses(cell.contours(), ellipses);
        }
        return cell.motion().filter(Motion::inOwnFrame).isPresent()
                ? figure.inOwnFrame(cell)
                : figure.around(canvas -> {
                    figure.drawCell(canvas, cell.contours(), List.of());
                    figure.drawJunctions(canvas, cell);
                    canvas.clipped(figure.viewport.window(), () -> arcs.forEach(arc -> figure.drawArc(canvas, arc)));
                    figure.drawRadii(canvas, arcs);
                });
    }

    /** {@return the mean shape of a run, below its track if that is what shows the pattern} */
    public static Picture withTrack(CellResult cell) {
        return TrackFigure.of(cell)
                .filter(track -> cell.motion().orElseThrow().inOwnFrame())
                .map(TrackFigure::picture)
                .map(upper -> {
                    Picture lower = of(cell, cell.view(), upper.height()).inOwnFrame(cell);
                    return new Picture(
                            "The cell's track, and its mean shape",
                            WIDTH,
                            lower.height(),
                            upper.drawing().andThen(lower.drawing()));
                })
                .orElseGet(() -> meanShape(cell));
    }

    private Picture withEllipses(List<Contour> contours, List<Ellipse> ellipses) {
        return around(canvas -> {
            drawCell(canvas, contours, List.of());
            for (Ellipse ellipse : ellipses) {
                List<Point> points = IntStream.rangeClosed(0, 360)
                        .mapToObj(degrees -> new Point(1, 0).rotated(Math.toRadians(degrees)))
                        .map(unit -> new Point(ellipse.major() * unit.x(), ellipse.minor() * unit.y())
                                .rotated(ellipse.angle())
                                .plus(ellipse.centre()))
                        .toList();
                canvas.clipped(
                        viewport.window(), () -> canvas.stroke(viewport.openPath(points), Pen.dashed(Colours.ARC, 2)));
            }
            drawCaption(
                    canvas,
                    "semi-axes " + Numbers.readable(ellipses.get(0).major()) + " and "
                            + Numbers.readable(ellipses.get(0).minor()) + " µm");
        });
    }

    private Picture inOwnFrame(CellResult cell) {
        return around(canvas -> {
            if (cell.cells().isEmpty()) {
                drawCell(canvas, cell.contours(), List.of());
                drawJunctions(canvas, cell);
                drawCaption(canvas, "mean shape, front to the right");
            } else {
                drawCells(
                        canvas, cell.cells().stream().map(CellResult::contours).toList(), List.of());
                drawCaption(canvas, "last shapes");
            }
        });
    }

    /** Those of a study's mean colony, the darker the more replicates have them there. */
    private void drawJunctions(Canvas canvas, CellResult cell) {
        if (cell instanceof JunctionMap map) {
            map.junctionFrequency()
                    .ifPresent(often -> canvas.clipped(
                            viewport.window(), () -> drawShading(canvas, often.grid(), often::at, Colours.OUTLINE)));
        }
    }

    /** {@return the mean shape of a run, with the continuum's outline over it} */
    public static Picture beside(CellResult cell, CellResult continuum) {
        ShapeFigure figure = of(cell);
        return figure.around(canvas -> {
            figure.drawCell(canvas, cell.contours(), List.of());
            canvas.clipped(
                    figure.viewport.window(),
                    () -> canvas.stroke(figure.viewport.path(continuum.contours()), Pen.dashed(Colours.ARC, 2)));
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
        return new Picture("The cell on its pattern", WIDTH, (int) paper.getMaxY(), canvas -> {
            drawPattern(canvas);
            drawing.accept(canvas);
            viewport.drawScaleBar(canvas, paper, Colours.INK, Colours.PAPER, TEXT_SIZE);
        });
    }

    void drawPattern(Canvas canvas) {
        canvas.clipped(viewport.window(), () -> {
            canvas.fill(viewport.path(pattern), Colours.PATTERN);
            // The palest step still shows as pattern.
            ligand.ifPresent(weights -> drawShading(
                    canvas, weights.grid(), (column, row) -> 0.8 * (1 - weights.at(column, row)), Colours.PAPER));
        });
    }

    void drawTrack(Canvas canvas, List<Point> track) {
        canvas.clipped(viewport.window(), () -> canvas.stroke(viewport.openPath(track), Pen.solid(Colours.INK, 1.2)));
    }

    /** In a few steps of opacity, each as one path of runs along the rows, which keeps a page with a movie small. */
    private void drawShading(Canvas canvas, Grid grid, ToDoubleBiFunction<Integer, Integer> shade, int colour) {
        int stride = (int) Math.ceil(SHADE_PIXELS / (grid.spacing() * viewport.scale()));
        for (int step = 0; step < SHADE_STEPS; step++) {
            Path2D runs = new Path2D.Double();
            for (int row = 0; row < grid.rows(); row += stride) {
                for (int column = 0, first = 0; first < grid.columns(); column += stride) {
                    if (column >= grid.columns() || shade.applyAsDouble(column, row) < (step + 0.5) / SHADE_STEPS) {
                        if (column > first) {
                            Bounds run = new Grid(grid.x(first), grid.y(row), grid.spacing(), column - first, stride)
                                    .bounds();
                            runs.append(viewport.rectangle(run), false);
                        }
                        first = column + stride;
                    }
                }
            }
            if (runs.getCurrentPoint() != null) {
                canvas.fill(runs, Colours.withOpacity(colour, 1.0 / (SHADE_STEPS - step)));
            }
        }
    }

    /** Draws what changes in a movie: the cell and the time. */
    public void drawFrame(Canvas canvas, Frame frame, OptionalDouble sweepDuration) {
        Stream.concat(Stream.of(frame), frame.cells().stream())
                .flatMap(one -> one.shading().stream())
                .forEach(shading -> canvas.clipped(
                        viewport.window(), () -> drawShading(canvas, shading.grid(), shading::at, Colours.SHADE)));
        if (frame.cells().isEmpty()) {
            drawCell(canvas, frame.contours(), frame.arcs());
        } else {
            drawCells(canvas, frame.cells().stream().map(Frame::contours).toList(), frame.arcs());
        }
        drawCaption(canvas, time(frame, sweepDuration));
    }

    static String time(Frame frame, OptionalDouble sweepDuration) {
        return sweepDuration.isPresent()
                ? Numbers.readable(frame.sweep() * sweepDuration.getAsDouble()) + " s"
                : "sweep " + frame.sweep();
    }

    private void drawCaption(Canvas canvas, String text) {
        canvas.text(text, TEXT_SIZE, paper.getMaxY() - 0.75 * TEXT_SIZE, Lettering.of(Colours.INK, TEXT_SIZE));
    }

    private void drawCells(Canvas canvas, List<List<Contour>> cells, List<Arc> arcs) {
        canvas.clipped(viewport.window(), () -> {
            for (int cell = 0; cell < cells.size(); cell++) {
                canvas.fill(
                        viewport.path(cells.get(cell)),
                        cell < fills.size() ? fills.get(cell) : Colours.CELL,
                        Pen.solid(Colours.OUTLINE, cells.size() > MOST_CIRCLES ? 1 : 2));
            }
            arcs.stream().filter(arc -> arcs.size() <= MOST_CIRCLES).forEach(arc -> drawArc(canvas, arc));
        });
    }

    private void drawCell(Canvas canvas, List<Contour> contours, List<Arc> arcs) {
        canvas.clipped(viewport.window(), () -> {
            canvas.fill(viewport.path(contours), Colours.CELL, Pen.solid(Colours.OUTLINE, 2));
            arcs.forEach(arc -> drawArc(canvas, arc));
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
            Rectangle2D box = besideArc(arc, lettering.room(label), 1.4 * TEXT_SIZE);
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
