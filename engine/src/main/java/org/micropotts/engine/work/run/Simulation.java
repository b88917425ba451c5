package org.micropotts.engine.work.run;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.recording.Recording;

/**
 * All that decides one run. Single runs, studies, fits and designs reach a solver only through this; {@link Scenario#documentAt}
 * gives a scenario other values first.
 *
 * @param recording what is kept along the way, which has no effect on the run's course
 */
public record Simulation(Scenario scenario, long seed, Recording recording) {
    /** Begins the run, for a caller that steps and saves it. */
    public Run start() {
        return scenario.solver().start(seed, recording);
    }

    /**
     * Goes on from what {@link Run#save} wrote.
     *
     * @param checkpoint the file that held the state, for messages
     */
    public Run restore(byte[] state, Path checkpoint) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(state))) {
            Run run = scenario.solver().restore(recording, in);
            if (in.read() >= 0) {
                throw new IOException("a part of the state is left unread");
            }
            return run;
        } catch (IOException e) {
            throw new InputException(
                    "cannot go on from the checkpoint " + checkpoint + ": "
                            + Objects.requireNonNullElse(e.getMessage(), "the state ends too early")
                            + "; delete it to run that part from the start",
                    e);
        }
    }

    /** Runs to the end without checkpoints. Throws a {@link CancellationException} if the pool stops meanwhile. */
    public Run finish(WorkerPool pool) {
        return finish(start(), pool);
    }

    /**
     * As {@link #finish}, but starts from the resting shape at similar parameters if there is one and the solver can. A run
     * whose energy turns out to depend on time is repeated from the scenario's own start.
     */
    public Run finishFrom(List<Contour> shape, WorkerPool pool) {
        Optional<Run> shortened =
                shape.isEmpty() ? Optional.empty() : scenario.solver().startNear(shape, seed, recording);
        return shortened
                .map(run -> finish(run, pool))
                .filter(run -> !run.dependsOnTime())
                .orElseGet(() -> finish(pool));
    }

    private static Run finish(Run run, WorkerPool pool) {
        while (run.advance()) {
            if (pool.isStopping()) {
                throw new CancellationException();
            }
        }
        return run;
    }
}
