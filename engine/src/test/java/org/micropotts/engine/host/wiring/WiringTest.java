package org.micropotts.engine.host.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.CELL;
import static org.micropotts.engine.host.plugin.SamplePlugins.CHECKER;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.host.plugin.SamplePlugins.document;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.host.plugin.SamplePlugins;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.model.Model;

/** Assembles scenarios through their checker, which alone makes the modules. */
class WiringTest {
    private final ScenarioDocument cell = document(CELL);

    private static CellResult run(Scenario scenario) {
        return scenario.solver().start(1, scenario.recording()).finish();
    }

    @ParameterizedTest
    @ValueSource(strings = {"potts", "contour"})
    void theNamedSolverGetsThePatternTheTermsAndTheMeasures(String solver) {
        CellResult result = run(CHECKER.check(
                cell.with("solver", solver).with("measures.twice", "2").with("run", "{sweeps: 400, average: 0}")));
        assertEquals(solver, result.solver());
        assertEquals(Math.PI * 8 * 8, result.area().mean(), 0.1 * Math.PI * 8 * 8);
        assertEquals(0.7, result.tensions().surface(), 1e-6);
        assertEquals(2 * result.area().mean(), result.measures().get("twice").mean(), 1e-6);
    }

    @Test
    void theUpdateRuleReachesTheLattice() {
        assertTrue(run(CHECKER.check(cell.with("update.temperature", "0.02"))).accepted()
                < run(CHECKER.check(cell)).accepted() / 2);
    }

    @Test
    void theGelIsBoundOnlyIfItIsGiven() {
        assertEquals(Optional.empty(), CHECKER.check(cell).gel());
        assertEquals(
                Optional.of(new SamplePlugins.Springs(5, 0.5, 1)),
                CHECKER.check(cell.with("gel.young", "5000 Pa")).gel());
    }

    @Test
    void aFaultOfATermHidesNoneOfTheCellAndEachHasItsFullKey() {
        assertRefused(
                () -> CHECKER.check(cell.with("energy.adhesion.excess", "0").with("cell.position", "[100, 0]")),
                "energy.adhesion.excess: too small to spread",
                "cell.position: ");
    }

    @Test
    void aFailingPluginIsNamedWithoutTheInjectorsWrapping() {
        String message = assertThrows(PluginFailure.class, () -> CHECKER.check(cell.with("energy.broken", "{}")))
                .getMessage();
        assertTrue(message.contains("'broken'") && message.contains("oops") && !message.contains("Guice"), message);
    }

    @Test
    void otherTermsKeepTheSampledPatternAndAnotherGridDoesNot() {
        Model sampled = CHECKER.check(cell).model();
        assertSame(
                sampled.pattern(),
                CHECKER.checkOn(sampled, cell.with("energy.line.tension", "8"))
                        .model()
                        .pattern());
        assertEquals(
                0.5,
                CHECKER.checkOn(sampled, cell.with("lattice.spacing", "0.5"))
                        .model()
                        .grid()
                        .spacing());
    }
}
