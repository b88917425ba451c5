package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

class OwnFieldsTest {
    @TempDir
    Path folder;

    private static Point spot(Point at, double x, double y, double width, Point force) {
        return force.times(Math.exp(-Math.pow(at.minus(new Point(x, y)).length() / width, 2) / 2) / (width * width));
    }

    private static String traction(int columns, int rows) {
        return FieldCsv.of(
                FieldCsv.TRACTION,
                new Grid(0, 0, 1, columns, rows),
                at -> spot(at, 13, 14, 3, new Point(8000, 2000))
                        .plus(spot(at, 36, 16, 2.5, new Point(-6400, 3000)))
                        .plus(spot(at, 26, 28, 3.5, new Point(-1600, -5000))));
    }

    @ParameterizedTest
    @CsvSource({"51, 43, 0.5, 100um, fourier", "50, 77, 0.3, 8um, fourier", "97, 44, 0.5, 10um, fem"})
    void reconstructUndoesDisplace(int columns, int rows, String poisson, String thickness, String solver)
            throws IOException {
        String traction = traction(columns, rows);
        Cli cli = Cli.in(folder).write("t.csv", traction);
        cli.run(
                        "displace",
                        "t.csv",
                        "-o",
                        "u",
                        "--young",
                        "5kPa",
                        "--poisson",
                        poisson,
                        "--thickness",
                        thickness,
                        "--solver",
                        solver)
                .expect(0);
        cli.run(
                        "reconstruct",
                        "u/displacement.csv",
                        "-o",
                        "t",
                        "--young",
                        "5000 Pa",
                        "--poisson",
                        poisson,
                        "--thickness",
                        thickness)
                .expect(0);
        double distance = FieldCsv.distance(cli.read("t/reconstruction.csv"), traction);
        System.out.printf("%s on %d x %d: %.2f %%%n", solver, columns, rows, 100 * distance);
        assertEquals(0, distance, 0.02);
        assertTrue(cli.read("t/report.html").contains("y points down"));
    }

    @Test
    void eachFormatGivesTheSameTraction() throws IOException {
        Cli cli = Cli.in(folder).write("t.csv", traction(51, 43));
        cli.run("displace", "t.csv", "-o", "u", "--young", "5kPa").expect(0);
        cli.run("reconstruct", "u/displacement.csv", "-o", "clean", "--young", "5kPa")
                .expect(0);
        List<double[]> pixels = FieldCsv.rows(cli.read("u/displacement.csv")).stream()
                .map(row -> Arrays.stream(row).map(value -> 8 * value).toArray())
                .toList();
        cli.write(
                "imagej",
                lines(
                        pixels.stream(),
                        p -> p[0] + " " + p[1] + " " + (p[2] + 5) + " " + p[3] + " 0".repeat(12) + " \n"));
        cli.write(
                "openpiv",
                "# x\ty\tu\tv\tflags\tmask\n"
                        + lines(
                                pixels.stream(),
                                p -> p[0] + "\t" + (336 - p[1]) + "\t" + p[2] + "\t" + -p[3] + "\t0\t0\n"));
        cli.write(
                "pivlab",
                "x [px],y [px],u [px/frame],v [px/frame]\n"
                        + lines(
                                pixels.stream().sorted(Comparator.comparingDouble(p -> p[0])),
                                p -> p[0] + "," + -p[1] + "," + p[2] + "," + -p[3] + "\n"));
        cli.write("u.txt", lines(pixels.stream(), p -> p[2] + (p[0] == 400 ? "\n" : " ")));
        cli.write("v.txt", lines(pixels.stream(), p -> p[3] + (p[0] == 400 ? "\n" : " ")));
        for (String input : List.of("imagej", "openpiv", "pivlab --y-up", "u.txt v.txt --grid-spacing 1um")) {
            cli.run(("reconstruct " + input + " -o other --overwrite --young 5kPa --pixel-size 125nm").split(" "))
                    .expect(0);
            assertEquals(
                    0,
                    FieldCsv.distance(cli.read("other/reconstruction.csv"), cli.read("clean/reconstruction.csv")),
                    1e-4,
                    input);
        }
    }

    private static String lines(Stream<double[]> rows, Function<double[], String> line) {
        return rows.map(line).collect(Collectors.joining());
    }

    @Test
    void badInputWritesNoMap() throws IOException {
        String traction = traction(51, 43);
        Cli cli = Cli.in(folder)
                .write("t.csv", traction)
                .write("ragged.csv", traction.replaceFirst("\n7.0,3.0,.*", ""))
                .write("wide.csv", FieldCsv.of(FieldCsv.TRACTION, new Grid(0, 0, 10, 40, 40), at -> at));
        cli.run("displace", "t.csv", "-o", "u", "--young", "5kPa", "--poisson", "0.6")
                .expectRefusal("--poisson", "0.5");
        cli.run("displace", "t.csv", "-o", "u", "--young", "5um").expectRefusal("--young");
        cli.run("displace", "ragged.csv", "-o", "u", "--young", "5kPa").expectRefusal("ragged", "(7, 3)");
        cli.run("displace", "wide.csv", "-o", "u", "--young", "5kPa", "--solver", "fem")
                .expectRefusal("does not fit the block");
        cli.run("displace", "t.csv", "-o", "u", "--young", "5kPa", "--solver", "fem", "--set", "max-iterations=2")
                .expectRefusal("did not converge");
        cli.run("reconstruct", "t.csv", "-o", "u", "--young", "5kPa").expectRefusal("this is a traction");
        cli.run("reconstruct", "t.csv", "-o", "u", "--young", "5kPa", "--regularization", "-1")
                .expectRefusal("--regularization");
        assertFalse(Files.exists(folder.resolve("u/displacement.csv")));
    }

    @Test
    void aGelThatFailsLeavesTheTraction() throws IOException {
        Cli cli = Cli.in(folder).write("cell.yaml", """
                lattice: {spacing: 0.5}
                pattern: {type: disc, diameter: 16}
                energy: {area: {tension: 0.7}, line: {tension: 10}, adhesion-saturation: {density: 20, spread-area: 1200}}
                gel: {type: fem, width: 15}
                """);
        cli.run("run", "cell.yaml", "-o", "out", "--seed", "1").expectRefusal("does not fit the block");
        assertTrue(cli.read("out/summary.json").contains("total_nN")
                && cli.read("out/traction.csv").startsWith(FieldCsv.TRACTION));
        assertFalse(Files.exists(folder.resolve("out/displacement.csv")));
    }
}
