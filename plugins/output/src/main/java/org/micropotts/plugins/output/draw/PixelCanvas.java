package org.micropotts.plugins.output.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.Consumer;

/** Draws with Java2D. It never touches AWT's fonts, which fail on a machine without fontconfig. */
final class PixelCanvas implements Canvas {
    static {
        // Otherwise a DISPLAY that is left over from a closed connection ends the program.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final Graphics2D graphics;

    private PixelCanvas(Graphics2D graphics) {
        this.graphics = graphics;
    }

    static int[] render(int columns, int rows, double scale, Consumer<Canvas> drawing) {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.scale(scale, scale);
        drawing.accept(new PixelCanvas(graphics));
        graphics.dispose();
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    @Override
    public void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour, true));
        if (shape instanceof Path2D) {
            Path2D path = new Path2D.Double(shape);
            path.setWindingRule(Path2D.WIND_EVEN_ODD);
            graphics.fill(path);
        } else {
            graphics.fill(shape);
        }
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        float[] dashes = pen.dash() > 0 ? new float[] {(float) pen.dash()} : null;
        graphics.setColor(new Color(pen.colour(), true));
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(shape);
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
        placement.quadrantRotate(lettering.upwards() ? -1 : 0);
        double before =
                switch (lettering.anchor()) {
                    case START -> 0;
                    case MIDDLE -> 0.5;
                    case END -> 1;
                };
        placement.translate(-before * lettering.width(text), 0);
        placement.scale(lettering.size(), lettering.size());
        stroke(
                placement.createTransformedShape(StrokeFont.centreLines(text)),
                Pen.solid(lettering.colour(), StrokeFont.WEIGHT * lettering.size()));
    }

    @Override
    public void image(int[] pixels, int columns, Rectangle2D place) {
        int rows = pixels.length / columns;
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, columns, rows, pixels);
        graphics.drawImage(
                image,
                new AffineTransform(
                        place.getWidth() / columns, 0, 0, place.getHeight() / rows, place.getX(), place.getY()),
                null);
    }

    @Override
    public void clipped(Rectangle2D window, Runnable drawing) {
        Shape before = graphics.getClip();
        graphics.clip(window);
        drawing.run();
        graphics.setClip(before);
    }
}
