package org.micropotts.plugins.output.figure;

import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;

/** The frames of a run over a background that stands still. The view follows a cell that goes far on an endless pattern. */
public final class Movie {
    /** In sizes of the cell: the widest view of an endless pattern, and the view that follows the cell. */
    private static final double WIDEST = 6;

    private static final double FOLLOWING = 2.5;

    private Movie() {}

    public static Animation of(CellResult cell) {
        TrackFigure track = TrackFigure.of(cell).orElse(null);
        if (track == null) {
            ShapeFigure figure = ShapeFigure.of(cell);
            return new Animation(
                    figure::around,
                    cell.frames(),
                    (canvas, frame) -> figure.drawFrame(canvas, frame, cell.sweepDuration()));
        }
        boolean follows = track.isEndlessBeyond(WIDEST);
        double half = FOLLOWING * track.cellSize() / 2;
        ShapeFigure still = follows ? new ShapeFigure(viewRound(new Point(0, 0), half), List.of()) : track.whole();
        return new Animation(still::around, cell.frames(), (canvas, frame) -> {
            ShapeFigure figure = still;
            if (follows) {
                figure = track.within(viewRound(track.at(frame.sweep()), half));
                figure.drawPattern(canvas);
            }
            figure.drawTrack(canvas, track.upTo(frame.sweep()));
            figure.drawFrame(canvas, frame, cell.sweepDuration());
        });
    }

    private static Bounds viewRound(Point centre, double half) {
        return new Bounds(centre.x() - half, centre.y() - 0.7 * half, centre.x() + half, centre.y() + 0.7 * half);
    }
}
