package org.micropotts.plugins.output.format;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Streams a looping GIF. Each frame holds only the rectangle that changed. */
public final class Gif implements AutoCloseable {
    private static final String METADATA = "javax_imageio_gif_image_1.0";
    private static final int COLOURS = 256;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream out;
    private final int width;
    private final int[] palette;
    private final IndexColorModel colours;
    private final Map<Integer, Byte> nearest = new HashMap<>();
    private int @Nullable [] previous;

    /** Starts a movie whose pixels will be matched to at most 256 colours 0xRRGGBB. */
    public Gif(OutputStream out, int width, int[] palette) throws IOException {
        this.out = new MemoryCacheImageOutputStream(out);
        this.width = width;
        this.palette = palette.clone();
        colours = new IndexColorModel(
                8, COLOURS, Arrays.copyOf(palette, COLOURS), 0, false, -1, DataBufferByte.TYPE_BYTE);
        writer.setOutput(this.out);
        writer.prepareWriteSequence(null);
    }

    /** Adds a frame, and keeps its pixels until the next one. */
    public void add(int[] pixels, double seconds) throws IOException {
        Rectangle changed = previous == null ? new Rectangle(width, pixels.length / width) : changed(previous, pixels);
        BufferedImage image =
                new BufferedImage(changed.width, changed.height, BufferedImage.TYPE_BYTE_INDEXED, colours);
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int row = 0; row < changed.height; row++) {
            match(pixels, (changed.y + row) * width + changed.x, indices, row * changed.width, changed.width);
        }
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
        metadata.mergeTree(METADATA, describe(changed, seconds));
        writer.writeToSequence(new IIOImage(image, null, metadata), settings);
        out.flush();
        previous = pixels;
    }

    private Rectangle changed(int[] before, int[] after) {
        Rectangle changed = new Rectangle(0, 0, -1, -1);
        for (int start = 0; start < after.length; start += width) {
            int first = Arrays.mismatch(before, start, start + width, after, start, start + width);
            if (first >= 0) {
                int last = width - 1;
                while (before[start + last] == after[start + last]) {
                    last--;
                }
                changed.add(new Rectangle(first, start / width, last - first + 1, 1));
            }
        }
        return changed.isEmpty() ? new Rectangle(1, 1) : changed;
    }

    private void match(int[] pixels, int from, byte[] indices, int to, int count) {
        for (int i = 0; i < count; i++) {
            indices[to + i] = i > 0 && pixels[from + i] == pixels[from + i - 1]
                    ? indices[to + i - 1]
                    : nearest.computeIfAbsent(pixels[from + i], this::search);
        }
    }

    private byte search(int colour) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < palette.length; i++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = ((colour >> shift) & 255) - ((palette[i] >> shift) & 255);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return (byte) best;
    }

    private IIOMetadataNode describe(Rectangle place, double seconds) {
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        IIOMetadataNode image = child(root, "ImageDescriptor");
        image.setAttribute("imageLeftPosition", Integer.toString(place.x));
        image.setAttribute("imageTopPosition", Integer.toString(place.y));
        image.setAttribute("imageWidth", Integer.toString(place.width));
        image.setAttribute("imageHeight", Integer.toString(place.height));
        image.setAttribute("interlaceFlag", "FALSE");
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Long.toString(Math.round(100 * seconds)));
        if (previous == null) {
            IIOMetadataNode loopForEver = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loopForEver.setAttribute("applicationID", "NETSCAPE");
            loopForEver.setAttribute("authenticationCode", "2.0");
            loopForEver.setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        return (IIOMetadataNode) parent.appendChild(new IIOMetadataNode(name));
    }

    @Override
    public void close() throws IOException {
        try (out) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }
}
