package org.micropotts.engine.potts.result;

import java.util.List;
import java.util.Map;
import org.micropotts.api.output.Junction;
import org.micropotts.api.output.Traction;

/**
 * The mean forces of a run.
 *
 * @param whole the traction of all cells as one
 * @param cells that of each living cell of a colony
 */
record MeanForces(Traction whole, Map<Integer, Traction> cells, List<Junction> junctions) {}
