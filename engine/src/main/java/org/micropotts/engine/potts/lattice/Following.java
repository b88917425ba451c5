package org.micropotts.engine.potts.lattice;

import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;

/** Chooses the part of an endless lattice on which a cell goes on when it has reached the edge of the last. */
public final class Following {
    /** In sites. A cell that leaves less room round itself has outgrown the lattice. */
    private static final int LEAST_MARGIN = 8;

    /** The margin round the cell, in µm. More would make moves rarer, but each of them slower. */
    private static final double WIDEST_MARGIN = 25;

    private Following() {}

    /** The cell's bounds with the widest margin that takes no more sites than the first part had, so memory never grows. */
    public static Optional<Sites> around(Bounds cell, Sites first) {
        return around(cell, first, (int) (WIDEST_MARGIN / first.grid().spacing()));
    }

    /** The same with a margin of at most so many sites. */
    public static Optional<Sites> around(Bounds cell, Sites first, int widestMargin) {
        Grid grid = first.grid();
        double spacing = grid.spacing();
        long columns = Math.round(cell.width() / spacing);
        long rows = Math.round(cell.height() / spacing);
        double fitting =
                (Math.sqrt((double) (columns - rows) * (columns - rows) + 4.0 * grid.size()) - columns - rows) / 4;
        int margin = (int) Math.min(fitting, Math.max(LEAST_MARGIN, widestMargin));
        if (margin < LEAST_MARGIN) {
            return Optional.empty();
        }
        double left = Math.rint((cell.minX() - grid.x0()) / spacing + 0.5) - margin;
        double top = Math.rint((cell.minY() - grid.y0()) / spacing + 0.5) - margin;
        return Optional.of(first.movedTo(new Grid(
                grid.x0() + left * spacing,
                grid.y0() + top * spacing,
                spacing,
                (int) columns + 2 * margin,
                (int) rows + 2 * margin)));
    }
}
