package org.micropotts.plugins.output.figure;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.micropotts.api.output.Frame;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Picture;

/**
 * Frames of a run over a background that stands still.
 *
 * @param around puts a drawing on the background
 * @param painter draws what changes from frame to frame
 */
public record Animation(
        Function<Consumer<Canvas>, Picture> around, List<Frame> frames, BiConsumer<Canvas, Frame> painter) {
    public Picture background() {
        return around.apply(canvas -> {});
    }

    public Consumer<Canvas> drawing(Frame frame) {
        return canvas -> painter.accept(canvas, frame);
    }
}
