package org.micropotts.engine.model.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;

/** A set of grid points that is held as bits, column by column. Immutable. */
public final class BitMask implements Mask {
    /** Says which points belong to a set. */
    @FunctionalInterface
    public interface Membership {
        boolean contains(int column, int row);
    }

    private final Grid grid;
    private final int columns;
    private final int rows;

    /** Plain words, as the calls of a {@link BitSet} are slow until they are compiled, which a mere check would feel. */
    private final long[] words;

    private BitMask(Grid grid, long[] words) {
        this.grid = grid;
        columns = grid.columns();
        rows = grid.rows();
        this.words = Arrays.copyOf(words, grid.size() / Long.SIZE + 1);
    }

    public BitMask(Grid grid, Membership members) {
        this(grid, new long[0]);
        for (int column = 0; column < grid.columns(); column++) {
            fillColumn(column, members);
        }
    }

    private void fillColumn(int column, Membership members) {
        for (int row = 0, bit = column * rows; row < rows; row++, bit++) {
            if (members.contains(column, row)) {
                words[bit >>> 6] |= 1L << bit;
            }
        }
    }

    /** The points within some contours, by the even-odd rule. */
    public static BitMask within(List<Contour> contours, Grid grid) {
        BitSet flips = new BitSet();
        for (Contour contour : contours) {
            Point from = contour.points().get(contour.points().size() - 1);
            for (Point to : contour.points()) {
                int first = Math.max(0, firstFrom(Math.min(from.x(), to.x()), grid.x0(), grid));
                int end = Math.min(grid.columns(), firstFrom(Math.max(from.x(), to.x()), grid.x0(), grid));
                for (int column = first; column < end; column++) {
                    double y = from.y() + (grid.x(column) - from.x()) * (to.y() - from.y()) / (to.x() - from.x());
                    int row = Math.max(0, Math.min(grid.rows(), firstFrom(y, grid.y0(), grid)));
                    flips.flip(column * grid.rows() + row, (column + 1) * grid.rows());
                }
                from = to;
            }
        }
        return new BitMask(grid, flips.toLongArray());
    }

    private static int firstFrom(double place, double origin, Grid grid) {
        return (int) Math.ceil((place - origin) / grid.spacing());
    }

    public static BitMask copyOf(Mask mask) {
        return new BitMask(mask.grid(), mask::contains);
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public boolean contains(int column, int row) {
        int bit = column * rows + row;
        return column >= 0 && row >= 0 && column < columns && row < rows && (words[bit >>> 6] & (1L << bit)) != 0;
    }

    /** Whether the grid point nearest to a position belongs to the set. */
    public boolean holds(double x, double y) {
        return contains(Grids.column(grid, x), Grids.row(grid, y));
    }

    /** The number of its points. */
    public int count() {
        return BitSet.valueOf(words).cardinality();
    }

    /** Its points, each as {@code column * rows + row}, ascending. */
    public IntStream members() {
        return BitSet.valueOf(words).stream();
    }

    /** The rectangle that its points cover, each with its square. It must not be empty. */
    public Bounds bounds() {
        BitSet bits = BitSet.valueOf(words);
        int top = rows;
        int bottom = 0;
        for (int first = bits.nextSetBit(0); first >= 0; first = bits.nextSetBit((first / rows + 1) * rows)) {
            top = Math.min(top, first % rows);
            bottom = Math.max(bottom, bits.previousSetBit((first / rows + 1) * rows - 1) % rows);
        }
        return new Bounds(
                        position(bits.nextSetBit(0)).x(),
                        grid.y(top),
                        position(bits.length() - 1).x(),
                        grid.y(bottom))
                .grown(grid.spacing() / 2);
    }

    /** The position of one of the {@link #members}. */
    public Point position(int member) {
        return new Point(grid.x(member / grid.rows()), grid.y(member % grid.rows()));
    }
}
