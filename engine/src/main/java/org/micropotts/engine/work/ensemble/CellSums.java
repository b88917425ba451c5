package org.micropotts.engine.work.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Motion;

/**
 * The curves, shapes and tractions of some replicates, summed in whole numbers. Its size does not grow with their
 * number, and neither their order nor their grouping changes a bit of it. Not thread-safe.
 */
public final class CellSums {

    // Markers of the optional parts of the stored sums. They stand where the number of columns otherwise would.
    private static final int MOVING = -1;
    private static final int JUNCTIONS = -2;

    final CurveSums curves = new CurveSums();
    final CurveSums displacements = new CurveSums();
    final SiteSums sites = new SiteSums();
    final JunctionCounts junctions = new JunctionCounts();

    /**
     * Adds a cell that {@link RunRow#counts() counts}.
     *
     * @param endsInStep whether all replicates end at the same sweep. If not, the last row of each is at a sweep of its
     *     own, and is left out.
     */
    public void add(CellResult cell, Grid lattice, boolean endsInStep) {
        cell.motion().map(Motion::meanSquaredDisplacement).ifPresent(table -> displacements.add(table, table.rows()));
        curves.add(cell.series(), cell.series().rows() - (endsInStep ? 0 : 1));
        sites.add(lattice, cell.shape(), cell.traction().orElseThrow().field());
        junctions.add(lattice, cell.cells().stream().map(CellResult::contours).toList());
    }

    public void save(DataOutput out) throws IOException {
        if (!displacements.isEmpty()) {
            out.writeInt(MOVING);
            displacements.save(out);
        }
        if (!junctions.isEmpty()) {
            out.writeInt(JUNCTIONS);
            junctions.save(out);
        }
        curves.save(out);
        sites.save(out);
    }

    /** Adds what another saved, and returns this. */
    public CellSums addSaved(DataInput in) throws IOException {
        int first = in.readInt();
        if (first == MOVING) {
            displacements.addSaved(in.readInt(), in);
            first = in.readInt();
        }
        if (first == JUNCTIONS) {
            junctions.addSaved(in);
            first = in.readInt();
        }
        curves.addSaved(first, in);
        sites.addSaved(in);
        return this;
    }
}
