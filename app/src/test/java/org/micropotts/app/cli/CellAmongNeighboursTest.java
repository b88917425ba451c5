package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/** Three force dipoles in a row. The picture holds the middle one, and the inner half of each neighbour. */
class CellAmongNeighboursTest {
    private static final Grid PICTURE = new Grid(0, 0, 1, 91, 49);
    private static final Point CELL = new Point(45, 22);
    /** Each end of a dipole pulls with this force in nN, at this distance in µm from its middle. */
    private static final double FORCE = 20;

    private static final double ARM = 8;
    private static final double MOMENT = -2 * FORCE * ARM;

    private static String amongNeighbours = "";

    @TempDir
    Path folder;

    private Cli cli;

    private static Point spot(Point at, Point place, double force) {
        return new Point(1000 * force * Math.exp(-Math.pow(at.minus(place).length(), 2) / 8) / (8 * Math.PI), 0);
    }

    private static Point dipole(Point at, double x, double force) {
        return spot(at, new Point(x - ARM, CELL.y()), force).plus(spot(at, new Point(x + ARM, CELL.y()), -force));
    }

    /** Writes the displacement within the picture, of dipoles at some x, each with its force. */
    private String displacement(String name, Map<Double, Double> dipoles) throws IOException {
        cli.write(
                "t.csv",
                FieldCsv.of(
                        FieldCsv.TRACTION,
                        new Grid(-30, 0, 1, 151, 49),
                        at -> new TreeMap<>(dipoles)
                                .entrySet().stream()
                                        .map(cell -> dipole(at, cell.getKey(), cell.getValue()))
                                        .reduce(new Point(0, 0), Point::plus)));
        cli.run("displace", "t.csv", "-o", "u", "--overwrite", "--young", "5kPa")
                .expect(0);
        String rows = FieldCsv.rows(cli.read("u/displacement.csv")).stream()
                .filter(row -> row[0] >= 0 && row[0] < PICTURE.columns())
                .map(row -> FieldCsv.row(new Point(row[0], row[1]), new Point(row[2], row[3])))
                .collect(Collectors.joining());
        cli.write(name, FieldCsv.DISPLACEMENT + "\n" + rows);
        return rows;
    }

    @BeforeEach
    void writeField() throws IOException {
        cli = Cli.in(folder);
        if (amongNeighbours.isEmpty()) {
            amongNeighbours = displacement("field.csv", Map.of(0.0, FORCE, CELL.x(), FORCE, 90.0, FORCE));
        }
        cli.write("field.csv", FieldCsv.DISPLACEMENT + "\n" + amongNeighbours);
    }

    private Cli.Outcome reconstruct(String arguments) {
        return cli.run(("reconstruct -o out --overwrite --young 5kPa " + arguments).split(" "));
    }

    private JsonObject summary() throws IOException {
        return JsonParser.parseString(cli.read("out/summary.json")).getAsJsonObject();
    }

    private static double moment(JsonObject result) {
        JsonArray moment = result.getAsJsonObject("traction").getAsJsonArray("moment_nN_um");
        return moment.get(0).getAsJsonArray().get(0).getAsDouble()
                + moment.get(1).getAsJsonArray().get(1).getAsDouble();
    }

    /** In pixels of 0.5 µm. */
    private void image(String name, ToIntFunction<Point> value) throws IOException {
        BufferedImage image = new BufferedImage(182, 98, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < 182 * 98; i++) {
            image.getRaster()
                    .setSample(
                            i % 182,
                            i / 182,
                            0,
                            value.applyAsInt(new Point(i % 182 + 0.5, Math.floorDiv(i, 182) + 0.5).times(0.5)));
        }
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    @Test
    void theWholeFieldWarnsOfItsRimAndALoneCellDoesNot() throws IOException {
        assertFalse(reconstruct("field.csv").expect(0).err().contains("swapped"));
        assertTrue(moment(summary()) > 0);
        assertTrue(summary().get("warnings").toString().contains("rim"));
        displacement("lone.csv", Map.of(CELL.x(), FORCE));
        reconstruct("lone.csv").expect(0);
        assertEquals("[]", summary().get("warnings").toString());
        displacement("swapped.csv", Map.of(CELL.x(), -FORCE));
        reconstruct("swapped.csv").expect(0).expectInErr("swapped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--region 27,4,36,36",
                "--mask filled.png --pixel-size 0.5um",
                "--mask drawn.png --mask-set pixel-size=0.5um",
                "--mask corners.csv --pixel-size 3um",
                "--mask pixels.txt --pixel-size 0.5um",
                "--mask line.svg",
                "--mask tight.csv --margin 10um",
                "--mask wide.png --pixel-size 0.5um --region 27,0,60,60"
            })
    void eachKindOfMaskGivesTheCellAlone(String area) throws IOException {
        image("filled.png", at -> at.minus(CELL).length() < 18 ? 255 : 0);
        image("drawn.png", at -> Math.abs(at.minus(CELL).length() - 17) < 1 ? 255 : 0);
        image("wide.png", at -> at.x() > 2 && at.x() < 63.4 && Math.abs(at.y() - 22) < 12.4 ? 255 : 0);
        cli.write("corners.csv", "x_um,y_um\n26.5,3.5\n63.5,3.5\n63.5,40.5\n26.5,40.5\n")
                .write("tight.csv", "x_um,y_um\n36.5,20.5\n53.5,20.5\n53.5,23.5\n36.5,23.5\n")
                .write("pixels.txt", "53 7\n127 7\n127 81\n53 81\n")
                .write(
                        "line.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' width='0.09mm' height='0.09mm' viewBox='0 0 90 90'><circle cx='45' cy='22' r='18' fill='none' stroke='black' stroke-width='0.2'/></svg>");
        reconstruct("field.csv " + area).expect(0);
        JsonObject summary = summary();
        assertEquals(MOMENT, moment(summary), 0.02 * -MOMENT);
        assertEquals(
                2 * FORCE, summary.getAsJsonObject("traction").get("total_nN").getAsDouble(), 0.04 * FORCE);
        // The grid's points lie on the corners of pixels, so an image places them to half a pixel.
        assertEquals(CELL.x(), summary.getAsJsonArray("centroid_um").get(0).getAsDouble(), 0.25);
        assertEquals("[]", summary.get("warnings").toString());
    }

    @ParameterizedTest
    @CsvSource({
        "field.csv --mask cell.dxf, -22, its editor shows it",
        "up.csv --y-up --mask cell.dxf, 26, turned with it",
        "up.csv --y-up --mask cell.txt --mask-set y-up=true, 26, turned with it",
        "up.csv --y-up --mask cell.txt, 22, taken with y down"
    })
    void eitherDirectionOfYFindsTheCell(String files, int y, String note) throws IOException {
        cli.write(
                "up.csv",
                FieldCsv.rows(cli.read("field.csv")).stream()
                        .map(row -> FieldCsv.row(new Point(row[0], 48 - row[1]), new Point(row[2], -row[3])))
                        .collect(Collectors.joining("", FieldCsv.DISPLACEMENT + "\n", "")));
        cli.write(
                "cell.dxf",
                ("0 SECTION 2 ENTITIES 0 CIRCLE 10 45 20 " + y + " 40 17.5 0 ENDSEC 0 EOF ").replace(' ', '\n'));
        cli.write("cell.txt", "27.5 %s\n62.5 %<s\n62.5 %s\n27.5 %<s\n".formatted(y - 17.5, y + 17.5));
        reconstruct(files + " --pixel-size 1um").expect(0).expectInErr(note);
        assertEquals(MOMENT, moment(summary()), 0.02 * -MOMENT);
        assertEquals(CELL.y(), summary().getAsJsonArray("centroid_um").get(1).getAsDouble(), 1e-6);
    }

    @Test
    void aStackOfMasksFollowsTheFieldsOnlyIfItHasAsManyFrames() throws IOException {
        String stack = FieldCsv.DISPLACEMENT + ",frame\n" + amongNeighbours.replace("\n", ",0\n")
                + amongNeighbours.replace("\n", ",1\n");
        cli.write("two.csv", stack).write("three.csv", stack + amongNeighbours.replace("\n", ",2\n"));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("TIFF").next();
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("masks.tif").toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int x : new int[] {45, 50}) {
                image("frame.png", at -> Math.hypot(at.x() - x, at.y() - 22) < 18 ? 255 : 0);
                writer.writeToSequence(
                        new IIOImage(ImageIO.read(folder.resolve("frame.png").toFile()), null, null), null);
            }
            writer.endWriteSequence();
        }
        reconstruct("two.csv --mask masks.tif --pixel-size 0.5um").expect(0);
        List<double[]> rows = FieldCsv.rows(cli.read("out/series.csv"));
        assertEquals(5, rows.get(1)[3] - rows.get(0)[3], 1e-3);
        reconstruct("three.csv --mask masks.tif --pixel-size 0.5um")
                .expect(0)
                .expectInErr("warning: the mask has 2 frames");
    }

    @Test
    void aLabelImageGivesARowForEachCell() throws IOException {
        displacement("two.csv", Map.of(25.0, FORCE, 62.0, 2 * FORCE));
        image(
                "labels.png",
                at -> Math.abs(at.y() - 22) > 12 || Math.abs(at.x() - 43.5) > 37 ? 0 : at.x() < 43.5 ? 3 : 8);
        reconstruct("two.csv --mask labels.png --pixel-size 0.5um").expect(0);
        List<double[]> rows = FieldCsv.rows(cli.read("out/cells.csv"));
        assertArrayEquals(
                new double[] {3, 8}, rows.stream().mapToDouble(row -> row[1]).toArray());
        assertArrayEquals(
                new double[] {1, 2},
                rows.stream().mapToDouble(row -> (row[9] + row[11]) / MOMENT).toArray(),
                0.03);
        assertEquals(3, moment(summary()) / MOMENT, 0.05);
        assertEquals(
                summary().getAsJsonObject("traction").get("strain_energy_fJ").getAsDouble(),
                rows.get(0)[13] + rows.get(1)[13],
                1e-4);
        reconstruct("two.csv --mask labels.png --pixel-size 0.5um --margin 4um").expect(0);
        List<double[]> wider = FieldCsv.rows(cli.read("out/cells.csv"));
        assertTrue(wider.get(0)[2] > 1.3 * rows.get(0)[2]);
        assertEquals(summary().get("area_um2").getAsDouble(), wider.get(0)[2] + wider.get(1)[2]);
        reconstruct("two.csv --mask labels.png --pixel-size 0.5um --mask-set label=8")
                .expect(0);
        assertEquals(2, moment(summary()) / MOMENT, 0.03);
    }

    @Test
    void aStackGivesATableOverTimeAndNamesTheFramesItLacks() throws IOException {
        String once = displacement("once.csv", Map.of(CELL.x(), FORCE));
        String twice = displacement("twice.csv", Map.of(CELL.x(), 2 * FORCE));
        cli.write(
                "stack.csv",
                FieldCsv.DISPLACEMENT + ",frame\n" + once.replace("\n", ",0\n") + "0,0,0,0,1\n"
                        + twice.replace("\n", ",2\n"));
        reconstruct("stack.csv --region 27,4,36,36").expect(0).expectInErr("left out", "(Frame 1.)");
        List<double[]> rows = FieldCsv.rows(cli.read("out/series.csv"));
        assertArrayEquals(
                new double[] {0, 2}, rows.stream().mapToDouble(row -> row[0]).toArray());
        assertEquals(2, (rows.get(1)[9] + rows.get(1)[11]) / MOMENT, 0.03);
        assertEquals(4, rows.get(1)[13] / rows.get(0)[13], 1e-3);
    }

    @Test
    void faultyOptionsOfTheAreaAreRefused() {
        reconstruct("field.csv --region 1,2,3").expectRefusal("X,Y,WIDTH,HEIGHT");
        reconstruct("field.csv --mask-set label=2").expectRefusal("without --mask");
    }

    @Test
    void aGelTypedInPascalsWarnsInTheResult() throws IOException {
        cli.write("t.csv", FieldCsv.of(FieldCsv.TRACTION, PICTURE, at -> dipole(at, CELL.x(), FORCE)));
        cli.run("displace", "t.csv", "-o", "out", "--young", "5Pa").expect(0).expectInErr("warning: the gel moves");
        assertTrue(summary().get("warnings").toString().contains("Young's modulus"));
        cli.write("cell.yaml", """
        lattice: {spacing: 0.5}
        pattern: {type: disc, diameter: 16}
        energy: {area: {tension: 0.7}, line: {tension: 10}, adhesion-saturation: {density: 20, spread-area: 1200}}
        gel: {young: 5 Pa}
        """);
        cli.run("run", "cell.yaml", "-o", "out", "--overwrite", "--seed", "1")
                .expect(0)
                .expectInErr("warning: the gel moves");
        assertTrue(summary().get("warnings").toString().contains("the gel moves"));
    }
}
