package org.micropotts.plugins.output.draw;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import org.micropotts.plugins.output.format.Markup;
import org.micropotts.plugins.output.format.Numbers;
import org.micropotts.plugins.output.format.Png;

/** Draws as SVG elements. They have no ids, so that one page can hold any number of pictures. */
final class SvgCanvas implements Canvas {
    /** The command and the number of points, for each of PathIterator's kinds of segment. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] POINTS = {1, 1, 2, 3, 0};

    private final StringBuilder svg = new StringBuilder();

    String elements() {
        return svg.toString();
    }

    @Override
    public void fill(Shape shape, int colour) {
        open(shape);
        paint("fill", colour);
        svg.append("/>\n");
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        open(shape);
        svg.append(" fill=\"none\"");
        closeWith(pen);
    }

    @Override
    public void fill(Shape shape, int colour, Pen pen) {
        open(shape);
        paint("fill", colour);
        closeWith(pen);
    }

    private void closeWith(Pen pen) {
        paint("stroke", pen.colour());
        attribute("stroke-width", pen.width());
        if (pen.dash() > 0) {
            attribute("stroke-dasharray", pen.dash());
        }
        svg.append("/>\n");
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        svg.append("<text");
        attribute("x", lettering.upwards() ? -y : x);
        attribute("y", lettering.upwards() ? x : y);
        attribute("font-size", lettering.size());
        paint("fill", lettering.colour());
        svg.append(lettering.upwards() ? " transform=\"rotate(-90)\"" : "");
        svg.append(" text-anchor=\"").append(lettering.anchor().name().toLowerCase(Locale.ROOT));
        svg.append("\">").append(Markup.escape(text)).append("</text>\n");
    }

    @Override
    public void image(int[] pixels, int columns, Rectangle2D place) {
        svg.append("<image");
        place(place);
        svg.append(" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,");
        svg.append(Base64.getEncoder().encodeToString(Png.encode(pixels, columns, pixels.length / columns)));
        svg.append("\"/>\n");
    }

    @Override
    public void clipped(Rectangle2D window, Runnable drawing) {
        svg.append("<svg");
        place(window);
        svg.append(" viewBox=\"");
        for (double number : new double[] {window.getX(), window.getY(), window.getWidth(), window.getHeight()}) {
            Numbers.appendFixed(svg, number, 2).append(' ');
        }
        svg.setCharAt(svg.length() - 1, '"');
        svg.append(">\n");
        drawing.run();
        svg.append("</svg>\n");
    }

    private void open(Shape shape) {
        if (shape instanceof Ellipse2D circle && circle.getWidth() == circle.getHeight()) {
            svg.append("<circle");
            attribute("cx", circle.getCenterX());
            attribute("cy", circle.getCenterY());
            attribute("r", circle.getWidth() / 2);
            return;
        }
        svg.append("<path d=\"");
        double[] coordinates = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(coordinates);
            svg.append(COMMANDS.charAt(kind));
            for (int i = 0; i < 2 * POINTS[kind]; i++) {
                Numbers.appendFixed(i == 0 ? svg : svg.append(' '), coordinates[i], 1);
            }
        }
        svg.append('"');
    }

    private void place(Rectangle2D place) {
        attribute("x", place.getX());
        attribute("y", place.getY());
        attribute("width", place.getWidth());
        attribute("height", place.getHeight());
    }

    private void paint(String name, int colour) {
        svg.append(' ')
                .append(name)
                .append("=\"#")
                .append(HexFormat.of().toHexDigits(colour, 6))
                .append('"');
        if (colour >>> 24 != 255) {
            attribute(name + "-opacity", (colour >>> 24) / 255.0);
        }
    }

    private void attribute(String name, double value) {
        Numbers.appendFixed(svg.append(' ').append(name).append("=\""), value, 2)
                .append('"');
    }
}
