package org.micropotts.engine.model;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.model.recording.Recording;

/** A method that finds the shape of one {@link Model}'s cells. Immutable, and shared by the threads of a study. */
public interface Solver {
    /** Starts from the scenario's cell. */
    Run start(long seed, Recording recording);

    /**
     * Starts from the shape in which the cell rested under slightly different energy terms. Nothing if the solver's result
     * would depend on that short cut, as an average or a run of a given length does.
     */
    default Optional<Run> startNear(List<Contour> shape, long seed, Recording recording) {
        return Optional.empty();
    }

    /** Goes on exactly as the saved run would have. Model and recording must be the same as its own. */
    Run restore(Recording recording, DataInput in) throws IOException;

    /** Goes on from a run of the same kind of solver under other parameters. Time goes on, and the old run is spent. */
    Run takeOver(Run run);

    /** A rough guess at the time of one run on one core. */
    double expectedSeconds();
}
