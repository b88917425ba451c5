package org.micropotts.plugins.output.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes 8-bit RGB PNG. ImageIO's writer tries five filters on each row, which is slow in a JVM that has just started. */
public final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte[] RGB_NOT_INTERLACED = {8, 2, 0, 0, 0};
    private static final byte DIFFERENCE_FROM_LEFT = 1;

    private Png() {}

    /** {@return the file for pixels 0xRRGGBB, row by row} */
    public static byte[] encode(int[] pixels, int width, int height) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(3);
        try (OutputStream out = new DeflaterOutputStream(compressed, deflater, 1 << 14)) {
            byte[] line = new byte[1 + 3 * width];
            for (int row = 0; row < height; row++) {
                filter(pixels, row * width, line);
                out.write(line);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put(RGB_NOT_INTERLACED)
                .array();
        ByteBuffer file = ByteBuffer.allocate(8 + 3 * 12 + header.length + compressed.size())
                .putLong(SIGNATURE);
        chunk(file, "IHDR", header);
        chunk(file, "IDAT", compressed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    private static void filter(int[] pixels, int start, byte[] line) {
        line[0] = DIFFERENCE_FROM_LEFT;
        int left = 0;
        for (int from = start, to = 1; to < line.length; from++, to += 3) {
            int pixel = pixels[from];
            line[to] = (byte) ((pixel >> 16) - (left >> 16));
            line[to + 1] = (byte) ((pixel >> 8) - (left >> 8));
            line[to + 2] = (byte) (pixel - left);
            left = pixel;
        }
    }

    private static void chunk(ByteBuffer file, String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        file.putInt(data.length).put(name).put(data).putInt((int) checksum.getValue());
    }
}
