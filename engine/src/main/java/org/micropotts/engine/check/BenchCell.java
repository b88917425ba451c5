package org.micropotts.engine.check;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.MaskContours;

/**
 * A cell on a cross that changes by random flips, whatever their energy. It counts how much a term looks at it. It is
 * plain and slow, and shares no book-keeping with the kernel.
 */
final class BenchCell implements CellView {
    private static final double SPACING = 0.25;
    private static final int SIDE = 160;
    private static final Grid GRID = new Grid((1 - SIDE) * SPACING / 2, (1 - SIDE) * SPACING / 2, SPACING, SIDE, SIDE);

    /** The neighbours in order round a site; those at even places share a side with it. */
    private static final int[][] RING = {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};

    private final BitSet sites = new BitSet();
    private final Mask occupied = new Counted(this::holds);
    private final Mask cross = new Counted(BenchCell::adhesive);
    private final SplittableRandom random;
    private Point sum = new Point(0, 0);
    private int area;
    private int adhesiveArea;
    private int links;
    private long sweep;
    private long looks;

    /** The columns and rows that terms see before those of {@link #GRID}. */
    private int rim;

    private Grid seen = GRID;

    /** A proposal. */
    record Move(int column, int row, double x, double y, boolean gains) implements Flip {
        Move reversed() {
            return new Move(column, row, x, y, !gains);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "the %s of the site at (%.3f, %.3f) µm",
                    gains ? "gain" : "loss",
                    Units.toDecimals(x, 3),
                    Units.toDecimals(y, 3));
        }
    }

    private final class Counted implements Mask {
        private final BitMask.Membership members;

        Counted(BitMask.Membership members) {
            this.members = members;
        }

        @Override
        public Grid grid() {
            return seen;
        }

        @Override
        public boolean contains(int column, int row) {
            looks++;
            return members.contains(column - rim, row - rim);
        }
    }

    /** The seed also sets size and place, between 6 and 14 µm in radius and near the origin. */
    BenchCell(int seed) {
        random = new SplittableRandom(seed);
        Point centre = new Point(random.nextDouble(-2, 2), random.nextDouble(-2, 2));
        for (int i = 0; i < GRID.size(); i++) {
            Move move = flipOf(i % SIDE, i / SIDE);
            if (new Point(move.x(), move.y()).minus(centre).length() < 6 + 4 * (seed % 3)) {
                apply(move);
            }
        }
    }

    /** Picks a flip that keeps the topology; those that lengthen the contour are rarer. */
    Move propose() {
        return propose(random);
    }

    /** Another such flip, without effect on those to come. */
    Move proposeAside(int seed) {
        return propose(new SplittableRandom(seed));
    }

    /** Renumbers the sites, as a lattice does that follows the cell. */
    void widenLattice() {
        rim += 7;
        seen = new Grid(GRID.x(-rim), GRID.y(-rim), SPACING, SIDE + rim, SIDE + rim);
    }

    private Move propose(SplittableRandom draws) {
        while (true) {
            int column = draws.nextInt(1, SIDE - 1);
            int row = draws.nextInt(1, SIDE - 1);
            int sides = occupiedSides(column, row);
            if (sides > 0 && sides < 4 && touchesOnePiece(column, row)) {
                Move move = flipOf(column, row);
                if (sides != (move.gains() ? 1 : 3) || draws.nextInt(4) == 0) {
                    return move;
                }
            }
        }
    }

    void apply(Move move) {
        int column = move.column() - rim;
        int row = move.row() - rim;
        int gain = move.gains() ? 1 : -1;
        area += gain;
        adhesiveArea += adhesive(column, row) ? gain : 0;
        links += gain * (4 - 2 * occupiedSides(column, row));
        sum = sum.plus(new Point(move.x(), move.y()).times(gain));
        sites.flip(row * SIDE + column);
    }

    private boolean holds(int column, int row) {
        return column >= 0 && column < SIDE && row >= 0 && sites.get(row * SIDE + column);
    }

    private Move flipOf(int column, int row) {
        return new Move(column + rim, row + rim, GRID.x(column), GRID.y(row), !holds(column, row));
    }

    private int occupiedSides(int column, int row) {
        int sides = 0;
        for (int i = 0; i < RING.length; i += 2) {
            sides += neighbour(column, row, i) ? 1 : 0;
        }
        return sides;
    }

    private boolean touchesOnePiece(int column, int row) {
        return IntStream.range(0, RING.length)
                        .filter(i -> neighbour(column, row, i) && !neighbour(column, row, (i + 1) % RING.length))
                        .count()
                == 1;
    }

    private boolean neighbour(int column, int row, int place) {
        return holds(column + RING[place][0], row + RING[place][1]);
    }

    private static boolean adhesive(int column, int row) {
        double x = Math.abs(GRID.x(column));
        double y = Math.abs(GRID.y(row));
        return Math.min(x, y) < 3 && Math.max(x, y) < SIDE * SPACING / 2;
    }

    void nextSweep() {
        sweep++;
    }

    /** The sites that have been read so far; tracing the contour counts as reading the whole cell. */
    long looks() {
        return looks;
    }

    @Override
    public Mask sites() {
        return occupied;
    }

    @Override
    public Mask pattern() {
        return cross;
    }

    @Override
    public Point centroid() {
        return sum.times(1.0 / area);
    }

    @Override
    public List<Contour> contours() {
        looks += area;
        return MaskContours.of(new BitMask(GRID, this::holds), (column, row, outerColumn, outerRow) -> 0.5, 2);
    }

    @Override
    public double area() {
        return area * SPACING * SPACING;
    }

    /** A contour crosses 4/π links per spacing, on average over its directions. */
    @Override
    public double perimeter() {
        return links * SPACING * Math.PI / 4;
    }

    @Override
    public double adhesiveArea() {
        return adhesiveArea * SPACING * SPACING;
    }

    @Override
    public long sweep() {
        return sweep;
    }

    @Override
    public double time() {
        return (double) sweep;
    }
}
