package org.micropotts.engine.input.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.InputFiles;

/** BigTIFF files of 2 × 1 pixels, written from the specification. */
class TiffVariantsTest {
    private static byte[] bigTiff(int bits, Map<Integer, Integer> more, ByteBuffer samples) {
        Deflater deflater = new Deflater();
        deflater.setInput(samples.rewind());
        deflater.finish();
        byte[] pixels = new byte[64];
        int length = deflater.deflate(pixels);
        deflater.end();
        Map<Integer, Integer> tags =
                new TreeMap<>(Map.of(256, 2, 257, 1, 258, bits, 259, 8, 262, 1, 273, 16, 278, 1, 279, length));
        tags.putAll(more);
        ByteBuffer file = ByteBuffer.allocate(96 + 20 * tags.size()).order(samples.order());
        file.putChar(samples.order() == ByteOrder.BIG_ENDIAN ? '\u4D4D' : '\u4949')
                .putChar((char) 43)
                .putChar((char) 8)
                .putChar((char) 0);
        file.putLong(80).put(pixels).putLong(tags.size());
        tags.forEach((tag, value) ->
                file.putShort(tag.shortValue()).putShort((short) 16).putLong(1).putLong(value));
        return file.array();
    }

    private static List<Double> values(byte[] file) {
        GreyImage image = InputFiles.of("mask", file).image(0);
        assertEquals(List.of(2, 1), List.of(image.width(), image.height()));
        return List.of(image.stored(0, 0), image.stored(1, 0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void samplesOfEverySizeKeepTheirValues(boolean bigEndian) {
        ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        assertEquals(
                List.of(3.0, 700.0),
                values(bigTiff(
                        16,
                        Map.of(),
                        ByteBuffer.allocate(4).order(order).putChar((char) 3).putChar((char) 700))));
        assertEquals(
                List.of(-1.0, 7.0),
                values(bigTiff(
                        32,
                        Map.of(339, 2),
                        ByteBuffer.allocate(8).order(order).putInt(-1).putInt(7))));
        assertEquals(
                List.of(1.5, -2.0),
                values(bigTiff(
                        16,
                        Map.of(339, 3),
                        ByteBuffer.allocate(4)
                                .order(order)
                                .putChar((char) 0x3E00)
                                .putChar((char) 0xC000))));
        ByteBuffer longs =
                ByteBuffer.allocate(16).order(order).putLong(1L << 40).putLong(-5);
        assertEquals(List.of(0x1p40, -5.0), values(bigTiff(64, Map.of(339, 2), longs)));
        assertEquals(List.of(0x1p40, 0x1p40 - 5), values(bigTiff(64, Map.of(317, 2), longs)));
        assertEquals(
                List.of(0.1, -2.0),
                values(bigTiff(
                        64,
                        Map.of(339, 3),
                        ByteBuffer.allocate(16).order(order).putDouble(0.1).putDouble(-2))));
    }

    @Test
    void theFloatingPointPredictorIsUndone() {
        // 1 and −2 are 3F800000 and C0000000, so the bytes in order of significance are 3F C0 80 00 00 00 00 00.
        ByteBuffer differences = ByteBuffer.allocate(8).putLong(0x3F81C080_00000000L);
        assertEquals(List.of(1.0, -2.0), values(bigTiff(32, Map.of(339, 3, 317, 3), differences)));
    }

    @Test
    void anUnknownCompressionIsNamed() {
        byte[] file = bigTiff(8, Map.of(259, 50000), ByteBuffer.allocate(2));
        assertTrue(assertThrows(InputException.class, () -> values(file))
                .getMessage()
                .contains("Zstandard"));
    }

    @Test
    void decodingReportsItsProgress() {
        List<String> reports = new ArrayList<>();
        InputFiles.of(
                        "mask",
                        bigTiff(8, Map.of(), ByteBuffer.allocate(2)),
                        (stage, done) -> reports.add(stage + " " + done))
                .image(0);
        assertTrue(reports.contains("reading mask 1.0"), reports.toString());
    }

    @Test
    void aMutatedFileGivesAnImageOrAMessage() {
        byte[] whole = bigTiff(
                64, Map.of(339, 2, 317, 2), ByteBuffer.allocate(16).putLong(1).putLong(2));
        SplittableRandom random = new SplittableRandom(2);
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                GreyImage image = InputFiles.of("mask", bytes).image(0);
                assertTrue(Double.isFinite(image.grey(image.width() - 1, image.height() - 1)));
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().startsWith("mask"));
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 1000, "refused: " + refused);
    }
}
