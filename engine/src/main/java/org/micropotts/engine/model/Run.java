package org.micropotts.engine.model;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Traction;

/**
 * One simulation of n ≥ 1 cells in progress. Its course depends on model and seed alone: not on what is recorded, looked at or saved. It belongs
 * to one thread at a time.
 */
public interface Run {
    /** Runs whole sweeps for a few milliseconds, and says whether there is more to do. */
    boolean advance();

    /** Runs one of the sweeps that {@link #advance} would, to the same effect. */
    boolean sweep();

    /** Runs to the end, with no progress and no checkpoints. */
    default CellResult finish() {
        boolean more = true;
        while (more) {
            more = advance();
        }
        return result();
    }

    Status status();

    /** The part of the whole run that is done, from 0 to 1; a guess if the scenario leaves its length open. */
    double fraction();

    long sweeps();

    /** The present cell. */
    Frame frame();

    /** What a row of the series would say of the present cell, by column. */
    Map<String, Double> numbers();

    /** See {@link CellResult#dependsOnTime()}. */
    boolean dependsOnTime();

    /** A copy of the sites that the cell holds now. */
    Mask sites();

    /** Does work that the final {@link #result} would otherwise do. Another thread may call it while the run goes on. */
    default void prepareResult() {}

    /** The means so far, or the present state if there are none yet. Other threads may read it while the run goes on. */
    CellResult result();

    /**
     * The traction of this run's shapes under another model's energy, on the grid of {@link CellResult#traction()}. The
     * cell must not be gone.
     */
    Traction tractionUnder(Model other);

    /** Writes what {@link Solver#restore} needs. Only after {@link #advance}, and not for a run that was taken over. */
    void save(DataOutput out) throws IOException;
}
