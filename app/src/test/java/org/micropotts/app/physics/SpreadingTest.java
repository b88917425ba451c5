package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.engine.model.Run;

class SpreadingTest {
    @Tag("validation")
    @Test
    void aLargeFreeCellReachesItsSpreadAreaAndIsRound() {
        aFreeCellReachesItsSpreadAreaAndIsRound(0.7, 10, 20, 1200);
    }

    @ParameterizedTest
    @CsvSource("0.83, 2.3, 10, 600")
    void aFreeCellReachesItsSpreadAreaAndIsRound(double surface, double line, double adhesion, double spreadArea) {
        CellResult cell = Lab.run("pattern: {type: uniform}\n" + Lab.energy(surface, line, 0, adhesion, spreadArea), 1);
        assertEquals("steady", cell.status());
        assertEquals(spreadArea, cell.area().mean(), 0.03 * spreadArea);
        Contour shape = cell.contours().get(0);
        double roundness = 4 * Math.PI * shape.area() / (shape.length() * shape.length());
        assertTrue(roundness > 0.99, "an octagon has 0.948, this shape " + roundness);
        // Facets would show along the lattice's axes and diagonals; an octagon has 0.03 here.
        double[] facets = {Harmonics.of(shape, 4).x(), Harmonics.of(shape, 8).x()};
        assertArrayEquals(new double[2], facets, 0.005);
        System.out.println("Uniform: area, cos 4θ and cos 8θ are off by "
                + Lab.percent(cell.area().mean() / spreadArea - 1, facets[0], facets[1]));
    }

    private static String onV(double line, double rigidity, String run) {
        return "pattern: {type: v}\nrun: {attempts-per-sweep: 20000, %s}\n".formatted(run)
                + Lab.energy(0.6, line, rigidity, 60, 1700);
    }

    private static long sweepsToCover(String scenario, long seed) {
        Run simulation = Lab.start(scenario, seed);
        while (simulation.result().coverage().mean() < 0.95) {
            assertTrue(simulation.sweep(), "the cell never covered the pattern");
        }
        return simulation.sweeps();
    }

    @Tag("validation")
    @Test
    void elasticArcsCoverTheVAtLeastThreeTimesSooner() {
        double[] sweeps = new double[2];
        for (long seed = 1; seed <= 4; seed++) {
            sweeps[0] += sweepsToCover(onV(10, 2000, "sweeps: 3000, average: 0"), seed) / 4.0;
            sweeps[1] += sweepsToCover(onV(36.6, 0, "sweeps: 3000, average: 0"), seed) / 4.0;
        }
        System.out.println("Sweeps to cover 95 % of the V, TEM and STM: " + Arrays.toString(sweeps));
        assertTrue(3 * sweeps[0] <= sweeps[1], Arrays.toString(sweeps));
    }

    @Test
    void aSimpleCellHasNotCoveredTheVInTwiceTheSweepsOfAnElasticOne() {
        long sweeps = 2 * sweepsToCover(onV(10, 2000, "sweeps: 3000, average: 0"), 1);
        assertTrue(Lab.run(onV(36.6, 0, "sweeps: " + sweeps + ", average: 0"), 1)
                        .coverage()
                        .mean()
                < 0.95);
    }

    @Test
    void theArcOnTheVEndsAsInThePaper() {
        MeanArc arc = Lab.run(onV(10, 2000, "precision: 0.01"), 1).arcs().get(0);
        System.out.println("Arc on the V: d " + arc.span() + ", R " + arc.radius());
        assertEquals(33, arc.span().mean(), 1);
        assertEquals(60, arc.radius().mean(), 3);
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"0, precision: 0.04", "238, precision: 0.04", "0, 'sweeps: 8000, average: 3000'"})
    void standardErrorsMatchTheScatterBetweenSeeds(double rigidity, String run) {
        String scenario = "pattern: {type: u, width: 20, height: 11, line-width: 4}\nrun: {%s}\n".formatted(run)
                + Lab.energy(0.7, 7, rigidity, 20, 1200);
        List<CellResult> cells = LongStream.range(0, 60)
                .parallel()
                .mapToObj(seed -> Lab.run(scenario, seed))
                .toList();
        double[] ratios = {
            scatterOverError(cells, CellResult::area),
            scatterOverError(cells, cell -> cell.arcs().get(0).radius())
        };
        System.out.println("Scatter over standard error, area and radius: " + Arrays.toString(ratios));
        // Sixty runs know their own scatter to 9 %.
        assertArrayEquals(new double[] {1, 1}, ratios, 0.3);
    }

    private static double scatterOverError(List<CellResult> cells, Function<CellResult, Estimate> quantity) {
        List<Estimate> estimates = cells.stream().map(quantity).toList();
        double mean = estimates.stream().mapToDouble(Estimate::mean).average().orElseThrow();
        double scatter = estimates.stream()
                .mapToDouble(e -> Math.pow(e.mean() - mean, 2))
                .sum();
        return Math.sqrt(scatter
                / estimates.stream().mapToDouble(e -> e.error() * e.error()).sum());
    }

    /** The corners of this Y hold arcs that come and go, and the extra sweeps of an open-ended average must not favour either. */
    @Tag("validation")
    @Test
    void flickeringArcsAreAveragedAsInAPlainRun() {
        String cell = "pattern: {type: y, width: 25}\n" + Lab.energy(0.83, 2.3, 40, 20, 1200);
        Estimate open = Lab.run(cell + "run: {precision: 0.005}", 1).area();
        Estimate plain =
                Lab.run(cell + "run: {sweeps: 3000, average: 40000}", 2).area();
        assertEquals(plain.mean(), open.mean(), 3.5 * Math.hypot(open.error(), plain.error()));
        assertTrue(Math.hypot(open.error(), plain.error()) < 0.1, "precise enough to see a shift of 0.2 %");
    }

    @Test
    void heatBathGivesTheMeansOfMetropolis() {
        String scenario = "lattice: {spacing: 0.3}\npattern: {type: crossbow}\nrun: {precision: 0.015}\n"
                + Lab.energy(0.7, 10, 238, 20, 1200);
        CellResult metropolis = Lab.run(scenario, 1);
        CellResult heatBath = Lab.run(scenario + "update: {type: heat-bath}", 2);
        assertTrue((double) heatBath.accepted() / heatBath.attempts()
                < 0.8 * metropolis.accepted() / metropolis.attempts());
        List<Function<CellResult, Estimate>> quantities = List.of(
                CellResult::area,
                CellResult::adhesiveArea,
                cell -> cell.arcs().get(0).radius());
        for (Function<CellResult, Estimate> quantity : quantities) {
            Estimate one = quantity.apply(metropolis);
            Estimate other = quantity.apply(heatBath);
            assertEquals(one.mean(), other.mean(), 3.5 * Math.hypot(one.error(), other.error()));
        }
    }
}
