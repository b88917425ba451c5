package org.micropotts.engine.input.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.InputFiles;

class ImageDecoderTest {
    private static final int WIDTH = 256;
    private static final int PHOTOMETRIC = 262;
    private static final int ORIENTATION = 274;
    private static final int SAMPLE_FORMAT = 339;

    static Stream<Arguments> pixelFormats() {
        return Stream.of("png 1 2 10 11 12 13", "tiff 1 2 10 11 12 13", "bmp 1 10 12 13", "jpeg 1 10")
                .map(line -> line.split(" ", 2))
                .flatMap(line -> Arrays.stream(line[1].split(" ", -1))
                        .map(type -> Arguments.of(line[0], Integer.valueOf(type))));
    }

    /** The numbers are those of BufferedImage's types: RGB, ARGB, 8-bit, 16-bit, 1-bit and palette. */
    @ParameterizedTest
    @MethodSource("pixelFormats")
    void everyPixelFormatShowsTheSamePicture(String format, int type) throws IOException {
        GreyImage image = read(encoded(corner(type, Color.BLACK, Color.WHITE), format));
        assertEquals(List.of(32, 16), List.of(image.width(), image.height()));
        assertEquals(1, image.grey(3, 3), 0.02);
        assertEquals(0, image.grey(28, 3), 0.02);
        assertEquals(0, image.grey(3, 12), 0.02);
        assertTrue(image.pixelSize().isEmpty());
    }

    @Test
    void greyLevelsAreNotBentByAGamma() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 51);
        assertEquals(0.2, read(encoded(grey, "png")).grey(0, 0), 1e-12);
    }

    @Test
    void aDrawingOnTransparencyStaysDistinct() throws IOException {
        for (Color ink : List.of(Color.BLACK, Color.WHITE)) {
            GreyImage image = read(encoded(corner(BufferedImage.TYPE_INT_ARGB, new Color(0, true), ink), "png"));
            assertEquals(1, Math.abs(image.grey(3, 3) - image.grey(28, 12)), 1e-12);
        }
    }

    @Test
    void whiteIsZeroReadsAsAViewerShowsIt() {
        GreyImage eightBit = read(tiff(8, new byte[] {0, -1}, Map.of(PHOTOMETRIC, 0), "", 1));
        GreyImage sixteenBit = read(tiff(16, new byte[] {0, 0, -1, -1}, Map.of(PHOTOMETRIC, 0), "", 1));
        GreyImage oneBit = read(tiff(1, new byte[] {0x40}, Map.of(PHOTOMETRIC, 0), "", 1));
        for (GreyImage image : List.of(eightBit, sixteenBit, oneBit)) {
            assertEquals(List.of(1.0, 0.0), List.of(image.grey(0, 0), image.grey(1, 0)));
        }
    }

    @Test
    void thirtyTwoBitsKeepTheirValues() {
        byte[] floats = ByteBuffer.allocate(8).putFloat(-2.5f).putFloat(700).array();
        GreyImage image = read(tiff(32, floats, Map.of(SAMPLE_FORMAT, 3), "", 1));
        assertEquals(List.of(-2.5, 700.0), List.of(image.grey(0, 0), image.grey(1, 0)));
        GreyImage integers =
                read(tiff(32, ByteBuffer.allocate(8).putInt(7).putInt(-1).array(), Map.of(), "", 1));
        assertEquals(7, integers.grey(0, 0) * integers.white(), 1e-6);
        assertEquals(1, integers.grey(1, 0), 1e-12);
    }

    @Test
    void sixteenBitDifferencesAreSummed() throws IOException {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(ByteBuffer.allocate(4)
                    .putShort((short) 40_000)
                    .putShort((short) -30_000)
                    .array());
        }
        for (int photometric = 0; photometric <= 1; photometric++) {
            GreyImage image =
                    read(tiff(16, deflated.toByteArray(), Map.of(259, 8, 317, 2, PHOTOMETRIC, photometric), "", 1));
            assertEquals(photometric == 1 ? 10_000 : 55_535, image.grey(1, 0) * image.white(), 1e-6);
        }
    }

    @Test
    void orientationIsApplied() {
        GreyImage turned = read(tiff(8, new byte[] {-1, 0}, Map.of(ORIENTATION, 8), "", 1));
        assertEquals(List.of(1, 2), List.of(turned.width(), turned.height()));
        assertEquals(1, turned.grey(0, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "unit=micron, 8, 0.125",
        "unit=\\u00B5m, 10, 0.1",
        "unit=nm, 1, 0.001",
        "unit=inch, 72, -1",
        "unit=pixel, 1, -1",
        "none, 72, -1",
        "none, 96, -1",
        "none, 300, -1",
        "none, 254000, 0.1",
        "PhysicalSizeX=\"0.2\" PhysicalSizeXUnit=\"&#xB5;m\", 1, 0.2",
        "PhysicalSizeX='0.2' PhysicalSizeXUnit='&amp;#956;m', 1, 0.2",
        "PhysicalSizeX='200' PhysicalSizeXUnit='nm' PhysicalSizeY='0.2' PhysicalSizeYUnit='&#x00b5;m', 1, 0.2",
        "PhysicalSizeX='1' PhysicalSizeXUnit='pixel', 1, -1",
        "PhysicalSizeX=\"0.2\", 1, 0.2"
    })
    void onlyAMicroscopicResolutionIsACalibration(String description, int resolution, double pixelSize) {
        GreyImage image = read(tiff(8, new byte[2], Map.of(), "ImageJ=1.54\n" + description + "\n", resolution));
        assertEquals(pixelSize, image.pixelSize().orElse(-1), 1e-12);
    }

    @Test
    void theLimitIsCheckedInTheHeader() {
        assertRefused(tiff(8, new byte[2], Map.of(WIDTH, 16385), "", 1), "the limit is 16384 × 16384");
    }

    @Test
    void circularFramesAndMissingFramesAreRefused() {
        byte[] bytes = tiff(8, new byte[2], Map.of(), "", 1);
        assertThrows(InputException.class, () -> InputFiles.of("mask", bytes).image(1));
        ByteBuffer file = ByteBuffer.wrap(bytes);
        file.putInt(10 + 12 * file.getShort(8), 8);
        assertRefused(bytes, "circle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff", "bmp", "jpeg"})
    void damageIsReportedAsBadInput(String format) throws IOException {
        byte[] whole = encoded(corner(BufferedImage.TYPE_BYTE_GRAY, Color.BLACK, Color.WHITE), format);
        assertRefused(Arrays.copyOf(whole, whole.length - (format.equals("jpeg") ? 4 : 30)), "damaged");
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(Math.min(200, bytes.length))] = (byte) random.nextInt(256);
            try {
                GreyImage image = read(bytes);
                assertTrue(Double.isFinite(image.grey(image.width() - 1, image.height() - 1)));
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().startsWith("mask"));
            }
        }
    }

    private static void assertRefused(byte[] bytes, String cause) {
        String message = assertThrows(InputException.class, () -> read(bytes)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static GreyImage read(byte[] bytes) {
        return InputFiles.of("mask", bytes).image(0);
    }

    private static BufferedImage corner(int type, Color ground, Color ink) {
        BufferedImage image = new BufferedImage(32, 16, type);
        Graphics2D pen = image.createGraphics();
        pen.setBackground(ground);
        pen.clearRect(0, 0, 32, 16);
        pen.setColor(ink);
        pen.fillRect(0, 0, 8, 8);
        return image;
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, format, out));
        return out.toByteArray();
    }

    /** A TIFF file of 2 × 1 pixels, written by hand so that no writer mends its tags. */
    private static byte[] tiff(
            int bits, byte[] pixels, Map<Integer, Integer> more, String description, int resolution) {
        byte[] text = (description + "    \0").getBytes(StandardCharsets.US_ASCII);
        Map<Integer, Integer> tags = new TreeMap<>(Map.of(
                WIDTH,
                2,
                257,
                1,
                258,
                bits,
                259,
                1,
                PHOTOMETRIC,
                1,
                270,
                400,
                273,
                300,
                278,
                1,
                279,
                pixels.length,
                282,
                350));
        tags.putAll(more);
        ByteBuffer file = ByteBuffer.allocate(600).putInt(0x4D4D002A).putInt(8).putShort((short) tags.size());
        tags.forEach((tag, value) -> {
            int type = tag == 270 ? 2 : tag == 282 ? 5 : 3;
            file.putShort(tag.shortValue())
                    .putShort((short) type)
                    .putInt(type == 2 ? text.length : 1)
                    .putInt(type == 3 ? value << 16 : value);
        });
        return file.put(300, pixels)
                .putInt(350, resolution)
                .putInt(354, 1)
                .put(400, text)
                .array();
    }
}
