package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.MeanArc;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Status;

/** When a run calls its cell steady, and when it warns of its means. */
class SteadyStateTest {
    private static final String STM = Lab.energy(0.7, 10, 0, 20, 1200);

    private static boolean warns(CellResult cell, String part) {
        return cell.warnings().stream().anyMatch(warning -> warning.contains(part));
    }

    private static void assertBentInwardsAtTheVerdict(long seed) {
        Run run = Lab.start(Lab.SLOW_CELL, seed);
        while (run.status() == Status.SPREADING) {
            run.sweep();
        }
        CellResult cell = run.result();
        assertEquals("steady", cell.status());
        assertEquals(2, cell.arcs().size(), "seed " + seed);
        for (MeanArc arc : cell.arcs()) {
            // At any one moment the curvature scatters by √(12·kT/(λs·d³)), a fifth of σ/λs.
            assertEquals(1, 145.6 / 2.05 / arc.radius().mean(), 0.6, "seed " + seed);
        }
    }

    @Test
    void aSlowCellIsNotSteadyUntilItsForcesBalance() {
        assertBentInwardsAtTheVerdict(2);
    }

    @Tag("validation")
    @Test
    void norIsItForOtherSeeds() {
        LongStream.rangeClosed(3, 8).parallel().forEach(SteadyStateTest::assertBentInwardsAtTheVerdict);
    }

    @Test
    void aCellThatAFieldHoldsOffTheBalanceOfItsTensionsEndsSteady() {
        CellResult cell = Lab.run("""
                pattern: {type: u, width: 20, height: 11, line-width: 4}
                run: {precision: 0.05}
                energy:
                  line: {tension: 7}
                  field: {type: formula, energy: "0.7 + 0 * x"}
                  adhesion-saturation: {energy: 8000, reference-area: 400}
                """, 1);
        assertEquals("steady", cell.status());
        assertEquals(List.of(), cell.warnings());
        assertTrue(cell.sweeps() - cell.averagedSweeps() < 20_000, "a tenth of the limit");
    }

    @ParameterizedTest
    @CsvSource({"u, 100, 1000", "u, 100, 60", "u, 0, 5000", "uniform, 100, 300", "uniform, 1000, 1000", "disc, 0, 100"})
    void anAverageOverASpreadingCellWarns(String pattern, int sweeps, int average) {
        String scenario = "pattern: {type: %s}\nrun: {sweeps: %s, average: %s}\n".formatted(pattern, sweeps, average);
        assertTrue(warns(Lab.run(scenario + STM, 1), "drifted"));
    }

    @Test
    void soDoesOneOverACellThatIsTooSlowForItsDriftToShow() {
        assertTrue(warns(Lab.run(Lab.SLOW_CELL + "run: {sweeps: 600, average: 200}", 2), "drifted"));
    }

    @ParameterizedTest
    @CsvSource({"0", "50", "400", "3000"})
    void anAverageOverARestingCellDoesNotWarn(int average) {
        String scenario = "lattice: {spacing: 0.3}\npattern: {type: crossbow}\nrun: {sweeps: 3000, average: %s}\n"
                        .formatted(average)
                + Lab.energy(0.7, 10, 238, 20, 1200);
        for (long seed = 1; seed <= 3; seed++) {
            assertEquals(List.of(), Lab.run(scenario, seed).warnings());
        }
    }

    @Test
    void aRadiusThatCannotGetPreciseWarns() {
        CellResult cell = Lab.run("""
                lattice: {spacing: 0.3}
                pattern: {type: dots, columns: 2, spacing: 10, diameter: 4}
                cell: {diameter: 20, position: [0, 0]}
                """ + Lab.energy(0.7, 10, 2000, 20, 1200), 1);
        MeanArc arc = cell.arcs().get(0);
        assertTrue(arc.radius().error() > 0.02 * arc.radius().mean());
        assertTrue(
                warns(cell, "short of the 0.02 of run.precision"),
                cell.warnings().toString());
    }
}
