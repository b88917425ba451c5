package org.micropotts.engine.potts.lattice;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.store.Points;

/**
 * Numbers the sites of a grid, column by column, with a rim so that no look at a site's surroundings needs a range check.
 *
 * <p>A <em>link</em> joins an occupied site to an empty neighbour. It is stored as {@code site * 4 + direction}; the
 * directions 0 to 3 are up, right, down and left.
 */
public final class Sites {
    private static final int RIM = 5;
    private static final int FRACTION_BITS = 44;
    private static final int[] COLUMN_STEP = {0, 1, 0, -1};
    private static final int[] ROW_STEP = {-1, 0, 1, 0};

    private final Grid grid;
    private final boolean moved;
    private final int stride;

    /** 1/stride in fixed point, rounded up. It is exact for all site numbers, and far quicker than a division. */
    private final long perStride;

    private final int[] steps;

    public Sites(Grid grid) {
        this(grid, false);
    }

    private Sites(Grid grid, boolean moved) {
        this.grid = grid;
        this.moved = moved;
        // An odd stride spreads the sites of one row over all cache sets.
        this.stride = (grid.rows() + 2 * RIM) | 1;
        this.perStride = (1L << FRACTION_BITS) / stride + 1;
        this.steps = new int[] {-1, stride, 1, -stride};
    }

    public Grid grid() {
        return grid;
    }

    /** Another part of the same endless lattice. */
    public Sites movedTo(Grid other) {
        return new Sites(other, true);
    }

    /** Whether this is not the part on which the run began. */
    public boolean hasMoved() {
        return moved;
    }

    /** Writes a number that is not negative, with the grid if it has moved, for {@link #restoreWith} to read. */
    public void saveWith(int number, DataOutput out) throws IOException {
        out.writeInt(moved ? ~number : number);
        if (moved) {
            Points.write(out, new Point(grid.x0(), grid.y0()));
            out.writeInt(grid.columns());
            out.writeInt(grid.rows());
        }
    }

    /** What {@link #saveWith} wrote. */
    public record Saved(Sites sites, int number) {}

    /** Call it on the part on which the run began. */
    public Saved restoreWith(DataInput in) throws IOException {
        int number = in.readInt();
        return number >= 0
                ? new Saved(this, number)
                : new Saved(
                        movedTo(new Grid(in.readDouble(), in.readDouble(), grid.spacing(), in.readInt(), in.readInt())),
                        ~number);
    }

    /** The length of an array with one entry per site, the rim included. */
    public int count() {
        return stride * (grid.columns() + 2 * RIM);
    }

    public int at(int column, int row) {
        return (column + RIM) * stride + row + RIM;
    }

    public int column(int site) {
        return (int) ((site * perStride) >>> FRACTION_BITS) - RIM;
    }

    public int row(int site) {
        return site % stride - RIM;
    }

    /** The site nearest to a position, which must lie on the lattice or its rim. */
    public int nearest(Point position) {
        int column = Grids.column(grid, position.x());
        return at(column, Grids.row(grid, position.y()));
    }

    /** The numbers that sites of another part of the lattice have here. This part must hold them. */
    public int[] numbersOf(Sites other, int[] sites) {
        return Arrays.stream(sites).map(site -> nearest(other.position(site))).toArray();
    }

    public Point position(int site) {
        return new Point(grid.x(column(site)), grid.y(row(site)));
    }

    public boolean holds(int column, int row) {
        return column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
    }

    /** The difference of a neighbour's number and the site's. */
    public int step(int direction) {
        return steps[direction & 3];
    }

    int stride() {
        return stride;
    }

    public static int link(int site, int direction) {
        return site << 2 | (direction & 3);
    }

    public static int inner(int link) {
        return link >>> 2;
    }

    public int outer(int link) {
        return inner(link) + step(link);
    }

    /** x of the link's middle, in µm. */
    public double linkX(int link) {
        return grid.x0() + (column(inner(link)) + 0.5 * COLUMN_STEP[link & 3]) * grid.spacing();
    }

    /** y of the link's middle, in µm. */
    public double linkY(int link) {
        return grid.y0() + (row(inner(link)) + 0.5 * ROW_STEP[link & 3]) * grid.spacing();
    }
}
