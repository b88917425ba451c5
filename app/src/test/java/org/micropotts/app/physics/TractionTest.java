package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Traction;

class TractionTest {
    private static final String STM = Lab.energy(0.56, 5.53, 0, 20, 1200);
    private static final String TEM = Lab.energy(0.83, 2.3, 40, 20, 1200);

    /** Visits each site that bears a force, with its position and its force in nN. */
    private static void eachForce(CellResult cell, BiConsumer<Point, Point> visitor) {
        VectorField field = cell.traction().orElseThrow().field();
        Grid grid = field.grid();
        for (int site = 0; site < grid.size(); site++) {
            int column = site % grid.columns();
            int row = site / grid.columns();
            Point stress = new Point(field.x(column, row), field.y(column, row));
            if (stress.length() > 0) {
                visitor.accept(new Point(grid.x(column), grid.y(row)), stress.times(grid.spacing() * grid.spacing()));
            }
        }
    }

    private static void assertPullsInwardsWith(double surface, double line, CellResult cell) {
        double radius = 15;
        double expected = surface * 2 * Math.PI * radius + 2 * Math.PI * line;
        double[] inwards = new double[1];
        eachForce(cell, (at, force) -> inwards[0] -= (at.x() * force.x() + at.y() * force.y()) / at.length());
        Traction traction = cell.traction().orElseThrow();
        System.out.println(
                "Disc: total force is off by " + Lab.percent(traction.total().mean() / expected - 1));
        assertEquals(expected, traction.total().mean(), 0.03 * expected);
        assertEquals(expected, inwards[0], 0.03 * expected);
        // The kernel moves the force up to 2 µm inwards from the rim.
        assertEquals(-expected * (radius - 1) / 2, traction.moment(0, 0), 0.03 * expected * radius / 2);
        assertEquals(traction.moment(0, 0), traction.moment(1, 1), 0.02 * expected * radius / 2);
        assertEquals(0, traction.torque(), 0.002 * expected * radius);
    }

    @ParameterizedTest
    @CsvSource({"0.7, 10, 238", "0.56, 5.53, 0", "0.83, 2.3, 40"})
    void onADiscTheForceIsThatOfBothTensions(double surface, double line, double rigidity) {
        String scenario = "pattern: {type: disc, diameter: 30}\n" + Lab.energy(surface, line, rigidity, 20, 1200);
        assertPullsInwardsWith(surface, line, Lab.run(scenario, 1));
    }

    @Test
    void theAreaConstraintAndAUniformFieldPullAsSurfaceTensions() {
        CellResult cell = Lab.run("""
                pattern: {type: disc, diameter: 30}
                energy:
                  line: {tension: 10}
                  area-constraint: {stiffness: 0.004, target-area: 600}
                  field: {type: formula, energy: "0.3 + 0 * x"}
                  adhesion-saturation: {energy: 16000, reference-area: 400}
                """, 1);
        assertPullsInwardsWith(2 * 0.004 * (cell.area().mean() - 600) + 0.3, 10, cell);
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"crossbow, false", "y, true", "v, true", "v, false"})
    void forcesBalanceOnFurtherPatterns(String pattern, boolean elastic) {
        forcesBalanceAndStayOnThePattern(pattern, elastic);
    }

    @ParameterizedTest
    @CsvSource({"crossbow, true", "y, false"})
    void forcesBalanceAndStayOnThePattern(String pattern, boolean elastic) {
        String energy = elastic ? TEM : STM;
        if (pattern.equals("v")) {
            energy = elastic ? Lab.energy(0.6, 10, 2000, 60, 1700) : Lab.energy(0.6, 36.6, 0, 60, 1700);
        }
        CellResult cell = Lab.run(
                "pattern: {type: %s}\nrun: {precision: %s}\n".formatted(pattern, elastic ? 0.02 : 0.04) + energy, 1);
        Traction traction = cell.traction().orElseThrow();
        double imbalance = traction.net().length() / traction.total().mean();
        System.out.println("Net over total force on " + pattern + ": " + Lab.percent(imbalance));
        assertFalse(cell.arcs().isEmpty());
        assertTrue(imbalance < 0.02, "net over total force is " + imbalance);
        Grid lattice = cell.pattern().grid();
        eachForce(
                cell,
                (at, force) -> assertTrue(cell.pattern()
                        .contains((int) Math.round((at.x() - lattice.x0()) / lattice.spacing()), (int)
                                Math.round((at.y() - lattice.y0()) / lattice.spacing()))));
    }

    /** The angle between the force at the right tip of the wedge and the way to the other tip. */
    private static double angleAtTip(double opening, String energy) {
        String scenario = "pattern: {type: pacman, diameter: 30, opening: %s}\nrun: {precision: 0.04}\n";
        CellResult cell = Lab.run(scenario.formatted(opening) + energy, 1);
        Point tip = cell.patternContours().get(0).points().stream()
                .filter(point -> point.x() > 0)
                .min(Comparator.comparingDouble(Point::y))
                .orElseThrow();
        Point[] sum = {new Point(0, 0)};
        eachForce(cell, (at, force) -> sum[0] = at.minus(tip).length() < 5 ? sum[0].plus(force) : sum[0]);
        return Math.toDegrees(Math.acos(-sum[0].x() / sum[0].length()));
    }

    @ParameterizedTest
    @CsvSource({"90, 0.7, 10, 0.7, 10, 238", "50, 0.56, 5.53, 0.83, 2.3, 40"})
    void elasticityTurnsThePacmansTipForcesTowardsTheArc(
            double opening, double simpleSurface, double simpleLine, double surface, double line, double rigidity) {
        double simple = angleAtTip(opening, Lab.energy(simpleSurface, simpleLine, 0, 20, 1200));
        double elastic = angleAtTip(opening, Lab.energy(surface, line, rigidity, 20, 1200));
        System.out.println("Tip force on the pacman, degrees from the chord: STM " + simple + ", TEM " + elastic);
        assertTrue(elastic < simple - 5, "STM " + simple + "°, TEM " + elastic + "°");
    }
}
