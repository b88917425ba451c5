package org.micropotts.engine.work.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.SmallScenarios.scenario;

import org.junit.jupiter.api.Test;
import org.micropotts.api.Progress;
import org.micropotts.engine.host.scenario.Scenario;

class CompletedRunTest {
    private static CompletedRun completed(String... changes) {
        Scenario scenario = scenario(changes);
        return new CompletedRun(
                "cell",
                scenario,
                new Simulation(scenario, 9, scenario.recording()).start().finish(),
                Progress.SILENT);
    }

    @Test
    void itsScenarioHasTheSeedThatWasUsed() {
        assertEquals("9", completed().parameters().get("run.seed"));
    }

    @Test
    void withoutAGelThereIsNoDisplacement() {
        CompletedRun run = completed();

        assertTrue(run.displacement().isEmpty()
                && run.strainEnergy().isEmpty()
                && run.gelWarnings().isEmpty());
    }

    @Test
    void theGelIsSolvedOnceAndAStifferOneStoresLessEnergy() {
        CompletedRun soft = completed("gel.young=5");

        assertSame(soft.displacement().orElseThrow(), soft.displacement().orElseThrow());
        assertEquals(
                2,
                soft.strainEnergy().orElseThrow()
                        / completed("gel.young=10").strainEnergy().orElseThrow(),
                1e-9);
    }
}
