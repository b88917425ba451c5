package org.micropotts.plugins.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.draw.ColourScale;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.draw.Lettering;
import org.micropotts.plugins.output.draw.Picture;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class PicturesTest {
    private static int colourAt(BufferedImage image, double width, double x, double y) {
        Bounds view = FakeRun.GRID.bounds();
        double scale = width / view.width();
        return image.getRGB((int) (scale * (x - view.minX())), (int) (scale * (y - view.minY())));
    }

    private static void assertColour(int expected, int actual) {
        for (int shift = 0; shift < 24; shift += 8) {
            assertEquals((expected >> shift) & 255, (actual >> shift) & 255, 2);
        }
    }

    @Test
    void theShapeShowsCellPatternAndArcTheRightWayUp() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                FakeRun.filesOf(new ShapeOutput(1120), FakeRun.run()).get("shape.png")));
        assertEquals(1120, image.getWidth());
        assertColour(Colours.over(Colours.PAPER, Colours.CELL), colourAt(image, 1120, 0, 0));
        assertColour(Colours.over(Colours.PATTERN, Colours.CELL), colourAt(image, 1120, 0, 10));
        assertColour(Colours.ARC, colourAt(image, 1120, 0, -8));
        assertColour(Colours.PAPER, colourAt(image, 1120, 0, -11.5));
    }

    @Test
    void theFittedCircleAndTheScaleBarAgree() throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        FakeRun.filesOf(new ShapeOutput(200), FakeRun.run()).get("shape.svg")));
        double radius =
                Double.parseDouble(((Element) svg.getElementsByTagName("circle").item(0)).getAttribute("r"));
        int paths = svg.getElementsByTagName("path").getLength();
        String[] bar = ((Element) svg.getElementsByTagName("path").item(paths - 1))
                .getAttribute("d")
                .split("[ML ]", -1);
        assertEquals("R = 10 µm", svg.getElementsByTagName("text").item(0).getTextContent());
        assertEquals("5 µm", svg.getElementsByTagName("text").item(1).getTextContent());
        assertEquals(radius / 2, Double.parseDouble(bar[3]) - Double.parseDouble(bar[1]), 0.2);
    }

    @Test
    void aMapIsBrightWhereTheFieldIsStrong() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                FakeRun.filesOf(new TractionOutput(), FakeRun.run()).get("traction.png")));
        assertTrue(lightness(colourAt(image, 800, 9, -5.3)) > 70);
        assertTrue(lightness(colourAt(image, 800, 9, 6)) < 2);
        assertTrue(lightness(colourAt(image, 800, -9, -5.3)) < 2);
    }

    @ParameterizedTest
    @EnumSource(ColourScale.class)
    void lightnessRisesEvenlyAlongAScale(ColourScale scale) {
        int[] colours = scale.colours();
        for (int i = 0; i < 256; i++) {
            double even = lightness(colours[0]) + i / 255.0 * (lightness(colours[255]) - lightness(colours[0]));
            assertEquals(even, lightness(colours[i]), 1.5);
        }
    }

    /** CIE L* of an sRGB colour. */
    private static double lightness(int colour) {
        double[] weights = {0.0722, 0.7152, 0.2126};
        double y = 0;
        for (int channel = 0; channel < 3; channel++) {
            double value = ((colour >> (8 * channel)) & 255) / 255.0;
            y += weights[channel] * (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
        }
        return y > 0.008856 ? 116 * Math.cbrt(y) - 16 : 903.3 * y;
    }

    @Test
    void theMovieStartsSmallAndEndsOnTheMeanShape() throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(
                FakeRun.filesOf(new MovieOutput(280, 20), FakeRun.run()).get("movie.gif"))));
        assertEquals(4, reader.getNumImages(true));
        assertColour(Colours.PATTERN, colourAt(reader.read(0), 280, 0, 10));
        assertColour(Colours.over(Colours.PAPER, Colours.CELL), colourAt(reader.read(0), 280, 0, 0));
        assertTrue(reader.read(3).getHeight() < reader.read(0).getHeight());
    }

    @Test
    void aDetachedCellStillGetsItsPictures() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        RunResult run = FakeRun.detached();
        for (Output output :
                List.of(new ShapeOutput(200), new MovieOutput(200, 20), new TractionOutput(), new ReportOutput())) {
            output.write(run, FakeRun.into(files));
        }
        assertEquals(
                Set.of("contour.csv", "mask.tif", "shape.png", "shape.svg", "movie.gif", "report.html"),
                files.keySet());
        assertFalse(FakeRun.text(files, "report.html").contains("NaN"));
    }

    @Test
    void drawingNeedsNeitherFontsNorADisplay(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("classes.txt");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                DrawsText.class.getName());
        // Not a display's name at all, so that opening it fails at once.
        java.environment().put("DISPLAY", "none");
        assertEquals(
                0,
                java.redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor());
        String loaded = Files.readString(log);
        assertTrue(loaded.contains("StrokeFont"));
        assertFalse(loaded.contains("FontManager"));
    }

    static final class DrawsText {
        public static void main(String[] arguments) throws IOException {
            new Picture("text", 100, 40, canvas -> canvas.text("é 細 µ", 5, 20, Lettering.of(0, 12)))
                    .png(200)
                    .writeTo(OutputStream.nullOutputStream());
        }

        private DrawsText() {}
    }
}
