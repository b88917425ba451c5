package org.micropotts.engine.work.mask;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.GreyImage;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.TestModel;

/** The pattern is a plate of 12 × 6 µm about the origin, with a hole of 2 × 2 µm about (3, 1). */
class PhotomaskTest {
    private static final double AREA = 72 - 4;
    private static final Model PLATE = model(
            new Bounds(-6, -3, 6, 3),
            (x, y) -> Math.abs(x) <= 6 && Math.abs(y) <= 3 && (Math.abs(x - 3) >= 1 || Math.abs(y - 1) >= 1));
    private static final MaskArray SIX = new MaskArray(3, 2, 20);

    private final List<String> warnings = new ArrayList<>();

    private static Model model(@Nullable Bounds bounds, BiPredicate<Double, Double> adhesive) {
        return new TestModel()
                .on(TestModel.pattern(bounds, adhesive))
                .lattice(0.5, 20.0)
                .build()
                .model();
    }

    private byte[] encode(MaskFormat format, MaskArray array) throws IOException {
        return format.encode(new Photomask(PLATE, array, warnings::add), warnings::add);
    }

    private String text(MaskFormat format, MaskArray array) throws IOException {
        return new String(encode(format, array), StandardCharsets.US_ASCII);
    }

    /** Asserts that polygons with y up, each of which is filled, make up the plate. */
    private static void assertPlate(List<Contour> pieces) {
        List<Geometry> polygons = pieces.stream()
                .<Geometry>map(piece -> RegionOutline.FACTORY.createPolygon(Stream.concat(
                                piece.points().stream(),
                                Stream.of(piece.points().get(0)))
                        .map(corner -> new Coordinate(corner.x(), corner.y()))
                        .toArray(Coordinate[]::new)))
                .toList();
        Geometry all = RegionOutline.FACTORY.buildGeometry(polygons);
        assertEquals(AREA, all.getArea(), 1e-9);
        assertEquals(AREA, all.union().getArea(), 1e-9);
        assertEquals(-4 * 3 / AREA, all.getCentroid().getX(), 1e-9);
        assertEquals(4 * 1 / AREA, all.getCentroid().getY(), 1e-9);
    }

    @Test
    void aHoleIsARingOfNegativeArea() {
        assertArrayEquals(
                new double[] {72, -4},
                new Photomask(PLATE, MaskArray.SINGLE, warnings::add)
                        .rings().stream().mapToDouble(Contour::area).toArray(),
                1e-9);
        assertEquals(List.of(), warnings);
    }

    @Test
    void copiesMustLeaveAGapOnlyAlongTheSideThatRepeats() {
        assertRefused(() -> new Photomask(PLATE, new MaskArray(2, 1, 12), warnings::add), "no gap", "12 um");
        assertEquals(new Bounds(-8, -5, 8, 12), new Photomask(PLATE, new MaskArray(1, 2, 7), warnings::add).page());
        assertRefused(() -> new MaskArray(2000, 1, 1000), "more than a metre");
    }

    @Test
    void anEndlessPatternIsCutToTheLatticeWithAWarning() {
        Model lane = model(null, (x, y) -> Math.abs(y) <= 4);
        assertEquals(
                8 * lane.grid().bounds().width(),
                new Photomask(lane, MaskArray.SINGLE, warnings::add)
                        .rings()
                        .get(0)
                        .area(),
                0.01);
        assertTrue(warnings.get(0).contains("has no end"));
    }

    @Test
    void theFormatFollowsTheEndingInAnyCase() {
        assertEquals(Optional.of(MaskFormat.GDS), MaskFormat.of("bow.svg.GDS"));
        assertEquals(Optional.empty(), MaskFormat.of("bow.pdf"));
    }

    @Test
    void svgHasItsTrueSizeAndRepeatsARowOfCopies() throws IOException {
        String svg = text(MaskFormat.SVG, SIX);
        for (String part : List.of(
                "width=\"0.056mm\" height=\"0.03mm\" viewBox=\"-8 -5 56 30\"",
                "evenodd",
                "L4 2",
                "\"#pattern\" x=\"20\"",
                "\"#pattern\" x=\"40\"",
                "\"#row\" y=\"20\"")) {
            assertTrue(svg.contains(part), part + " in " + svg);
        }
        assertEquals(3, svg.split("<use", -1).length - 1);
    }

    @Test
    void dxfHasPiecesWithoutHolesAndInsertsThemFromTheBottomRow() throws IOException {
        String dxf = text(MaskFormat.DXF, SIX).replace("\r\n", " ");
        assertPlate(Stream.of(dxf.split("0 POLYLINE", -1))
                .skip(1)
                .map(polyline -> new Contour(Pattern.compile("VERTEX 8 PATTERN 10 (\\S+) 20 (\\S+)")
                        .matcher(polyline)
                        .results()
                        .map(vertex ->
                                new Point(Double.parseDouble(vertex.group(1)), Double.parseDouble(vertex.group(2))))
                        .toList()))
                .toList());
        assertTrue(dxf.contains("$INSUNITS 70 13 "), dxf);
        assertTrue(dxf.contains("INSERT 8 PATTERN 2 PATTERN 10 0 20 -20 30 0 70 3 71 2 44 20 45 20 "), dxf);
    }

    @Test
    void gdsHasPiecesWithoutHolesInNanometresAndAnArrayFromTheBottomRow() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(encode(MaskFormat.GDS, SIX));
        List<Contour> points = new ArrayList<>();
        double metres = 0;
        while (file.hasRemaining()) {
            int end = file.position() + file.getShort();
            short type = file.getShort();
            if (type == 0x0305) {
                long real = file.getLong(end - 8);
                metres = Math.scalb((double) (real & ((1L << 56) - 1)), 4 * ((int) (real >>> 56) - 64) - 56);
            } else if (type == 0x1003) {
                List<Point> corners = new ArrayList<>();
                while (file.position() < end) {
                    corners.add(new Point(file.getInt() / 1000.0, file.getInt() / 1000.0));
                }
                points.add(new Contour(corners));
            }
            file.position(end);
        }
        assertEquals(1e-9, metres);
        assertEquals(
                List.of(new Point(0, -20), new Point(60, -20), new Point(0, 20)),
                points.remove(points.size() - 1).points());
        assertPlate(points);
    }

    @Test
    void pngStatesItsPixelsAndShowsEachCopyUnmirrored() throws IOException {
        GreyImage image = InputFiles.of("mask.png", encode(MaskFormat.PNG, SIX)).image(0);
        assertEquals(0.1, image.pixelSize().orElseThrow(), 1e-9);
        assertEquals(
                6 * AREA,
                0.01
                        * IntStream.range(0, image.width() * image.height())
                                .mapToDouble(i -> image.grey(i % image.width(), i / image.width()))
                                .sum(),
                0.01);
        // The page begins at (−8, −5), and the last copy lies at (40, 20).
        assertEquals(0, image.grey(10 * (8 + 40 + 3), 10 * (5 + 20 + 1)));
        assertEquals(1, image.grey(10 * (8 + 40 + 3), 10 * (5 + 20 - 1)));
    }

    @Test
    void aPngOfAVeryWideMaskIsCoarsenedAndCutWithWarnings() throws IOException {
        GreyImage image = InputFiles.of("mask.png", encode(MaskFormat.PNG, new MaskArray(10, 1, 1000)))
                .image(0);
        assertEquals(8192, image.width());
        assertEquals(1, image.pixelSize().orElseThrow(), 1e-9);
        assertTrue(
                warnings.get(0).contains("only the top left") && warnings.get(1).contains("pixels of 1 um"),
                warnings.toString());
    }
}
