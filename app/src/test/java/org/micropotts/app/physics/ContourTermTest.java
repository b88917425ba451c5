package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Ellipse;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.recording.Recording;

/** Energies per length and directed stress against closed forms, on both solvers. */
class ContourTermTest {
    private static final String CONTOUR = "solver: contour\n";

    /** Its tension is least along the direction {@code turn}. */
    private static String droplet(double ratio, double turn) {
        return """
    pattern: uniform
    cell: {diameter: 12}
    energy:
      rim: {type: formula, per-length: "5 * sqrt(cos(angle - t)^2 + q^2 * sin(angle - t)^2)", constants: {q: %s, t: %s}}
      area-constraint: {stiffness: 0.2, target-area: 120}
    """.formatted(ratio, Math.toRadians(turn));
    }

    /** With the fibres along the gap that the arc spans, or across it. */
    private static String fibres(double turn, double angle) {
        return """
    pattern: {type: u, width: 26, height: 16, line-width: 4, rotate: %s}
    cell: {cover: true}
    energy:
      area: {tension: 0.4}
      line: {tension: 14}
      directed-stress: {tension: 0.4, angle: %s}
      adhesion-saturation: {energy: 500000, reference-area: 10000}
    """.formatted(turn, turn + angle);
    }

    private static CellResult rested(String scenario) {
        CellResult cell = Lab.run(CONTOUR + scenario, 0);
        assertEquals("steady", cell.status());
        assertEquals(List.of(), cell.warnings());
        Traction traction = cell.traction().orElseThrow();
        assertEquals(0, traction.net().length(), 0.002 * traction.total().mean());
        return cell;
    }

    /** Least squares of A·x² + B·y² + C·x + D·y = 1 in a turned frame, which assumes nothing of the axes' ratio. */
    private static double[] semiAxes(List<Point> points, Point origin, double degrees) {
        double[][] rows = points.stream()
                .map(point -> point.minus(origin).rotated(-Math.toRadians(degrees)))
                .map(p -> new double[] {p.x() * p.x(), p.y() * p.y(), p.x(), p.y()})
                .toArray(double[][]::new);
        double[] c = new QRDecomposition(new Array2DRowRealMatrix(rows))
                .getSolver()
                .solve(new ArrayRealVector(rows.length, 1.0))
                .toArray();
        double size = 1 + c[2] * c[2] / (4 * c[0]) + c[3] * c[3] / (4 * c[1]);
        return new double[] {Math.sqrt(size / c[0]), Math.sqrt(size / c[1])};
    }

    private static double ratioError(CellResult cell, double ratio, double turn) {
        Contour outline = cell.contours().get(0);
        double[] axes = semiAxes(outline.points(), outline.bounds().centre(), turn);
        return axes[0] / axes[1] / ratio - 1;
    }

    private static void assertSmall(String name, double tolerance, double... errors) {
        String report = name + ": "
                + Arrays.stream(errors)
                        .mapToObj(error -> String.format(Locale.ROOT, "%+.2f %%", 100 * error))
                        .toList();
        System.out.println(report);
        assertArrayEquals(new double[errors.length], errors, tolerance, report);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 0", "2, 30", "3, 77"})
    void aTensionThatDependsOnDirectionGivesAnEllipse(double ratio, double turn) {
        CellResult cell = rested(droplet(ratio, turn));

        assertSmall("Ellipse of " + ratio, 0.01, ratioError(cell, ratio, turn));
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"1.5, 0", "1.5, 45", "2, 0", "2, 20"})
    void theLatticeFindsThatEllipse(double ratio, double turn) {
        CellResult cell = Lab.run(droplet(ratio, turn), 1);
        assertEquals("steady", cell.status());
        assertSmall("Lattice, ellipse of " + ratio + " at " + turn + "°", 0.05, ratioError(cell, ratio, turn));
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 500})
    void bendingHoldsARoundCellOpen(double rigidity) {
        double radius =
                new BrentSolver().solve(100, r -> 2 * Math.PI * (2 + r) - Math.PI * rigidity / (r * r), 0.1, 50);
        CellResult cell = Lab.run(
                CONTOUR + "pattern: uniform\nenergy: {area: {tension: 1}, line: {tension: 2}, bending: {rigidity: "
                        + rigidity + "}}",
                0);
        assertEquals("steady", cell.status());
        assertSmall(
                "Round cell with B = " + rigidity, 0.01, Math.sqrt(cell.area().mean() / Math.PI) / radius - 1);
    }

    @Test
    void bendingTakesFromTheForceOnADisc() {
        CellResult cell = rested("pattern: {type: disc, diameter: 24}\n" + Lab.energy(0.5, 5, 0, 20, 3000)
                + "  bending: {rigidity: 1000}");
        double expected = 2 * Math.PI * (0.5 * 12 + 5 - 1000 / (2.0 * 12 * 12));
        assertSmall(
                "Force on a disc with bending",
                0.01,
                cell.traction().orElseThrow().total().mean() / expected - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bending: {rigidity: 20}",
                "bending: {rigidity: 200}",
                "directed-stress: {tension: 1, angle: 30}",
                "rim: {type: formula, per-length: '5 * (1 + 0.05 * cos(4 * angle + 1))'}",
                "rim: {type: formula, per-length: '4 * (1 - adhesive)'}"
            })
    void forcesBalanceOnACrossbow(String term) {
        CellResult cell =
                rested("pattern: {type: crossbow, rotate: 10}\n" + Lab.energy(0.7, 10, 238, 20, 1200) + "  " + term);
        assertTrue(cell.coverage().mean() > 0.9);
        assertTrue(cell.theoreticalRadius(10).isEmpty());
    }

    @Test
    void aFieldOnTheArcsLeavesNoTheoryAndItsNetForceIsNamed() {
        String crossbow = CONTOUR + "pattern: crossbow\n" + Lab.energy(0.7, 10, 238, 20, 1200);
        assertTrue(Lab.run(crossbow + "  ligand: {type: formula, density: '-adhesive', exerts-traction: false}", 0)
                .theoreticalRadius(10)
                .isPresent());
        CellResult cell = Lab.run(crossbow + "  spot: {type: formula, density: '2 * step(x)'}", 0);
        assertTrue(cell.theoreticalRadius(10).isEmpty());
        assertTrue(
                cell.warnings().toString().contains("net force"),
                cell.warnings().toString());
    }

    @Test
    void aFormulaOfAnArcReadsItsRadius() {
        Energy energy = Lab.scenario(
                        "pattern: u\n" + Lab.energy(0.7, 10, 0, 20, 1200) + "  own: {type: formula, energy: radius}")
                .model()
                .newEnergy();
        for (double halfAngle : new double[] {0.01, 0.3, Math.PI / 2, 2.8}) {
            assertEquals(7, energy.ofArc(14 * halfAngle, 14 * Math.sin(halfAngle)), 1e-6);
        }
        assertEquals(1e5, energy.ofArc(10, 10), 10);
    }

    /** Of both semi-axes by a free fit to the arc's points, and of those that the result gives. */
    private static double[] arcErrors(CellResult cell, double degrees) {
        MeanArc arc = cell.arcs().get(0);
        Point middle = arc.arc().at(0.5);
        List<Point> points = cell.contours().get(0).points().stream()
                .filter(point ->
                        point.minus(middle).length() < 0.48 * arc.span().mean())
                .toList();
        double[] axes = semiAxes(points, arc.arc().centre(), degrees);
        Ellipse given = cell.ellipseOf(arc).orElseThrow();
        assertEquals(0, Math.sin(given.angle() - Math.toRadians(degrees)), 1e-9);
        double along = 14 / 0.4;
        double across = 14 / Math.sqrt(0.4 * 0.8);
        return new double[] {
            given.major() / along - 1, given.minor() / across - 1, axes[0] / along - 1, axes[1] / across - 1
        };
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 90", "27, 0", "11, 40"})
    void directedStressMakesEllipticalArcs(double turn, double angle) {
        assertSmall(
                "Elliptical arc, fibres at " + angle + "°", 0.01, arcErrors(rested(fibres(turn, angle)), turn + angle));
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(doubles = {0, 90})
    void theLatticeFindsThoseArcsAndTheirForces(double angle) {
        CellResult cell = Lab.run(fibres(20, angle), 1);
        Traction traction = cell.traction().orElseThrow();
        assertSmall(
                "Lattice, fibres at " + angle + "°: semi-axis, total and net force",
                0.05,
                arcErrors(cell, 20 + angle)[0],
                traction.total().mean()
                                / cell.continuum()
                                        .orElseThrow()
                                        .traction()
                                        .orElseThrow()
                                        .total()
                                        .mean()
                        - 1,
                traction.net().length() / traction.total().mean());
    }

    /** With f = λ + g·r², a round cell about the origin rests where λ/R + 3·g·R + σ = 0. */
    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"contour, 0.01", "potts, 0.05"})
    void aTensionThatDependsOnThePlaceHoldsTheCell(String solver, double tolerance) {
        CellResult cell = Lab.run("""
    solver: %s
    pattern: uniform
    lattice: {spacing: 0.2, size: [30]}
    cell: {diameter: 10, position: [1, 0]}
    energy:
      push: {type: formula, energy: "-2.2 * area"}
      rim: {type: formula, per-length: "2.4 + 0.1 * (x^2 + y^2)"}
    """.formatted(solver), 1);
        assertEquals("steady", cell.status());
        assertSmall(
                "Radius in a trap, " + solver,
                tolerance,
                Math.sqrt(cell.area().mean() / Math.PI) / 6 - 1,
                cell.contours().get(0).bounds().centre().length() / 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"contour", "potts"})
    void aConstantIsALineTension(String solver) {
        String line = "solver: " + solver + "\npattern: crossbow\nlattice: {spacing: 0.3}\n"
                + Lab.energy(0.7, 10, 238, 20, 1200);
        CellResult expected = Lab.run(line, 1);
        CellResult cell = Lab.run(line.replace("line: {tension: 10.0}", "rim: {type: formula, per-length: '10'}"), 1);
        assertTrue(line.contains("line: {tension: 10.0}"));
        assertEquals(expected.area().mean(), cell.area().mean(), 1e-6);
        assertEquals(
                expected.traction().orElseThrow().total().mean(),
                cell.traction().orElseThrow().total().mean(),
                1e-6);
        assertEquals(
                expected.theoreticalRadius(17).orElseThrow(),
                cell.theoreticalRadius(17).orElseThrow(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "potts; bending: {rigidity: 20}; energy.bending; solver: contour",
                "contour; rim: {type: formula, per-length: '5 * cos(4 * angle)'}; energy.rim; facets",
                "potts; rim: {type: formula, density: 'angle'}; energy.rim; per-length",
                "potts; grip: {type: formula, energy: 'young * area'}; energy.grip; give a gel"
            })
    void whatCannotBeSolvedIsRefusedWithItsRemedy(String solver, String term, String key, String remedy) {
        String message = assertThrows(
                        InputException.class,
                        () -> Lab.scenario("solver: " + solver + "\npattern: disc\n" + Lab.energy(0.7, 10, 0, 20, 1200)
                                + "  " + term))
                .getMessage();
        assertTrue(message.contains(key) && message.contains(remedy), message);
    }

    @Test
    void aRunUnderUnevenTensionsGoesOnAsItWouldHave() throws IOException {
        Solver solver = Lab.scenario(droplet(2, 30) + "lattice: {spacing: 0.3}\nrun: {sweeps: 1500, average: 500}")
                .solver();
        Run run = solver.start(1, new Recording(0, false));
        assertTrue(run.advance());
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        run.save(new DataOutputStream(state));
        Run restored = solver.restore(
                new Recording(0, false), new DataInputStream(new ByteArrayInputStream(state.toByteArray())));
        assertEquals(
                run.finish().contours().get(0).points(),
                restored.finish().contours().get(0).points());
    }
}
