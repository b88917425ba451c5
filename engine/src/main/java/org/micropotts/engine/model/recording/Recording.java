package org.micropotts.engine.model.recording;

/**
 * What a run records beside its means. None of it changes the course of the run.
 *
 * @param seriesEvery sweeps between the rows of the series; 0 thins them out as the run goes on
 * @param frames whether to keep frames for a movie
 * @param measured whether the rows hold shape, force and measures too, which only a series that is shown needs
 * @param forces whether the columns of force, which cost the most, are filled even if the cell does not depend on time
 */
public record Recording(int seriesEvery, boolean frames, boolean measured, boolean forces) {
    public Recording(int seriesEvery, boolean frames, boolean measured) {
        this(seriesEvery, frames, measured, measured);
    }

    /** With the sizes, energies and arcs alone. */
    public Recording(int seriesEvery, boolean frames) {
        this(seriesEvery, frames, false);
    }
}
