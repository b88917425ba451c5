package org.micropotts.engine.model.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;

/** Finds all contours of a set of grid points. They cross the <em>links</em> from its points to their neighbours outside it. */
public final class MaskContours {
    /** Up, right, down and left. */
    private static final int[] COLUMN_STEP = {0, 1, 0, -1};

    private static final int[] ROW_STEP = {-1, 0, 1, 0};

    /** Crosses each link in its middle. */
    public static final Crossing HALFWAY = (column, row, outerColumn, outerRow) -> 0.5;

    private MaskContours() {}

    /** Says where a contour crosses a link. */
    @FunctionalInterface
    public interface Crossing {
        /** From 0 at the inner point to 1 at the outer one, which may lie just beyond the grid. */
        double between(int column, int row, int outerColumn, int outerRow);
    }

    /** The outlines first, then the holes, each smoothed over {@code smoothing} links to either side. */
    public static List<Contour> of(BitMask set, Crossing crossing, int smoothing) {
        return Polyline.contours(loops(set, crossing).stream()
                .map(loop -> loop.smoothed(smoothing))
                .toList());
    }

    /** With one vertex on each link. */
    public static List<Polyline> loops(BitMask set, Crossing crossing) {
        int rows = set.grid().rows();
        BitSet seen = new BitSet();
        List<Polyline> polygons = new ArrayList<>();
        set.members().forEach(member -> {
            // Each contour has a link that points up.
            if (!set.contains(member / rows, member % rows - 1) && !seen.get(member)) {
                polygons.add(follow(set, member / rows, member % rows, crossing, seen));
            }
        });
        return polygons;
    }

    /** Walks with the set on the right hand in a picture. */
    private static Polyline follow(BitMask set, int firstColumn, int firstRow, Crossing crossing, BitSet seen) {
        Grid grid = set.grid();
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        int column = firstColumn;
        int row = firstRow;
        int outwards = 0;
        do {
            if (outwards == 0) {
                seen.set(column * grid.rows() + row);
            }
            int outerColumn = column + COLUMN_STEP[outwards];
            int outerRow = row + ROW_STEP[outwards];
            double part = crossing.between(column, row, outerColumn, outerRow);
            x.add(grid.x(column) + (grid.x(outerColumn) - grid.x(column)) * part);
            y.add(grid.y(row) + (grid.y(outerRow) - grid.y(row)) * part);
            int ahead = (outwards + 1) % 4;
            if (set.contains(column + COLUMN_STEP[ahead], row + ROW_STEP[ahead])) {
                boolean turnsLeft = set.contains(outerColumn + COLUMN_STEP[ahead], outerRow + ROW_STEP[ahead]);
                column = (turnsLeft ? outerColumn : column) + COLUMN_STEP[ahead];
                row = (turnsLeft ? outerRow : row) + ROW_STEP[ahead];
                outwards = turnsLeft ? (outwards + 3) % 4 : outwards;
            } else {
                outwards = ahead;
            }
        } while (column != firstColumn || row != firstRow || outwards != 0);
        return new Polyline(x.build().toArray(), y.build().toArray());
    }
}
