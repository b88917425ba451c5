package org.micropotts.engine.model.result;

import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.model.Model;

/** The continuum's cells for one run on the lattice. Thread-safe, so that one can be found while that run goes on. */
public final class ContinuumTwin {
    private final Model model;
    private final ContinuumLimit limit;
    private final long seed;
    private Optional<CellResult> timeless = Optional.empty();

    public ContinuumTwin(Model model, ContinuumLimit limit, long seed) {
        this.model = model;
        this.limit = limit;
        this.seed = seed;
    }

    /** From the run's start, under terms that do not depend on time. */
    public synchronized Optional<CellResult> fromStart() {
        if (timeless.isEmpty()) {
            timeless = limit.relax(start(), seed, 0);
        }
        return timeless;
    }

    /** From the run's start, under the terms as they were when the cell was measured. */
    Optional<CellResult> fromStartOf(CellResult cell) {
        return cell.dependsOnTime() ? limit.relax(start(), seed, cell.sweeps()) : fromStart();
    }

    Optional<CellResult> fromShapeOf(CellResult cell) {
        return limit.relax(cell.contours(), seed, cell.sweeps());
    }

    /** The spacing of the lattice, in µm. */
    double spacing() {
        return model.grid().spacing();
    }

    private List<Contour> start() {
        return model.start().outline(seed, model.solver().edgeLength());
    }
}
