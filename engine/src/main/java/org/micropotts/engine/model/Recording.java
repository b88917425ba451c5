package org.micropotts.engine.model;

/**
 * What a run records beside its means. None of it changes the course of the run.
 *
 * @param seriesEvery sweeps between the rows of the series; 0 thins them out as the run goes on
 * @param frames whether to keep frames for a movie
 */
public record Recording(int seriesEvery, boolean frames) {}
