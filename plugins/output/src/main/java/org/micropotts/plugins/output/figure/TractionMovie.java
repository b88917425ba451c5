package org.micropotts.plugins.output.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.format.FieldKind;

/** The traction of a time-dependent run frame by frame, in one view and on one colour scale. */
public final class TractionMovie {
    private final CellResult cell;
    private final List<Frame> frames;
    private final boolean follows;
    private final Bounds view;
    private final double peak;

    private TractionMovie(CellResult cell, List<Frame> frames) {
        this.cell = cell;
        this.frames = frames;
        follows =
                cell.motion().filter(motion -> motion.patternBounds().isEmpty()).isPresent();
        view = frames.stream()
                .map(frame -> moved(stress(frame).grid().bounds(), origin(frame).times(-1)))
                .reduce(Bounds::union)
                .orElseThrow();
        peak = frames.stream()
                .mapToDouble(frame -> FieldMeasures.peak(stress(frame)))
                .max()
                .orElseThrow();
    }

    /** {@return nothing if no frame has a traction} */
    public static Optional<TractionMovie> of(CellResult cell) {
        List<Frame> frames = cell.frames().stream()
                .filter(frame -> frame.traction().isPresent())
                .toList();
        return frames.isEmpty() ? Optional.empty() : Optional.of(new TractionMovie(cell, frames));
    }

    private static VectorField stress(Frame frame) {
        return frame.traction().orElseThrow();
    }

    /** On an endless pattern the view goes with a cell that moves. */
    private Point origin(Frame frame) {
        return follows ? stress(frame).grid().bounds().centre() : new Point(0, 0);
    }

    private static Bounds moved(Bounds bounds, Point by) {
        return new Bounds(
                bounds.minX() + by.x(), bounds.minY() + by.y(), bounds.maxX() + by.x(), bounds.maxY() + by.y());
    }

    private FieldMap map(Frame frame) {
        return new FieldMap(stress(frame), FieldKind.TRACTION, frame.contours(), peak);
    }

    /** {@return the colour bar and the ground, with a drawing on it} */
    public Picture around(Consumer<Canvas> drawing) {
        FieldMap first = map(frames.get(0));
        return first.around(view, first.colours()[0], drawing);
    }

    /** {@return the drawing of each frame} */
    public List<Consumer<Canvas>> drawings() {
        return frames.stream()
                .<Consumer<Canvas>>map(frame -> canvas -> map(frame)
                        .drawFrame(canvas, moved(view, origin(frame)), ShapeFigure.time(frame, cell.sweepDuration())))
                .toList();
    }

    /** {@return 256 colours for a GIF: most of the scale, and greys for lines and text} */
    public int[] palette() {
        int[] scale = map(frames.get(0)).colours();
        return IntStream.range(0, 256)
                .map(i -> i < 224 ? scale[i * 255 / 223] : Colours.mix(scale[0], Colours.PAPER, (i - 223) / 32.0))
                .toArray();
    }
}
