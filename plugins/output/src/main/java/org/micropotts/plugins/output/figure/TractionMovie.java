package org.micropotts.plugins.output.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.format.FieldKind;

/** The traction of a time-dependent run frame by frame, in one view and on one colour scale. */
public final class TractionMovie {
    private TractionMovie() {}

    /** {@return nothing if no frame has a traction} */
    public static Optional<Animation> of(CellResult cell) {
        List<Frame> frames = cell.frames().stream()
                .filter(frame -> frame.traction().isPresent())
                .toList();
        if (frames.isEmpty()) {
            return Optional.empty();
        }
        // On an endless pattern the view goes with a cell that moves.
        boolean follows =
                cell.motion().filter(motion -> motion.patternBounds().isEmpty()).isPresent();
        Function<Frame, Point> origin =
                frame -> follows ? stress(frame).grid().bounds().centre() : new Point(0, 0);
        Bounds view = frames.stream()
                .map(frame ->
                        moved(stress(frame).grid().bounds(), origin.apply(frame).times(-1)))
                .reduce(Bounds::union)
                .orElseThrow();
        double peak = FieldMeasures.peak(frames.stream().map(TractionMovie::stress));
        Function<Frame, FieldMap> map =
                frame -> new FieldMap(stress(frame), FieldKind.TRACTION, frame.contours(), peak);
        return Optional.of(new Animation(
                drawing -> map.apply(frames.get(0)).around(view, FieldMap.colours(FieldKind.TRACTION)[0], drawing),
                frames,
                (canvas, frame) -> map.apply(frame)
                        .drawFrame(
                                canvas,
                                moved(view, origin.apply(frame)),
                                ShapeFigure.time(frame, cell.sweepDuration()))));
    }

    private static VectorField stress(Frame frame) {
        return frame.traction().orElseThrow();
    }

    private static Bounds moved(Bounds bounds, Point by) {
        return new Bounds(
                bounds.minX() + by.x(), bounds.minY() + by.y(), bounds.maxX() + by.x(), bounds.maxY() + by.y());
    }

    /** {@return 256 colours for a GIF: most of the scale, and greys for lines and text} */
    public static int[] palette() {
        int[] scale = FieldMap.colours(FieldKind.TRACTION);
        return IntStream.range(0, 256)
                .map(i -> i < 224 ? scale[i * 255 / 223] : Colours.mix(scale[0], Colours.PAPER, (i - 223) / 32.0))
                .toArray();
    }
}
