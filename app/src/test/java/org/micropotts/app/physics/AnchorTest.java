package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;

/** Elastic arcs that touch the pattern's edge, and so choose their own span, against closed forms for span and radius. */
class AnchorTest {
    private static final String FITTED_TEM = Lab.energy(0.83, 2.3, 40, 20, 1200);

    private static List<MeanArc> arcsOfSeeds(String scenario, int seeds, int arcsOfEach) {
        List<CellResult> cells = LongStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> Lab.run(scenario, seed))
                .toList();
        for (CellResult cell : cells) {
            assertEquals("steady", cell.status());
            assertEquals(arcsOfEach, cell.arcs().size(), "arcs of seed " + cell.seed());
            assertWarnsOfItsBias(cell);
        }
        return cells.stream().flatMap(cell -> cell.arcs().stream()).toList();
    }

    /** Any cell whose arcs are clearly off says so, and none that is clearly right does. */
    private static void assertWarnsOfItsBias(CellResult cell) {
        MeanArc limit = cell.continuum().orElseThrow().arcs().get(0);
        double worst = cell.arcs().stream()
                .flatMapToDouble(arc -> DoubleStream.of(
                        arc.radius().mean() / limit.radius().mean(),
                        arc.span().mean() / limit.span().mean()))
                .map(ratio -> Math.abs(ratio - 1))
                .max()
                .orElse(1);
        boolean warns = cell.warnings().stream().anyMatch(warning -> warning.startsWith("The lattice biases"));
        assertTrue(
                warns ? worst > 0.04 : worst < 0.12,
                "seed " + cell.seed() + " is off by " + Lab.percent(worst) + ": " + cell.warnings());
    }

    private static double mean(List<MeanArc> arcs, Function<MeanArc, Estimate> quantity) {
        return arcs.stream().map(quantity).mapToDouble(Estimate::mean).average().orElseThrow();
    }

    /** The relative errors of the mean radius and the mean span. */
    private static double[] errors(String name, List<MeanArc> arcs, double radius, double span) {
        double[] errors = {mean(arcs, MeanArc::radius) / radius - 1, mean(arcs, MeanArc::span) / span - 1};
        System.out.println(name + ": R and d are off by " + Lab.percent(errors));
        return errors;
    }

    /** An arc that touches both edges has θ = 90° − α/2, R = (λs + EA·(θ/sin θ − 1))/σ and d = 2R·sin θ. */
    private static double[] inWedge(double opening, double rotate, double surface, double line, double rigidity) {
        String scenario = "pattern: {type: pacman, diameter: 24, opening: %s, rotate: %s}\n".formatted(opening, rotate)
                + Lab.energy(surface, line, rigidity, 20, 1200);
        double halfAngle = Math.toRadians(90 - opening / 2);
        double radius = (line + rigidity * (halfAngle / Math.sin(halfAngle) - 1)) / surface;
        return errors(
                "Wedge of %s°, turned by %s°".formatted(opening, rotate),
                arcsOfSeeds(scenario, 6, 1),
                radius,
                2 * radius * Math.sin(halfAngle));
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"0", "20", "45"})
    void anArcInARightAngleTouchesBothEdges(double rotate) {
        double[] errors = inWedge(90, rotate, 0.83, 2.3, 40);
        assertEquals(0, errors[0], 0.05);
        assertEquals(0, errors[1], 0.07);
    }

    /** A known bias: the flatter the wedge, the more of the arc lies within the thermal roughness of the edges. */
    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"0", "20"})
    void anArcInABluntWedgeIsTooSmall(double rotate) {
        assertEquals(-0.04, inWedge(120, rotate, 0.65, 2.7, 119.6)[0], 0.03);
    }

    /** A known bias: this arc should span 6.9 µm, but often touches the pattern midway, and may go unreported. */
    @Tag("validation")
    @Test
    void inAWedgeOf135DegreesTheArcIsFarTooShort() {
        String scenario =
                "pattern: {type: pacman, diameter: 20, opening: 135}\n" + Lab.energy(0.65, 2.7, 119.6, 20, 1200);
        List<CellResult> cells = LongStream.rangeClosed(1, 4)
                .mapToObj(seed -> Lab.run(scenario, seed))
                .toList();
        cells.forEach(AnchorTest::assertWarnsOfItsBias);
        List<MeanArc> arcs =
                cells.stream().flatMap(cell -> cell.arcs().stream()).toList();
        double halfAngle = Math.PI / 8;
        double radius = (2.7 + 119.6 * (halfAngle / Math.sin(halfAngle) - 1)) / 0.65;
        double[] errors = errors("Wedge of 135°", arcs, radius, 2 * radius * Math.sin(halfAngle));
        assertEquals(-0.13, errors[0], 0.05);
        assertEquals(-0.4, errors[1], 0.1);
    }

    /** A known bias. The anchors have no effect on this cell, but the circle that is reported is fitted between them. */
    @Tag("validation")
    @Test
    void withoutElasticityAnArcInABluntWedgeIsTooLarge() {
        List<MeanArc> arcs = arcsOfSeeds(
                "pattern: {type: y, width: 25}\nrun: {precision: 0.03}\n" + Lab.energy(0.56, 5.53, 0, 20, 1200), 2, 3);
        assertEquals(0.11, errors("STM on a Y", arcs, 5.53 / 0.56, 5.53 / 0.56)[0], 0.05);
    }

    /** The arcs in the two corners of a gap would overlap, so they merge into one. */
    @Tag("validation")
    @Test
    void theFittedCellBridgesBothGapsOfAnH() {
        List<MeanArc> arcs = arcsOfSeeds("pattern: {type: h, width: 22, line-width: 3.74}\n" + FITTED_TEM, 10, 2);
        double gap = 22 - 2 * 3.74;
        arcs.forEach(arc -> assertEquals(gap, arc.span().mean(), 0.3));
        assertEquals(0, errors("H", arcs, ArcRadiusTest.equationOne(0.83, 2.3, 40, gap), gap)[0], 0.03);
    }

    /** An arc that touches two dots of radius 2 whose centres are 10 apart has d = 10·R/(R + 2), and obeys Eq. 1. */
    private static double[] betweenDots(double spacing, double precision, int seeds) {
        String scenario = """
                lattice: {spacing: %s}
                pattern: {type: dots, columns: 2, spacing: 10, diameter: 4}
                cell: {diameter: 20, position: [0, 0]}
                run: {precision: %s}
                """.formatted(spacing, precision) + Lab.energy(0.7, 10, 2000, 20, 1200);
        double span = 10;
        double radius = 0;
        for (int i = 0; i < 20; i++) {
            radius = ArcRadiusTest.equationOne(0.7, 10, 2000, span);
            span = 10 * radius / (radius + 2);
        }
        return errors("Dots at " + spacing + " um", arcsOfSeeds(scenario, seeds, 4), radius, span);
    }

    /** The arc sags by under three sites. */
    @Test
    void aShortStiffArcFollowsEquationOne() {
        double[] errors = betweenDots(0.15, 0.04, 2);
        assertEquals(0, errors[0], 0.08, Arrays.toString(errors));
        assertEquals(0, errors[1], 0.02, Arrays.toString(errors));
    }

    /** A known bias: here the arc should sag by little more than one site. */
    @Tag("validation")
    @Test
    void onACoarseLatticeAShortStiffArcIsTooFlat() {
        assertEquals(0.4, betweenDots(0.3, 0.05, 3)[0], 0.12);
    }
}
