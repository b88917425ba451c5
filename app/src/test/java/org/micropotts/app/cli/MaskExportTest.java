package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.work.field.MaskFile;

/** The pattern has no symmetry, an acute corner, a hole with an island in it, and closed forms for its area and centroid. */
class MaskExportTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String ENERGY = "energy: {line: {tension: 5}}\n";
    private static final String PATTERN = """
            pattern:
              type: shapes
              add:
                - line: {points: [[0, 2], [20, 2]], width: 4}
                - polygon: [[0, 4], [20, 4], [20, 16], [0, 16], [0, 12], [16, 12], [16, 6], [4, 6], [4, 12], [0, 12]]
                - circle: {centre: [10, 9], radius: 1.5}
                - polygon: [[20, 0], [32, 0], [20, 6]]
            """;
    private static final double DOT = Math.PI * 1.5 * 1.5;
    private static final double AREA = 320 - 72 + DOT + 36;
    private static final Point CENTROID =
            new Point((320 - 72 + DOT) * 10 + 36 * 24, 320 * 8 + (DOT - 72) * 9 + 36 * 2).times(1 / AREA);

    /** Prints the area and the centroid, with y down, of all polygons in a file. */
    private static final String READER = """
            import sys, numpy
            if sys.argv[1].endswith("gds"):
                import gdspy
                library = gdspy.GdsLibrary(infile=sys.argv[1], units="convert", unit=1e-6)
                [top] = library.top_level()
                polygons = top.get_polygons(by_spec=True)[(1, 0)]
            else:
                import ezdxf
                drawing = ezdxf.readfile(sys.argv[1])
                assert drawing.header["$INSUNITS"] == 13 and not drawing.audit().has_errors
                lines = list(drawing.modelspace().query("POLYLINE"))
                for array in drawing.modelspace().query("INSERT"):
                    lines += [line for copy in array.multi_insert() for line in copy.virtual_entities()]
                assert all(line.is_closed for line in lines)
                polygons = [numpy.array([(p.x, p.y) for p in line.points()]) for line in lines]
            sums = numpy.zeros(3)
            for p in polygons:
                q = numpy.roll(p, -1, axis=0)
                cross = p[:, 0] * q[:, 1] - q[:, 0] * p[:, 1]
                sums += numpy.sign(cross.sum()) * numpy.array([cross.sum() / 2, *(cross @ (p + q) / 6)])
            print(sums[0], sums[1] / sums[0], -sums[2] / sums[0])
            """;

    @TempDir
    static Path folder;

    private static Cli cli;

    @BeforeAll
    static void export() throws IOException {
        cli = Cli.in(folder).write("s.yaml", PATTERN + ENERGY).write("read.py", READER);
        cli.run("check", "s.yaml", "--export=one.svg", "--export=one.dxf", "--export=one.gds", "--export=one.png")
                .expect(0);
        cli.run(
                        "check",
                        "s.yaml",
                        "--export=six.svg",
                        "--export=six.dxf",
                        "--export=six.gds",
                        "--export=six.png",
                        "--array=3x2",
                        "--pitch=0.04mm")
                .expect(0);
    }

    private static Model model(String pattern) throws IOException {
        cli.write("back.yaml", pattern + "\nlattice: {spacing: 1}\n" + ENERGY);
        return new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS)
                .check(ScenarioDocument.read(folder.resolve("back.yaml")))
                .model();
    }

    @ParameterizedTest
    @ValueSource(strings = {"one.svg", "one.dxf", "one.gds", "one.png", "six.svg", "six.dxf", "six.gds", "six.png"})
    void ourReadersGiveThePatternBack(String file) throws IOException {
        Region original = model(PATTERN).region();
        Region read = model("pattern: {type: " + MaskFile.typeOf(file) + ", island: all, file: " + file + "}")
                .region();
        boolean array = file.startsWith("six");
        double tolerance = file.endsWith("png") ? 0.15 : 0.005;
        Bounds bounds = read.bounds().orElseThrow();
        assertEquals(array ? 112 : 32, bounds.width(), 2 * tolerance);
        assertEquals(array ? 56 : 16, bounds.height(), 2 * tolerance);
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            Point at = new Point(bounds.width() * random.nextDouble(), bounds.height() * random.nextDouble());
            boolean inside = read.contains(at.x() + bounds.minX(), at.y() + bounds.minY());
            assertTrue(
                    IntStream.range(0, 8)
                            .mapToObj(k -> at.plus(new Point(tolerance, 0).rotated(k * Math.PI / 4)))
                            .anyMatch(near -> original.contains(near.x() % 40, near.y() % 40) == inside),
                    "at " + at);
        }
    }

    private static String tool(String... command) throws Exception {
        Files.deleteIfExists(folder.resolve("log.txt"));
        assertEquals(0, Processes.finish(Processes.start(folder, command)), cli.read("log.txt"));
        return cli.read("log.txt");
    }

    private static void assumeInstalled(String test, String name) throws Exception {
        assumeTrue(
                "1".equals(System.getenv("MICROPOTTS_REQUIRE_TOOLS"))
                        || Processes.finish(Processes.start(folder, "sh", "-c", test)) == 0,
                name + " is missing");
    }

    private static double[] expected(String file) {
        return file.startsWith("six")
                ? new double[] {6 * AREA, CENTROID.x() + 40, CENTROID.y() + 20}
                : new double[] {AREA, CENTROID.x(), CENTROID.y()};
    }

    @ParameterizedTest
    @CsvSource({"one.gds, gdspy", "six.gds, gdspy", "one.dxf, ezdxf", "six.dxf, ezdxf"})
    void otherProgramsReadTheTrueSizeUnmirrored(String file, String module) throws Exception {
        assumeInstalled(PYTHON + " -c 'import " + module + "'", "python3-" + module);
        List<String> lines = tool(PYTHON, "read.py", file).lines().toList();
        double[] found = Stream.of(lines.get(lines.size() - 1).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        // The dot's polygon lies within 3 nm of its circle.
        assertEquals(1, found[0] / expected(file)[0], 0.003 * 2 * Math.PI * 1.5 / AREA);
        found[0] = expected(file)[0];
        assertArrayEquals(expected(file), found, 0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"one.svg", "six.svg"})
    void librsvgDrawsTheTrueSizeUnmirrored(String file) throws Exception {
        assumeInstalled("command -v rsvg-convert", "librsvg2-bin");
        // At this resolution a pixel has 0.1 µm, and the page begins 2 µm before the pattern.
        tool("rsvg-convert", "-d", "254000", "-p", "254000", "-o", "drawn.png", file);
        BufferedImage image = ImageIO.read(folder.resolve("drawn.png").toFile());
        double area = 0;
        Point moment = new Point(0, 0);
        for (int row = 0; row < image.getHeight(); row++) {
            for (int column = 0; column < image.getWidth(); column++) {
                double ink = 0.01 * (image.getRGB(column, row) >>> 24) / 255;
                area += ink;
                moment = moment.plus(new Point(0.1 * column - 1.95, 0.1 * row - 1.95).times(ink));
            }
        }
        assertEquals(1, area / expected(file)[0], 0.001);
        assertArrayEquals(expected(file), new double[] {expected(file)[0], moment.x() / area, moment.y() / area}, 0.01);
    }

    @Test
    void whatAMaskCannotHoldIsSaid() {
        cli.run("check", "s.yaml", "--export=stripe.gds", "--set", "pattern={type: stripe, width: 12}")
                .expect(0)
                .expectInErr("has no end");
        cli.run("check", "s.yaml", "--export=weak.gds", "--set", "pattern.add.2.ligand=0.5")
                .expect(0)
                .expectInErr("weaker ligand");
    }

    @Test
    void badOptionsAreRefusedAndNoFileIsReplaced() {
        cli.run("check", "s.yaml", "--export=new.gds", "--export=one.svg").expectRefusal("one.svg exists");
        cli.run("check", "s.yaml", "--export=new.gds", "--export=new.pdf").expectRefusal(".dxf", "new.pdf");
        cli.run("check", "s.yaml", "--export=new.gds", "--array=2x2").expectRefusal("--pitch");
        cli.run("check", "s.yaml", "--export=new.gds", "--array=0x2", "--pitch=50")
                .expectRefusal("--array");
        cli.run("check", "s.yaml", "--export=new.gds", "--array=2x2", "--pitch=30")
                .expectRefusal("no gap", "32 um");
        assertFalse(Files.exists(folder.resolve("new.gds")));
    }
}
