package org.micropotts.engine.potts.colony;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.lattice.Following;
import org.micropotts.engine.potts.lattice.Sites;

/** Chooses the part of the lattice that each cell of a colony lives on. */
final class Patches {
    /** In sites round a cell's bounds; it gets a new patch when it has crossed them. */
    private static final int MARGIN = 16;

    /** Up to so many cells can each afford as much room as a single cell has. */
    private static final int FEW = 4;

    private final PottsModel potts;
    private final boolean few;

    Patches(PottsModel potts) {
        this.potts = potts;
        few = potts.model().population().finalCount() <= FEW;
    }

    /**
     * A patch for a cell, within the part of the lattice that its sites are numbered on. That is all of the part for a few cells,
     * for general terms, which may keep their state by column and row, and wherever a patch would save little.
     */
    Sites within(Sites part, int[] cell, int kind) {
        if (few
                || cell.length == 0
                || potts.model().population().kinds().get(kind).terms().hasGeneral()) {
            return part;
        }
        Grid grid = part.grid();
        IntSummaryStatistics columns = Arrays.stream(cell).map(part::column).summaryStatistics();
        IntSummaryStatistics rows = Arrays.stream(cell).map(part::row).summaryStatistics();
        int left = Math.max(0, columns.getMin() - MARGIN);
        int top = Math.max(0, rows.getMin() - MARGIN);
        Grid patch = new Grid(
                grid.x(left),
                grid.y(top),
                grid.spacing(),
                Math.min(grid.columns(), columns.getMax() + MARGIN + 1) - left,
                Math.min(grid.rows(), rows.getMax() + MARGIN + 1) - top);
        return 4L * patch.size() > grid.size() ? part : part.movedTo(patch);
    }

    /** Whether a cell that has touched the edge of its patch has met that of the model's lattice. */
    boolean isAtLatticeEdge(ColonyCell cell) {
        Grid lattice = potts.model().grid();
        return !cell.patch().hasMoved()
                || !Boxes.holds(
                        lattice.bounds().grown(-lattice.spacing() / 2),
                        cell.state.outline().bounds());
    }

    /** A patch round a cell anywhere on an endless lattice; nothing if the cell has outgrown the model's lattice. */
    Optional<Sites> following(ColonyCell cell) {
        Bounds bounds = cell.state.outline().bounds();
        Sites lattice = potts.substrate().sites();
        return few ? Following.around(bounds, lattice) : Following.around(bounds, lattice, MARGIN);
    }
}
