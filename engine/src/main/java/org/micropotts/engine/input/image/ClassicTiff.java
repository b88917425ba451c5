package org.micropotts.engine.input.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Copies one frame, still compressed, into a classic TIFF file. The JDK reads no BigTIFF, and not all kinds of samples. */
final class ClassicTiff {
    /** The tags that say how pixels are stored: size, samples, compression, strips, tiles, palette and JPEG tables. */
    private static final List<Integer> LAYOUT =
            List.of(256, 257, 258, 259, 262, 266, 277, 278, 284, 292, 293, 317, 320, 322, 323, 338, 339, 347, 530);
    /** Of these, the ones whose values may exceed 16 bits. */
    private static final List<Integer> LONG_TAGS = List.of(256, 257, 273, 278, 279, 292, 293, 322, 323, 324, 325);

    private static final int STRIP_OFFSETS = 273;
    private static final int STRIP_LENGTHS = 279;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_LENGTHS = 325;
    private static final int JPEG_TABLES = 347;
    private static final int UNDEFINED = 7;
    private static final int HEADER = 8;
    private static final int ENTRY = 12;

    private ClassicTiff() {}

    /** The changes replace the values of tags that the frame has. */
    static byte[] of(TiffTags frame, Map<Integer, Long> changes) throws IOException {
        Map<Integer, long[]> tags = new TreeMap<>();
        LAYOUT.stream().filter(tag -> frame.type(tag) != 0).forEach(tag -> tags.put(tag, frame.numbers(tag)));
        changes.forEach((tag, value) -> tags.replace(tag, new long[] {value}));
        boolean tiled = frame.type(TILE_OFFSETS) != 0;
        long[] offsets = frame.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        long[] lengths = frame.numbers(tiled ? TILE_LENGTHS : STRIP_LENGTHS);
        long pixelBytes = Arrays.stream(lengths).reduce(0, Math::addExact);
        if (offsets.length != lengths.length || pixelBytes > frame.file().limit()) {
            throw new IOException("its pixels do not lie within it");
        }
        tags.put(tiled ? TILE_OFFSETS : STRIP_OFFSETS, offsets);
        tags.put(tiled ? TILE_LENGTHS : STRIP_LENGTHS, lengths);
        long tagBytes = tags.values().stream()
                .mapToLong(values -> ENTRY + 4L * values.length)
                .sum();

        ByteBuffer copy = ByteBuffer.allocate(Math.toIntExact(HEADER + pixelBytes + tagBytes + 6))
                .order(frame.order());
        copy.putChar((char) (frame.order() == ByteOrder.LITTLE_ENDIAN ? 0x4949 : 0x4D4D))
                .putChar((char) 42)
                .position(HEADER);
        for (int i = 0; i < offsets.length; i++) {
            ByteBuffer strip = frame.file().slice(Math.toIntExact(offsets[i]), Math.toIntExact(lengths[i]));
            offsets[i] = copy.position();
            copy.put(strip);
        }
        putDirectory(tags, copy.putInt(4, copy.position()));
        return copy.array();
    }

    private static void putDirectory(Map<Integer, long[]> tags, ByteBuffer file) {
        int entry = file.putChar((char) tags.size()).position();
        int free = entry + ENTRY * tags.size() + 4;
        for (Map.Entry<Integer, long[]> each : tags.entrySet()) {
            int tag = each.getKey();
            long[] values = each.getValue();
            int type = tag == JPEG_TABLES ? UNDEFINED : LONG_TAGS.contains(tag) ? TiffTags.LONG : TiffTags.SHORT;
            int length = TiffTags.size(type) * values.length;
            file.position(entry).putChar((char) tag).putChar((char) type).putInt(values.length);
            if (length > 4) {
                file.putInt(free).position(free);
                free += length;
            }
            for (long value : values) {
                switch (type) {
                    case UNDEFINED -> file.put((byte) value);
                    case TiffTags.SHORT -> file.putChar((char) value);
                    default -> file.putInt((int) value);
                }
            }
            entry += ENTRY;
        }
    }
}
