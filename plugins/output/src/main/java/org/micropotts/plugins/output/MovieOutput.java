package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.figure.Animation;
import org.micropotts.plugins.output.figure.Movie;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.figure.TractionMovie;
import org.micropotts.plugins.output.format.Gif;

/** Writes {@code movie.gif}, which browsers, slide programs and ImageJ all play. Example: {@code movie: {frame-rate: 10}}. */
@Plugin(
        name = "movie",
        description = "movie.gif: the cell as it spreads or crawls. If it changes with time, also traction.gif.")
public record MovieOutput(
        @Param(defaultValue = "560", min = 100, max = 2000, description = "Width in pixels")
        int width,

        @Param(defaultValue = "20", min = 1, max = 50, description = "Frames per second")
        double frameRate)
        implements Output {
    private static final double PAUSE_SECONDS = 1.5;
    private static final int SHADES = 12;

    @Override
    public void request(Needs needs) {
        needs.frames();
    }

    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        CellResult cell = run.cell();
        Optional<Picture> last = cell.motion().isEmpty() ? Optional.of(ShapeFigure.meanShape(cell)) : Optional.empty();
        files.write("movie.gif", gif(Movie.of(cell), palette(cell), last));
        Optional<Animation> forces = TractionMovie.of(cell);
        if (forces.isPresent()) {
            files.write("traction.gif", gif(forces.get(), TractionMovie.palette(), Optional.empty()));
        }
    }

    /** The movie pauses on the last picture, if it is given one. */
    private ResultFiles.Content gif(Animation movie, int[] palette, Optional<Picture> last) {
        return out -> {
            try (Gif gif = new Gif(out, width, palette)) {
                for (Frame frame : movie.frames()) {
                    gif.add(movie.around().apply(movie.drawing(frame)).pixels(width), 1 / frameRate);
                }
                if (last.isPresent()) {
                    gif.add(last.get().pixels(width), PAUSE_SECONDS);
                }
            }
        };
    }

    /** The figure's colours, and the blends of each two that smooth edges consist of. */
    private static int[] palette(CellResult cell) {
        int[] pure = {
            Colours.PAPER,
            Colours.PATTERN,
            Colours.over(Colours.PAPER, Colours.CELL),
            Colours.over(Colours.PATTERN, Colours.CELL),
            Colours.OUTLINE,
            Colours.ARC,
            Colours.INK
        };
        IntStream.Builder blends = IntStream.builder();
        for (int i = 0; i < pure.length; i++) {
            blends.add(pure[i]);
            for (int j = 0; j < i; j++) {
                for (int shade = 1; shade < SHADES; shade++) {
                    blends.add(Colours.mix(pure[i], pure[j], (double) shade / SHADES));
                }
            }
        }
        if (cell.motion().isPresent()) {
            IntStream.rangeClosed(1, SHADES)
                    .forEach(shade -> blends.add(Colours.over(
                            Colours.mix(Colours.PATTERN, Colours.SHADE, (double) shade / SHADES), Colours.CELL)));
        }
        return blends.build().toArray();
    }
}
