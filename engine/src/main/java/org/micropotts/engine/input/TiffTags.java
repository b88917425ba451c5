package org.micropotts.engine.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The few tags of a TIFF frame or an Exif block that give scale and orientation. Damage throws unchecked exceptions. */
final class TiffTags {
    private static final int ENTRY = 12;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;
    private static final int EXIF_SEGMENT = 0xFFE1;
    private static final int START_OF_SCAN = 0xFFDA;

    private final ByteBuffer file;
    private final int start;

    private TiffTags(ByteBuffer file, int start) {
        this.file = file;
        this.start = start;
    }

    static List<TiffTags> ofFrames(byte[] bytes) throws IOException {
        ByteBuffer file = ordered(ByteBuffer.wrap(bytes));
        List<TiffTags> frames = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int at = file.getInt(4); at != 0; at = file.getInt(at + 2 + ENTRY * file.getChar(at))) {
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

    /** Returns the first of a tag's numbers. */
    double number(int tag, double otherwise) {
        int entry = find(tag);
        if (entry < 0) {
            return otherwise;
        }
        int value = file.getInt(entry + 8);
        return switch (file.getChar(entry + 2)) {
            case SHORT -> file.getChar(file.getInt(entry + 4) <= 2 ? entry + 8 : value);
            case LONG -> unsigned(value);
            case RATIONAL -> unsigned(file.getInt(value)) / unsigned(file.getInt(value + 4));
            default -> otherwise;
        };
    }

    /** Returns a copy of the file in which a tag that this frame has holds another small number. */
    byte[] fileWith(int tag, int value) {
        int entry = find(tag);
        byte[] copy = new byte[file.limit()];
        file.get(0, copy);
        ByteBuffer.wrap(copy)
                .order(file.order())
                .putChar(entry + 2, (char) SHORT)
                .putChar(entry + 8, (char) value);
        return copy;
    }

    String text(int tag) {
        int entry = find(tag);
        if (entry < 0) {
            return "";
        }
        int length = file.getInt(entry + 4);
        ByteBuffer content = file.slice(length <= 4 ? entry + 8 : file.getInt(entry + 8), length);
        byte[] bytes = new byte[length];
        content.get(bytes);
        return TypedText.decode(bytes).replace("\0", "");
    }

    private static double unsigned(int value) {
        return (double) Integer.toUnsignedLong(value);
    }

    private int find(int tag) {
        for (int i = 0; i < file.getChar(start); i++) {
            if (file.getChar(start + 2 + ENTRY * i) == tag) {
                return start + 2 + ENTRY * i;
            }
        }
        return -1;
    }
}
