package org.micropotts.engine.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.micropotts.api.InputException;

/**
 * The frame of a binary file: the line {@code micropotts KIND}, the format's number, the deflated content, and a CRC-32
 * of all that.
 *
 * @param kind what the file is, in messages too
 * @param format the one that is written; the content's reader takes the earlier ones too
 */
public record SealedFile(String kind, int format) {

    /** Writes a content. */
    @FunctionalInterface
    public interface Encoder {
        void write(DataOutput out) throws IOException;
    }

    /** Reads a content. */
    @FunctionalInterface
    public interface Decoder<T> {
        T read(DataInput in) throws IOException;
    }

    /** The bytes of a content, without a frame. */
    public static byte[] bytes(Encoder content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes))) {
            content.write(out);
        }
        return bytes.toByteArray();
    }

    /** The bytes of the file. */
    public byte[] seal(Encoder content) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(head());
        file.write(ByteBuffer.allocate(Integer.BYTES).putInt(format).array());
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(file, deflater)))) {
            content.write(out);
        } finally {
            deflater.end();
        }
        file.write(ByteBuffer.allocate(Integer.BYTES)
                .putInt(checksum(file.toByteArray(), file.size()))
                .array());
        return file.toByteArray();
    }

    /**
     * Reads the whole content of a file.
     *
     * @param name what messages call it
     * @param remedy what the user can do about damage
     * @throws InputException if it is damaged, or of another kind or format
     */
    public <T> T open(byte[] file, String name, String remedy, Decoder<T> content) {
        byte[] head = head();
        int start = head.length + Integer.BYTES;
        int end = file.length - Integer.BYTES;
        if (end < start || !Arrays.equals(head, 0, head.length, file, 0, head.length)) {
            throw new InputException(name + " is damaged, or is not a " + kind + " of micropotts; " + remedy);
        }
        if (ByteBuffer.wrap(file).getInt(end) != checksum(file, end)) {
            throw new InputException(name + " is damaged: the " + kind + " fails its checksum; " + remedy);
        }
        int found = ByteBuffer.wrap(file).getInt(head.length);
        if (found < 1 || found > format) {
            throw new InputException(name + " is a " + kind + " of format " + found + ", and this release reads format "
                    + format + "; use the release that wrote it");
        }
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(file, start, end - start))))) {
            T value = content.read(in);
            if (in.read() >= 0) {
                throw new IOException("it holds more than was expected");
            }
            return value;
        } catch (IOException e) {
            String reason = Objects.requireNonNullElse(e.getMessage(), "it ends too early");
            throw new InputException("cannot read the " + kind + " " + name + ": " + reason + "; " + remedy, e);
        }
    }

    /** Writes bytes after their number. */
    public static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Reads what {@link #writeBytes} wrote. */
    public static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private byte[] head() {
        return ("micropotts " + kind + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
