package org.micropotts.plugins.output.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Picture;

/** The frames of a run over a background that stands still. The view follows a cell that goes far on an endless pattern. */
public final class Movie {
    /** In sizes of the cell: the widest view of an endless pattern, and the view that follows the cell. */
    private static final double WIDEST = 6;

    private static final double FOLLOWING = 2.5;

    private final CellResult cell;
    private final Optional<TrackFigure> track;
    private final ShapeFigure still;
    private final Optional<Bounds> following;

    public Movie(CellResult cell) {
        this.cell = cell;
        track = TrackFigure.of(cell);
        following = track.filter(way -> way.isEndlessBeyond(WIDEST))
                .map(way -> new Bounds(0, 0, 0, 0).grown(FOLLOWING * way.cellSize() / 2));
        still = following
                .map(view -> new ShapeFigure(flattened(view, new Point(0, 0)), List.of()))
                .or(() -> track.map(TrackFigure::whole))
                .orElseGet(() -> ShapeFigure.of(cell));
    }

    private static Bounds flattened(Bounds view, Point centre) {
        return new Bounds(
                centre.x() + view.minX(),
                centre.y() + 0.7 * view.minY(),
                centre.x() + view.maxX(),
                centre.y() + 0.7 * view.maxY());
    }

    /** {@return the background, with a drawing on it} */
    public Picture around(Consumer<Canvas> drawing) {
        return still.around(drawing);
    }

    /** Draws what changes. */
    public void draw(Canvas canvas, Frame frame) {
        ShapeFigure figure = still;
        if (track.isPresent()) {
            if (following.isPresent()) {
                figure = track.get()
                        .within(flattened(following.get(), track.get().at(frame.sweep())));
                figure.drawPattern(canvas);
            }
            figure.drawTrack(canvas, track.get().upTo(frame.sweep()));
        }
        figure.drawFrame(canvas, frame, cell.sweepDuration());
    }
}
