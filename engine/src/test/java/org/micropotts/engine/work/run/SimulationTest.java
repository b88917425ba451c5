package org.micropotts.engine.work.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.scenario;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.store.SealedFile;

class SimulationTest {
    private static final Path CHECKPOINT = Path.of("run.checkpoint");

    private final WorkerPool pool = new WorkerPool(1, List.of());
    private final Simulation simulation = of(scenario("run.sweeps=10000"));

    private static Simulation of(Scenario scenario) {
        return new Simulation(scenario, 5, new Recording(0, false));
    }

    private byte[] savedState() throws IOException {
        Run run = simulation.start();
        assertTrue(run.advance(), "the run is under way");
        return SealedFile.bytes(run::save);
    }

    @Test
    void aRestoredRunEndsAsAnUnbrokenOne() throws IOException {
        assertEquals(
                simulation.finish(pool).result().area(),
                simulation.restore(savedState(), CHECKPOINT).finish().area());
    }

    @Test
    void aStateOfTheWrongLengthIsRefused() throws IOException {
        byte[] state = savedState();

        assertRefused(() -> simulation.restore(Arrays.copyOf(state, state.length / 2), CHECKPOINT), "run.checkpoint");
        assertRefused(() -> simulation.restore(Arrays.copyOf(state, state.length + 1), CHECKPOINT), "left unread");
    }

    @Test
    void aRunEndsWhenItsPoolStops() {
        pool.close();

        assertThrows(
                CancellationException.class,
                () -> of(scenario("run.sweeps=100000000")).finish(pool));
    }

    @Test
    void aNearbyShapeShortensARunToRestButLeavesAnAverageAlone() {
        Simulation resting = of(scenario("solver=contour", "run={seed: 1}"));
        CellResult whole = resting.finish(pool).result();

        CellResult shortened = resting.finishFrom(whole.contours(), pool).result();

        assertTrue(shortened.sweeps() < whole.sweeps());
        assertEquals(1, shortened.area().mean() / whole.area().mean(), 0.005);
        assertEquals(
                simulation.finish(pool).result().area(),
                simulation.finishFrom(whole.contours(), pool).result().area());
    }
}
