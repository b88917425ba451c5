package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;

/** The contour solver against closed forms that are solved here and not by the engine, each to 0.5 % at four angles. */
class ContinuumTest {
    private static final double TOLERANCE = 0.005;
    private static final double[] ANGLES = {0, 11, 27, 45};

    /** Also asserts that the cell rests, with no warning and a net force under 0.1 %. */
    private static CellResult solve(double resolution, String scenario) {
        CellResult cell = Lab.run("solver: {type: contour, resolution: " + resolution + "}\n" + scenario, 0);
        assertEquals("steady", cell.status());
        assertEquals(List.of(), cell.warnings());
        Traction traction = cell.traction().orElseThrow();
        assertEquals(0, traction.net().length(), 1e-3 * traction.total().mean());
        return cell;
    }

    private static CellResult solve(String scenario) {
        return solve(0.25, scenario);
    }

    /** The function gives the relative error for a pattern that is turned by so many degrees. */
    private static void assertAtAnyAngle(String name, DoubleUnaryOperator error) {
        double[] errors = Arrays.stream(ANGLES).map(error).toArray();
        String report = String.format(
                Locale.ROOT,
                "%s: off by at most %.3f %%",
                name,
                100 * Arrays.stream(errors).map(Math::abs).max().orElseThrow());
        System.out.println(report);
        assertArrayEquals(new double[errors.length], errors, TOLERANCE, report);
    }

    private static double worse(double one, double other) {
        return Math.abs(one) > Math.abs(other) ? one : other;
    }

    /** Of radius and span in a wedge, where the arc touches both edges. */
    private static double wedgeError(
            double resolution, double opening, double surface, double line, double rigidity, double degrees) {
        double halfAngle = Math.toRadians(90 - opening / 2);
        double radius = (line + rigidity * (halfAngle / Math.sin(halfAngle) - 1)) / surface;
        double edge = radius * Math.tan(halfAngle);
        CellResult cell = solve(
                resolution,
                "pattern: {type: pacman, diameter: %s, opening: %s, rotate: %s}\n"
                                .formatted(2 * edge + 14, opening, degrees)
                        + Lab.energy(surface, line, rigidity, 30, 20_000));
        assertEquals(1, cell.arcs().size());
        MeanArc arc = cell.arcs().get(0);
        return worse(arc.radius().mean() / radius - 1, arc.span().mean() / (2 * radius * Math.sin(halfAngle)) - 1);
    }

    @ParameterizedTest
    @CsvSource({
        "70, 0.83, 2.3, 40",
        "90, 0.83, 2.3, 40",
        "90, 0.56, 5.53, 0",
        "90, 1, 1, 100",
        "120, 0.65, 2.7, 119.6",
        "135, 0.83, 2.3, 40",
        "135, 2, 10, 2000"
    })
    void anArcInAWedgeTouchesBothEdges(double opening, double surface, double line, double rigidity) {
        assertAtAnyAngle(
                "Wedge of " + opening + "°, EA " + rigidity,
                degrees -> wedgeError(0.25, opening, surface, line, rigidity, degrees));
    }

    @Test
    void theErrorFallsWithTheResolution() {
        double[] errors = DoubleStream.of(2, 0.5, 0.125)
                .map(resolution -> Arrays.stream(ANGLES)
                        .map(degrees -> Math.abs(wedgeError(resolution, 90, 0.83, 2.3, 40, degrees)))
                        .max()
                        .orElseThrow())
                .toArray();
        System.out.println("Right angle at resolutions of 2, 1/2 and 1/8 µm: " + Arrays.toString(errors));
        assertTrue(errors[1] < errors[0] / 2 && errors[2] < errors[1] / 2, Arrays.toString(errors));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "type: u, width: 22, height: 14, line-width: 4; 1; 0.56; 5.53; 0",
                "type: u, width: 28, height: 16, line-width: 4; 1; 0.83; 2.3; 40",
                "type: u, width: 23, height: 12, line-width: 4; 1; 0.6; 10; 2000",
                "type: dots, columns: 2, spacing: 20, diameter: 5; 4; 0.7; 10; 238",
                "type: dots, columns: 2, spacing: 10, diameter: 4; 4; 0.7; 10; 2000"
            })
    void arcsAcrossGapsFollowEquationOne(String pattern, int arcs, double surface, double line, double rigidity) {
        assertAtAnyAngle("Eq. 1 on " + pattern + ", EA " + rigidity, degrees -> {
            CellResult cell = solve("pattern: {%s, rotate: %s}\ncell: {cover: true}\n".formatted(pattern, degrees)
                    + Lab.energy(surface, line, rigidity, 40, 3000));
            assertEquals(arcs, cell.arcs().size());
            return cell.arcs().stream()
                    .mapToDouble(arc -> arc.radius().mean()
                                    / ArcRadiusTest.equationOne(
                                            surface, line, rigidity, arc.span().mean())
                            - 1)
                    .reduce(0, ContinuumTest::worse);
        });
    }

    @Test
    void theFittedCellBridgesBothGapsOfAnH() {
        CellResult cell =
                solve("pattern: {type: h, width: 22, line-width: 3.74}\n" + Lab.energy(0.83, 2.3, 40, 20, 1200));
        assertEquals(2, cell.arcs().size());
        double radius = ArcRadiusTest.equationOne(0.83, 2.3, 40, 22 - 2 * 3.74);
        cell.arcs().forEach(arc -> assertEquals(radius, arc.radius().mean(), TOLERANCE * radius));
    }

    /** What is compared is the area that the corners leave bare, (4 − π)·r², which is far more sensitive than the whole. */
    @Test
    void aSquaresCornersAreRoundedByTheLineTension() {
        double area = 400;
        for (int i = 0; i < 50; i++) {
            double corner = 10 / (8000 * 600 / Math.pow(600 + area, 2) - 0.7);
            area = 400 - (4 - Math.PI) * corner * corner;
        }
        double bare = 400 - area;
        assertAtAnyAngle(
                "Bare corners of a square",
                degrees -> (400 - solve("""
                pattern: {type: square, width: 20, rotate: %s}
                energy: {area: {tension: 0.7}, line: {tension: 10}, adhesion-saturation: {energy: 8000, reference-area: 600}}
                """.formatted(degrees)).area().mean()) / bare - 1);
    }

    @ParameterizedTest
    @CsvSource({"0.7, 10, 20, 1200", "0.83, 2.3, 10, 600"})
    void aFreeCellReachesItsSpreadArea(double surface, double line, double adhesion, double spreadArea) {
        CellResult cell = solve("pattern: uniform\n" + Lab.energy(surface, line, 0, adhesion, spreadArea));
        System.out.println("Spread area: " + (cell.area().mean() / spreadArea - 1));
        assertEquals(spreadArea, cell.area().mean(), TOLERANCE * spreadArea);
        assertEquals(
                2 * Math.sqrt(Math.PI * spreadArea),
                cell.perimeter().mean(),
                TOLERANCE * cell.perimeter().mean());
    }

    @ParameterizedTest
    @CsvSource({"0.004, 170", "5, 235"})
    void theAreaConstraintSetsTheSurfaceTension(double stiffness, double target) {
        assertAtAnyAngle("Area constraint of " + stiffness, degrees -> {
            CellResult cell = solve("""
                    pattern: {type: u, width: 24, height: 12, line-width: 4, rotate: %s}
                    cell: {cover: true}
                    energy: {line: {tension: 10}, area-constraint: {stiffness: %s, target-area: %s}, adhesion-saturation: {energy: 8000, reference-area: 400}}
                    """.formatted(degrees, stiffness, target));
            return cell.arcs().get(0).radius().mean()
                            * 2
                            * stiffness
                            * (cell.area().mean() - target)
                            / 10
                    - 1;
        });
    }

    @ParameterizedTest
    @CsvSource({"30, 0.83, 2.3", "25, 0.7, 10"})
    void aDiscIsPulledWithItsClosedForm(double diameter, double surface, double line) {
        CellResult cell = solve(
                "pattern: {type: disc, diameter: %s}\n".formatted(diameter) + Lab.energy(surface, line, 0, 20, 1200));
        double force = surface * Math.PI * diameter + 2 * Math.PI * line;
        System.out.println(
                "Force on a disc: " + (cell.traction().orElseThrow().total().mean() / force - 1));
        assertEquals(force, cell.traction().orElseThrow().total().mean(), TOLERANCE * force);
        assertEquals(1, cell.coverage().mean(), 1e-3);
    }

    /** The adhesion runs out, and each front is then half a circle across the line: W − σ = 2·λs/w. */
    @Test
    void aCellStopsOnALineThatItCannotCover() {
        double area = Math.sqrt(6000 * 400 / (0.7 + 2 * 10 / 6.0)) - 400;
        assertAtAnyAngle(
                "Area on a line",
                degrees -> solve("""
                pattern: {type: square, width: 100, height: 6, rotate: %s}
                energy: {area: {tension: 0.7}, line: {tension: 10}, adhesion-saturation: {energy: 6000, reference-area: 400}}
                """.formatted(degrees)).area().mean() / area - 1);
    }
}
