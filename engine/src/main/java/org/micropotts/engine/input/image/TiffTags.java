package org.micropotts.engine.input.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.micropotts.engine.input.file.TypedText;

/** The tags of one frame of a TIFF or BigTIFF file, or of an Exif block. Damage throws unchecked exceptions. */
final class TiffTags {
    static final int WIDTH = 256;
    static final int BITS_PER_SAMPLE = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int SAMPLES_PER_PIXEL = 277;
    static final int PREDICTOR = 317;
    static final int TILE_WIDTH = 322;
    static final int TILE_LENGTH = 323;
    static final int SAMPLE_FORMAT = 339;

    /** Values of {@link #SAMPLE_FORMAT}. */
    static final int UNSIGNED = 1;

    static final int SIGNED = 2;
    static final int FLOATING = 3;

    /** Types of a tag's values. */
    static final int SHORT = 3;

    static final int LONG = 4;
    static final int RATIONAL = 5;

    private static final int BIG_VERSION = 43;
    private static final int EXIF_SEGMENT = 0xFFE1;
    private static final int START_OF_SCAN = 0xFFDA;

    private final ByteBuffer file;
    /** The bytes of an offset or a count: 4, or 8 in BigTIFF. */
    private final int word;

    private final int firstEntry;
    private final int end;

    private TiffTags(ByteBuffer file, int start) {
        this.file = file;
        this.word = word(file);
        this.firstEntry = start + (isBig() ? 8 : 2);
        this.end = Math.toIntExact(
                firstEntry + Math.multiplyExact(4 + 2L * word, unsigned(file, start, firstEntry - start)));
    }

    static List<TiffTags> ofFrames(byte[] bytes) throws IOException {
        ByteBuffer file = ordered(ByteBuffer.wrap(bytes));
        List<TiffTags> frames = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int at = offset(file, word(file)); at != 0; at = offset(file, frames.get(frames.size() - 1).end)) {
            if (!seen.add(at)) {
                throw new IOException("its frames form a circle");
            }
            frames.add(new TiffTags(file, at));
        }
        return frames;
    }

    /** Returns the Exif block of a JPEG file; nothing for other files. */
    static Optional<TiffTags> ofExif(byte[] bytes) {
        if (!TypedText.startsWith(bytes, 0xFF, 0xD8)) {
            return Optional.empty();
        }
        ByteBuffer jpeg = ByteBuffer.wrap(bytes);
        for (int at = 2; at + 18 < bytes.length && jpeg.getChar(at) != START_OF_SCAN; at += 2 + jpeg.getChar(at + 2)) {
            if (jpeg.getChar(at) == EXIF_SEGMENT && bytes[at + 4] == 'E') {
                ByteBuffer block = ordered(jpeg.slice(at + 10, bytes.length - at - 10));
                return Optional.of(new TiffTags(block, block.getInt(4)));
            }
        }
        return Optional.empty();
    }

    private static ByteBuffer ordered(ByteBuffer file) {
        return file.order(file.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    boolean isBig() {
        return word == 8;
    }

    ByteOrder order() {
        return file.order();
    }

    ByteBuffer file() {
        return file.asReadOnlyBuffer();
    }

    /** Returns the first of a tag's numbers. */
    double number(int tag, double otherwise) {
        ByteBuffer values = values(tag);
        if (!values.hasRemaining()) {
            return otherwise;
        }
        return type(tag) == RATIONAL
                ? (double) unsigned(values, 0, 4) / (double) unsigned(values, 4, 4)
                : (double) unsigned(values, 0, size(type(tag)));
    }

    /** Returns a tag's whole numbers; none if the frame lacks the tag. */
    long[] numbers(int tag) {
        ByteBuffer values = values(tag);
        int size = size(type(tag));
        return IntStream.range(0, values.remaining() / size)
                .mapToLong(i -> unsigned(values, i * size, size))
                .toArray();
    }

    String text(int tag) {
        ByteBuffer values = values(tag);
        byte[] bytes = new byte[values.remaining()];
        values.get(bytes);
        return TypedText.decode(bytes).replace("\0", "");
    }

    /** Returns the type of a tag's values; 0 if the frame lacks the tag. */
    int type(int tag) {
        int entry = find(tag);
        return entry < 0 ? 0 : file.getChar(entry + 2);
    }

    /** The bytes of one value of a type. */
    static int size(int type) {
        return switch (type) {
            case SHORT, 8 -> 2;
            case LONG, 9, 11, 13 -> 4;
            case RATIONAL, 10, 12, 16, 17, 18 -> 8;
            default -> 1;
        };
    }

    /** Values that fit in a word stand in the entry itself. */
    private ByteBuffer values(int tag) {
        int entry = find(tag);
        if (entry < 0) {
            return ByteBuffer.allocate(0);
        }
        int length = Math.multiplyExact(offset(file, entry + 4), size(type(tag)));
        int place = entry + 4 + word;
        return file.slice(length <= word ? place : offset(file, place), length).order(file.order());
    }

    private int find(int tag) {
        for (int entry = firstEntry; entry < end; entry += 4 + 2 * word) {
            if (file.getChar(entry) == tag) {
                return entry;
            }
        }
        return -1;
    }

    private static int word(ByteBuffer file) {
        return file.getChar(2) == BIG_VERSION ? 8 : 4;
    }

    private static int offset(ByteBuffer file, int at) {
        return Math.toIntExact(unsigned(file, at, word(file)));
    }

    private static long unsigned(ByteBuffer buffer, int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(buffer.get(at));
            case 2 -> buffer.getChar(at);
            case 4 -> Integer.toUnsignedLong(buffer.getInt(at));
            default -> buffer.getLong(at);
        };
    }
}
