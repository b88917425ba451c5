package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.MeanArc;

/** Arcs across a U, at a spacing of 0.15 µm, against closed forms that are solved here and not by the engine. */
class ArcRadiusTest {
    private static final double[] ANGLES = {0, 15, 30, 45};

    /** The cell starts across the gap: a small one can come to rest with an arc in each corner instead. */
    private static CellResult onU(double gap, double degrees, String energy, double precision) {
        return Lab.run("""
                pattern: {type: u, width: %s, height: %s, line-width: 4, rotate: %s}
                cell: {diameter: %s, position: [0, 0]}
                run: {precision: %s}
                """.formatted(gap + 8, gap / 2 + 4, degrees, gap + 2, precision) + energy, 1);
    }

    /** R = lf·(2R/d·asin(d/2R) − 1) + λs/σ, by bisection. */
    static double equationOne(double surface, double line, double rigidity, double span) {
        double low = span / 2;
        double high = 1000;
        while (high - low > 1e-9) {
            double radius = (low + high) / 2;
            double strain = 2 * radius / span * Math.asin(span / (2 * radius)) - 1;
            if (radius * surface < rigidity * strain + line) {
                low = radius;
            } else {
                high = radius;
            }
        }
        return low;
    }

    private static void assertRadiiFollowTheory(double surface, double line, double rigidity, double gap) {
        double[] errors = Arrays.stream(ANGLES)
                .parallel()
                .map(degrees -> {
                    CellResult cell = onU(gap, degrees, Lab.energy(surface, line, rigidity, 20, 1200), 0.01);
                    assertEquals(1, cell.arcs().size());
                    MeanArc arc = cell.arcs().get(0);
                    assertEquals(gap, arc.span().mean(), 0.7, "the arc joins the arms' tips");
                    return arc.radius().mean()
                                    / equationOne(
                                            surface, line, rigidity, arc.span().mean())
                            - 1;
                })
                .toArray();
        String report = String.format(
                Locale.ROOT,
                "σ %s, λs %s, EA %s, d %s: R is off by %s",
                surface,
                line,
                rigidity,
                gap,
                Lab.percent(errors));
        System.out.println(report);
        assertTrue(Arrays.stream(errors).allMatch(error -> Math.abs(error) < 0.05), report);
        assertEquals(0, Arrays.stream(errors).average().orElseThrow(), 0.025, report);
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"0.56, 5.53, 0, 14", "0.83, 2.3, 40, 20"})
    void thePapersFittedCellsFollowTheoryAtAnyAngle(double surface, double line, double rigidity, double gap) {
        assertRadiiFollowTheory(surface, line, rigidity, gap);
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({
        "0.7, 10, 0, 18",
        "0.5, 6.5, 0, 10",
        "0.83, 2.3, 40, 10",
        "0.65, 2.7, 119.6, 16",
        "0.7, 10, 238, 20",
        "0.6, 10, 2000, 30"
    })
    void otherCellsFollowTheoryAtAnyAngle(double surface, double line, double rigidity, double gap) {
        assertRadiiFollowTheory(surface, line, rigidity, gap);
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"metropolis, 0.12", "metropolis, 0.45", "metropolis, 0.25 nN*um", "heat-bath, 0.2", "annealing, 0.2"})
    void theRadiusDependsOnNeitherRuleNorTemperature(String rule, String temperature) {
        String update = "update: {type: %s, temperature: %s}\n".formatted(rule, temperature);
        CellResult cell = onU(14, 20, Lab.energy(0.56, 5.53, 0, 20, 1200) + update, 0.01);
        assertEquals(5.53 / 0.56, cell.arcs().get(0).radius().mean(), 0.04 * 5.53 / 0.56);
    }

    @Test
    void lineTensionFromAnyTermIsCorrectedForSoftening() {
        CellResult cell = onU(14, 10, """
                energy:
                  area: {tension: 0.6}
                  membrane: {type: formula, energy: "0.1 * (perimeter - 40)^2"}
                  adhesion-saturation: {energy: 8000, reference-area: 400}
                update: {temperature: 0.2 nN*um}
                """, 0.01);
        double expected = 0.2 * (cell.perimeter().mean() - 40) / 0.6;
        assertEquals(expected, cell.arcs().get(0).radius().mean(), 0.05 * expected);
    }

    @ParameterizedTest
    @CsvSource({"16, 0, 0.004, 170", "20, 30, 0.0042, 260"})
    void theAreaConstraintSetsTheSurfaceTension(double gap, double degrees, double stiffness, double target) {
        CellResult cell = onU(gap, degrees, """
                energy:
                  line: {tension: 10}
                  area-constraint: {stiffness: %s, target-area: %s}
                  adhesion-saturation: {energy: 8000, reference-area: 400}
                """.formatted(stiffness, target), 0.02);
        double expected = 10 / (2 * stiffness * (cell.area().mean() - target));
        double radius = cell.arcs().get(0).radius().mean();
        System.out.println("Area constraint: R is off by " + Lab.percent(radius / expected - 1));
        assertEquals(expected, radius, 0.07 * expected);
    }
}
