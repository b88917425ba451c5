package org.micropotts.plugins.output.draw;

import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.plugins.output.format.Markup;
import org.micropotts.plugins.output.format.Png;

/**
 * A drawing on white paper.
 *
 * @param description what it shows, for those who cannot see it
 */
public record Picture(String description, int width, int height, Consumer<Canvas> drawing) {
    /** {@return an {@code svg} element, which serves as a file and inside a page} */
    public String svg() {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"" + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
                + "\" role=\"img\" aria-label=\"" + Markup.escape(description)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" fill-rule=\"evenodd\" stroke-linecap=\"round\""
                + " stroke-linejoin=\"round\">\n" + svgElements(this::drawOnPaper) + "</svg>\n";
    }

    /** {@return the SVG elements of a drawing, with nothing around them} */
    public static String svgElements(Consumer<Canvas> drawing) {
        SvgCanvas canvas = new SvgCanvas();
        drawing.accept(canvas);
        return canvas.elements();
    }

    /** {@return a PNG file that is so many pixels wide} */
    public ResultFiles.Content png(int columns) {
        return out -> {
            int[] pixels = pixels(columns);
            out.write(Png.encode(pixels, columns, pixels.length / columns));
        };
    }

    /** {@return the colours row by row, at so many pixels to a row} */
    public int[] pixels(int columns) {
        double scale = (double) columns / width;
        return PixelCanvas.render(columns, Math.max(1, (int) (height * scale + 1e-6)), scale, this::drawOnPaper);
    }

    private void drawOnPaper(Canvas canvas) {
        canvas.fill(new Rectangle2D.Double(0, 0, width, height), Colours.PAPER);
        drawing.accept(canvas);
    }
}
