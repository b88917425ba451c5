package org.micropotts.engine.model.result;

import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;

/** The model at zero spacing and temperature, as the lattice's results are checked against it. */
@FunctionalInterface
public interface ContinuumLimit {
    /** Lets a shape come to rest, from the time of a sweep on. Nothing if some term has no such limit. */
    Optional<CellResult> relax(List<Contour> shape, long seed, long sweep);
}
