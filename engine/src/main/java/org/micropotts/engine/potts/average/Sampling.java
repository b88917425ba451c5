package org.micropotts.engine.potts.average;

import org.micropotts.api.geometry.Grid;

/**
 * How the blocks of an average were taken, which their errors depend on. There is a sample at each retrace.
 *
 * @param thermalEnergy kT in nN·µm
 * @param shifted whether the arcs were shifted between the samples
 * @param amongCells whether a cell may have junctions, whose forces and noise the theory of its slow modes leaves out
 */
public record Sampling(Grid grid, double thermalEnergy, boolean shifted, boolean amongCells) {}
