package org.micropotts.engine.check;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.contour.MaskContours;
import org.micropotts.engine.lattice.Boundary;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.FlipMemo;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Perimeter;
import org.micropotts.engine.lattice.Shapes;
import org.micropotts.engine.lattice.Sites;
import org.micropotts.engine.lattice.Topology;

/** A cell on a cross that changes by random flips, whatever their energy. It counts how much a term looks at it. */
final class BenchCell implements CellView {
    private static final double SPACING = 0.25;
    private static final int SIDE = 160;
    private static final Grid GRID = new Grid((1 - SIDE) * SPACING / 2, (1 - SIDE) * SPACING / 2, SPACING, SIDE, SIDE);

    private final Ground ground =
            new Ground(new Counted((column, row) -> Math.min(Math.abs(GRID.x(column)), Math.abs(GRID.y(row))) < 3));
    private final Sites sites = ground.sites();
    private final SplittableRandom random;
    private final Cell cell;
    private final Mask occupied;
    private Point sum = new Point(0, 0);
    private long sweep;
    private long looks;

    /** A proposal. */
    record Move(int column, int row, double x, double y, boolean gains) implements Flip {
        Move reversed() {
            return new Move(column, row, x, y, !gains);
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "the %s of the site at (%.3f, %.3f) µm", gains ? "gain" : "loss", x, y);
        }
    }

    private interface Membership {
        boolean at(int column, int row);
    }

    private final class Counted implements Mask {

        private final Membership members;

        Counted(Membership members) {
            this.members = members;
        }

        @Override
        public Grid grid() {
            return GRID;
        }

        @Override
        public boolean contains(int column, int row) {
            looks++;
            return members.at(column, row);
        }
    }

    /** The seed also sets size and place, between 6 and 14 µm in radius and near the origin. */
    BenchCell(long seed) {
        random = new SplittableRandom(seed);
        int[] members = Shapes.disc(
                sites, new Point(random.nextDouble(-2, 2), random.nextDouble(-2, 2)), 6 + 4 * (double) (seed % 3));
        cell = new Cell(ground, members);
        occupied = new Counted(cell.occupancy()::contains);
        for (int site : members) {
            sum = sum.plus(sites.position(site));
        }
    }

    /** Picks a flip that keeps the topology; those that roughen the contour much are rare. */
    Move propose() {
        while (true) {
            long entry = cell.boundary().entry(random.nextInt(cell.boundary().size()));
            int site = Boundary.site(entry);
            int facts = FlipMemo.ofThisThread().facts(cell.occupancy().window(site));
            if (Boundary.label(entry) != Ground.WALL
                    && FlipMemo.topology(facts) == Topology.ORDINARY
                    && random.nextDouble() < StrictMath.exp(-2.0 * FlipMemo.lengthChange(facts) / Perimeter.UNIT)) {
                Point at = sites.position(site);
                return new Move(
                        sites.column(site),
                        sites.row(site),
                        at.x(),
                        at.y(),
                        !cell.occupancy().occupied(site));
            }
        }
    }

    void apply(Move move) {
        int site = sites.at(move.column(), move.row());
        long window = cell.occupancy().window(site);
        cell.flip(
                site,
                ground.kind(site),
                window,
                FlipMemo.lengthChange(FlipMemo.ofThisThread().facts(window)));
        sum = sum.plus(new Point(move.x(), move.y()).times(move.gains() ? 1 : -1));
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
        return ground;
    }

    @Override
    public Point centroid() {
        return sum.times(1.0 / cell.area());
    }

    @Override
    public List<Contour> contours() {
        looks += cell.area();
        return MaskContours.of(cell.occupancy(), (inner, outer) -> 0.5, 2);
    }

    @Override
    public double area() {
        return cell.area() * SPACING * SPACING;
    }

    @Override
    public double perimeter() {
        return cell.perimeter() * SPACING / Perimeter.UNIT;
    }

    @Override
    public double adhesiveArea() {
        return cell.adhesiveArea() * SPACING * SPACING;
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
