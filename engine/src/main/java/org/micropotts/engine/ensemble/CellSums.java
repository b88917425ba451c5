package org.micropotts.engine.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.api.output.CellResult;

/**
 * The curves, shapes and tractions of some replicates, summed in whole numbers. Its size does not grow with their
 * number, and neither their order nor their grouping changes a bit of it. Not thread-safe.
 */
public final class CellSums {

    final CurveSums curves = new CurveSums();
    final SiteSums sites = new SiteSums();

    /**
     * Adds a cell that {@link RunRow#counts() counts}.
     *
     * @param endsInStep whether all replicates end at the same sweep. If not, the last row of each is at a sweep of its
     *     own, and is left out.
     */
    public void add(CellResult cell, boolean endsInStep) {
        curves.add(cell.series(), cell.series().rows() - (endsInStep ? 0 : 1));
        sites.add(cell.shape(), cell.traction().orElseThrow().field());
    }

    public void save(DataOutput out) throws IOException {
        curves.save(out);
        sites.save(out);
    }

    /** Adds what another saved, and returns this. */
    public CellSums addSaved(DataInput in) throws IOException {
        curves.addSaved(in);
        sites.addSaved(in);
        return this;
    }
}
