package org.micropotts.plugins.pattern.files;

import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_USHORT_GRAY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

class ImageTest {
    private static final byte[] MASK = SamplePattern.image("png", TYPE_BYTE_GRAY, 0, 255);

    @Test
    void aMissingScaleIsAskedFor() {
        Read.image(MASK).assertRefused("measures 200 × 300 pixels. Give pixel-size");
        Read.image(MASK).with("scaleToWidth", 40.0).assertBounds(4, 4, 44, 64);
    }

    @Test
    void anOptionWithoutEffectIsReported() {
        Read solid = Read.image(SamplePattern.image("png", TYPE_BYTE_GRAY, 9, 9, (x, y) -> x < 3 ? 255 : 0))
                .with("pixelSize", 1.0)
                .with("fillHoles", true);
        solid.region();
        assertTrue(solid.notes.information.toString().contains("fill-holes has no effect"));
    }

    @Test
    void anEmptyMaskIsRefused() {
        Read.image(SamplePattern.image("png", TYPE_BYTE_GRAY, 0, 0)).assertRefused("empty");
    }

    @Test
    void aNoisyMicrographWithHotPixelsGivesTheCleanPattern() {
        SplittableRandom random = new SplittableRandom(3);
        byte[] noisy = SamplePattern.image(
                "tiff",
                TYPE_USHORT_GRAY,
                240,
                340,
                (x, y) -> x == 5 && y == 5
                        ? 3000
                        : 400
                                + (SamplePattern.inside((x + 0.5) / 10 - 2, (y + 0.5) / 10 - 2) ? 100 : 0)
                                + 45 * random.nextGaussian());
        Read read = Read.image(noisy).with("pixelSize", 0.1);
        read.assertArea(SamplePattern.AREA);
        assertEquals(20, read.region().bounds().orElseThrow().width(), 0.3);
        assertEquals(List.of(), read.notes.warnings);
    }

    @Test
    void specksAndPinholesOfAThresholdedMaskAreRemoved() {
        Read read = Read.image(SamplePattern.image(
                        "png",
                        TYPE_BYTE_GRAY,
                        100,
                        80,
                        (x, y) -> (x >= 20 && x < 80 && y >= 20 && y < 60) != (x % 10 == 5 && y % 10 == 5) ? 255 : 0))
                .with("pixelSize", 1.0);
        read.assertBounds(20, 20, 80, 60);
        assertTrue(read.region().contains(25.5, 25.5));
        read.with("smooth", 0.0).assertWarned("islands");
    }

    @Test
    void mereNoiseIsNoPattern() {
        SplittableRandom random = new SplittableRandom(3);
        Read.image(SamplePattern.image("png", TYPE_BYTE_GRAY, 200, 200, (x, y) -> 100 + 10 * random.nextGaussian()))
                .assertRefused("noise");
    }

    @Test
    void antiAliasingPlacesTheEdgeWithinAPixel() {
        byte[] disc = SamplePattern.image(
                "png",
                TYPE_BYTE_GRAY,
                40,
                40,
                (x, y) -> 255 * Math.max(0, Math.min(1, 15.5 - Math.hypot(x - 19.5, y - 19.5))));
        Region region = Read.image(disc).with("pixelSize", 1.0).region();
        for (int degrees = 0; degrees < 360; degrees += 7) {
            Point ray = new Point(1, 0).rotated(Math.toRadians(degrees));
            assertTrue(region.contains(20 + 14.8 * ray.x(), 20 + 14.8 * ray.y()));
            assertFalse(region.contains(20 + 15.2 * ray.x(), 20 + 15.2 * ray.y()));
        }
    }

    @Test
    void islandsAreCountedInReadingOrder() {
        // Squares of 10 pixels in two rows of three; the second sits higher than the first, and the fifth is larger.
        int[][] squares = {{5, 7, 10}, {25, 4, 10}, {45, 6, 10}, {5, 30, 10}, {25, 30, 14}, {45, 29, 10}};
        byte[] array = SamplePattern.image(
                "png",
                TYPE_BYTE_GRAY,
                60,
                50,
                (x, y) -> Arrays.stream(squares)
                                .anyMatch(s -> x >= s[0] && x < s[0] + s[2] && y >= s[1] && y < s[1] + s[2])
                        ? 255
                        : 0);
        Supplier<Read> read = () -> Read.image(array).with("pixelSize", 1.0);
        for (int i = 0; i < squares.length; i++) {
            int[] s = squares[i];
            read.get().island(i + 1).assertBounds(s[0], s[1], s[0] + s[2], s[1] + s[2]);
        }
        read.get().with("island", new Quantity(Double.NaN, false, "largest")).assertBounds(25, 30, 39, 44);
        read.get().with("crop", List.of(20, 0, 40, 20)).assertBounds(25, 4, 55, 16);
        read.get().assertWarned("6 separate islands");
        read.get().island(7).assertRefused("from 1 to 6");
        read.get().with("crop", List.of(20, 0, 41, 20)).assertRefused("beyond");
    }

    private static Read tight(BiPredicate<Double, Double> inside, int ink) {
        return Read.image(SamplePattern.image(
                        "png", TYPE_BYTE_GRAY, 60, 60, (x, y) -> inside.test(x, y) ? ink : 255 - ink))
                .with("pixelSize", 1.0);
    }

    @Test
    void aTightCropIsNotTakenForItsBackground() {
        for (int ink : List.of(0, 255)) {
            Read letterU = tight((x, y) -> x < 10 || x >= 50 || y >= 50, ink);
            letterU.assertArea(1600);
            letterU.assertWarned("invert");
            tight((x, y) -> x < 10 || y >= 50, ink).assertArea(1100);
            tight((x, y) -> Math.hypot(x - 29.5, y - 29.5) < 30, ink).assertArea(900 * Math.PI);
            tight((x, y) -> Math.abs(x - 29.5) + Math.abs(y - 29.5) < 55, ink).assertWarned("invert");
        }
        tight((x, y) -> Math.max(Math.abs(x - 29.5), Math.abs(y - 29.5)) > 22, 255)
                .assertWarned("bright frame");
    }

    @Test
    void aSmallPatternAtTheBorderKeepsItsTone() {
        for (int ink : List.of(0, 255)) {
            tight((x, y) -> x < 20 && y >= 20 && y < 40, ink).assertBounds(0, 20, 20, 40);
        }
    }

    @Test
    void thresholdInversionAndHolesAreTheUsersChoice() {
        byte[] ramp = SamplePattern.image("png", TYPE_BYTE_GRAY, 256, 10, (x, y) -> x);
        Supplier<Read> read = () -> Read.image(ramp).with("pixelSize", 1.0);
        read.get().with("threshold", 0.25).with("invert", true).assertBounds(0, 0, 64, 10);
        read.get().with("threshold", 199.5).with("invert", false).assertBounds(200, 0, 256, 10);
        read.get().assertWarned("invert");
        read.get().with("threshold", 300.0).assertRefused("one side");
        Read.image(MASK).with("pixelSize", 0.1).with("fillHoles", true).assertArea(SamplePattern.AREA + 4 * Math.PI);
    }
}
