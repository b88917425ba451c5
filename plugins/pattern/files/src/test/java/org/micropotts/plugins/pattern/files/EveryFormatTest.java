package org.micropotts.plugins.pattern.files;

import static java.awt.image.BufferedImage.TYPE_BYTE_BINARY;
import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_INT_RGB;
import static java.awt.image.BufferedImage.TYPE_USHORT_GRAY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

class EveryFormatTest {
    private static final double SPACING = 0.15;

    static Stream<Arguments> formats() {
        return Stream.of(
                Arguments.of("PNG", picture("png", TYPE_BYTE_GRAY, 0, 255)),
                Arguments.of("PNG, black on white", picture("png", TYPE_BYTE_BINARY, 1, 0)),
                Arguments.of("TIFF, labels 0 and 1", picture("tiff", TYPE_USHORT_GRAY, 0, 1)),
                Arguments.of("JPEG", picture("jpeg", TYPE_INT_RGB, 255, 0)),
                Arguments.of("BMP", picture("bmp", TYPE_INT_RGB, 20, 90)),
                Arguments.of("SVG", Read.drawing(SamplePattern.svg())),
                Arguments.of("SVG in UTF-16", Read.drawing(SamplePattern.svg().getBytes(StandardCharsets.UTF_16))),
                Arguments.of("DXF", Read.drawing(SamplePattern.dxf())),
                Arguments.of("GDSII", Read.drawing(SamplePattern.gds())));
    }

    private static Read picture(String format, int type, int ground, int ink) {
        return Read.image(SamplePattern.image(format, type, ground, ink)).with("pixelSize", 0.1);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void theLatticeDiffersFromTheGeometryAtEdgeSitesOnly(String format, Read read) {
        Region region = read.region();
        Point centre = region.bounds().orElseThrow().centre();
        for (int row = -110; row < 110; row++) {
            for (int column = -80; column < 80; column++) {
                double x = (column + 0.5) * SPACING;
                double y = (row + 0.5) * SPACING;
                boolean adhesive = region.contains(centre.x() + x, centre.y() + y);
                boolean nearby = Stream.of(
                                new Point(0, 0), new Point(1, 0), new Point(-1, 0), new Point(0, 1), new Point(0, -1))
                        .anyMatch(step -> SamplePattern.inside(10 + x + step.x() * SPACING, 15 + y + step.y() * SPACING)
                                == adhesive);
                assertTrue(nearby, () -> format + " at " + x + ", " + y);
            }
        }
        assertEquals(List.of(), read.notes.warnings);
        read.assertArea(SamplePattern.AREA);
    }

    @Test
    void aFileOfAnotherTypeIsPointedToIt() {
        Read.image(SamplePattern.gds()).assertRefused("expected type: drawing");
        Read.drawing(SamplePattern.image("png", TYPE_BYTE_GRAY, 0, 255)).assertRefused("expected type: image");
        Read.drawing("hello").assertRefused("not an SVG, DXF or GDSII");
        Read.drawing("AC1032\0\0").assertRefused("DWG drawing");
    }

    static Stream<Arguments> seeds() {
        Function<byte[], Read> drawing = Read::drawing;
        Function<byte[], Read> outline = Read::outline;
        return Stream.of(
                Arguments.of("GDSII", drawing, SamplePattern.gds()),
                Arguments.of("GDSII array", drawing, GdsTest.nestedArrays(3)),
                Arguments.of("DXF", drawing, SamplePattern.dxf().getBytes(StandardCharsets.UTF_8)),
                Arguments.of("DXF curves", drawing, DxfTest.everyEntity().getBytes(StandardCharsets.UTF_8)),
                Arguments.of("SVG", drawing, SamplePattern.svg().getBytes(StandardCharsets.UTF_8)),
                Arguments.of("SVG switch", drawing, SvgTest.switched().getBytes(StandardCharsets.UTF_8)),
                Arguments.of("ROI set", outline, OutlineSetTest.roiSet()),
                Arguments.of("Cellpose", outline, OutlineSetTest.cellpose()),
                Arguments.of("napari", outline, OutlineSetTest.napari()),
                Arguments.of("ROI", outline, OutlineTest.polygonRoi()),
                Arguments.of("table", outline, "x,y\n0,0\n10.5,0\n10,7\n3,9\n".getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("seeds")
    void aMutatedFileGivesARegionOrAMessage(String format, Function<byte[], Read> reader, byte[] whole) {
        fuzz(format, reader, whole, 100);
    }

    @Tag("validation")
    @ParameterizedTest(name = "{0}")
    @MethodSource("seeds")
    void soDoThousandsOfMutations(String format, Function<byte[], Read> reader, byte[] whole) {
        fuzz(format, reader, whole, 2000);
    }

    private static void fuzz(String format, Function<byte[], Read> reader, byte[] whole, int trials) {
        SplittableRandom random = new SplittableRandom(6);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            Read read = reader.apply(mutated(whole, random)).with("scaleToWidth", 30.0);
            // The limit tells a hang from an answer; it is no measure of speed.
            refused += assertTimeoutPreemptively(Duration.ofMinutes(2), () -> refusals(read), format + " " + trial);
        }
        assertTrue(refused > 0 && refused < trials, "refused: " + refused);
    }

    private static int refusals(Read read) {
        try {
            assertEquals(30, read.region().bounds().orElseThrow().width(), 0.01);
            return 0;
        } catch (InputException refusal) {
            assertTrue(refusal.getMessage().contains("mask"), refusal.getMessage());
            return 1;
        }
    }

    private static byte[] mutated(byte[] whole, SplittableRandom random) {
        byte[] bytes = random.nextInt(10) == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(bytes.length);
            boolean digit = Character.isDigit(bytes[at]);
            bytes[at] = (byte) (digit ? "0123456789-e.".charAt(random.nextInt(13)) : random.nextInt(256));
        }
        return bytes;
    }
}
