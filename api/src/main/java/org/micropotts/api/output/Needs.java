package org.micropotts.api.output;

import org.micropotts.api.Quantity;

/** Takes the requests of outputs. None of them changes the course of the simulation. */
public interface Needs {
    /**
     * Asks for the series at a fixed interval. Otherwise its samples thin out as the run goes on. If outputs ask for
     * several intervals, the series has the rows of each.
     *
     * @param sweeps the interval, at least 1
     */
    void seriesEvery(int sweeps);

    /** Asks for {@link CellResult#frames()}. */
    void frames();

    /** Says that the output makes no sense without a gel, so that a scenario that lacks one is refused. */
    void gel();

    /**
     * Sets how {@link RunResult#reconstruction()} is found. Outputs of one scenario that do so must agree.
     *
     * @param regularization λ² in µm²/Pa², or the word {@code gcv} or {@code total-force}
     * @param beadSpacing the spacing in µm at which the displacement is sampled; 0 keeps its grid
     * @param noise the standard deviation in µm of the noise added to each component of the displacement
     */
    void reconstruction(Quantity regularization, double beadSpacing, double noise);
}
