package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Colours;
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
        Movie figure = new Movie(cell);
        files.write("movie.gif", out -> {
            try (Gif movie = new Gif(out, width, palette(cell))) {
                for (Frame frame : cell.frames()) {
                    movie.add(
                            figure.around(canvas -> figure.draw(canvas, frame)).pixels(width), 1 / frameRate);
                }
                if (cell.motion().isEmpty()) {
                    movie.add(ShapeFigure.meanShape(cell).pixels(width), PAUSE_SECONDS);
                }
            }
        });
        TractionMovie forces = TractionMovie.of(cell).orElse(null);
        if (forces != null) {
            files.write("traction.gif", out -> {
                try (Gif movie = new Gif(out, width, forces.palette())) {
                    for (Consumer<Canvas> frame : forces.drawings()) {
                        movie.add(forces.around(frame).pixels(width), 1 / frameRate);
                    }
                }
            });
        }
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
