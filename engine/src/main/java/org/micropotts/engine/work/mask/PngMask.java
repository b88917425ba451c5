package org.micropotts.engine.work.mask;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.input.units.Units;

/** White on black with smoothed edges, and the size of a pixel in the file. */
final class PngMask {
    /** In µm. */
    private static final double PIXEL = 0.1;

    /** In µm; coarser pixels show nothing of a pattern. */
    private static final double COARSEST = 1;

    private static final int MOST_PIXELS_ACROSS = 8192;
    private static final String METADATA = "javax_imageio_png_1.0";

    private PngMask() {}

    static byte[] bytes(Photomask mask, Consumer<String> warnings) throws IOException {
        Bounds page = mask.page();
        MaskArray array = mask.array();
        int columns = array.columns();
        int rows = array.rows();
        double widest = COARSEST * MOST_PIXELS_ACROSS;
        if (Math.max(page.width(), page.height()) > widest) {
            page = new Bounds(
                    page.minX(),
                    page.minY(),
                    Math.min(page.maxX(), page.minX() + widest),
                    Math.min(page.maxY(), page.minY() + widest));
            columns = (int) Math.min(columns, widest / array.pitch() + 1);
            rows = (int) Math.min(rows, widest / array.pitch() + 1);
            warnings.accept("The PNG holds only the top left " + Units.rounded(widest, "um")
                    + " of the mask; the other formats hold all.");
        }
        double pixel = PIXEL * Math.ceil(Math.max(page.width(), page.height()) / MOST_PIXELS_ACROSS / PIXEL);
        if (pixel > PIXEL) {
            warnings.accept("The mask is so large that the PNG has pixels of " + Units.rounded(pixel, "um")
                    + "; the other formats are exact.");
        }
        BufferedImage image = new BufferedImage(
                (int) Math.round(page.width() / pixel),
                (int) Math.round(page.height() / pixel),
                BufferedImage.TYPE_BYTE_GRAY);
        Path2D path = path(mask.rings());
        for (int copy = 0; copy < columns * rows; copy++) {
            int row = copy / columns;
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setColor(Color.WHITE);
            graphics.scale(1 / pixel, 1 / pixel);
            graphics.translate((copy % columns) * array.pitch() - page.minX(), row * array.pitch() - page.minY());
            graphics.fill(path);
            graphics.dispose();
        }
        return encode(image, pixel);
    }

    private static Path2D path(List<Contour> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Contour ring : rings) {
            path.moveTo(ring.points().get(0).x(), ring.points().get(0).y());
            ring.points().forEach(corner -> path.lineTo(corner.x(), corner.y()));
            path.closePath();
        }
        return path;
    }

    private static byte[] encode(BufferedImage image, double pixel) throws IOException {
        IIOMetadataNode scale = new IIOMetadataNode("pHYs");
        scale.setAttribute("pixelsPerUnitXAxis", Long.toString(Math.round(1e6 / pixel)));
        scale.setAttribute("pixelsPerUnitYAxis", Long.toString(Math.round(1e6 / pixel)));
        scale.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(scale);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(METADATA, root);
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }
}
