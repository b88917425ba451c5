package org.micropotts.engine.kernel;

import java.util.List;
import java.util.Locale;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.contour.Polygon;
import org.micropotts.engine.contour.Tracer;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.Sites;

/** The cell and the flip as general terms see them. */
final class LiveCell implements CellView {
    private final Cell cell;
    private final LatticeEnergy measures;
    private final Clock clock;
    private final Sites sites;
    private final Proposal proposal = new Proposal();
    private long columnSum;
    private long rowSum;

    LiveCell(Cell cell, LatticeEnergy measures, Clock clock) {
        this.cell = cell;
        this.measures = measures;
        this.clock = clock;
        this.sites = cell.ground().sites();
        for (int site : cell.occupancy().members()) {
            count(site, 1);
        }
    }

    void count(int site, int gain) {
        columnSum += (long) gain * sites.column(site);
        rowSum += (long) gain * sites.row(site);
    }

    Flip flipOf(int site, int gain) {
        proposal.site = site;
        proposal.gains = gain > 0;
        return proposal;
    }

    @Override
    public Mask sites() {
        return cell.occupancy();
    }

    @Override
    public Mask pattern() {
        return cell.ground();
    }

    @Override
    public Point centroid() {
        Grid grid = sites.grid();
        double scale = grid.spacing() / Math.max(1, cell.area());
        return new Point(grid.x0() + columnSum * scale, grid.y0() + rowSum * scale);
    }

    @Override
    public List<Contour> contours() {
        Tracer tracer = new Tracer(cell);
        tracer.trace();
        return Polygon.contours(tracer.outline().smoothLoops());
    }

    @Override
    public double area() {
        return measures.area();
    }

    @Override
    public double perimeter() {
        return measures.perimeter();
    }

    @Override
    public double adhesiveArea() {
        return measures.adhesiveArea();
    }

    @Override
    public long sweep() {
        return clock.sweep();
    }

    @Override
    public double time() {
        return clock.time();
    }

    private final class Proposal implements Flip {
        private int site;
        private boolean gains;

        @Override
        public int column() {
            return sites.column(site);
        }

        @Override
        public int row() {
            return sites.row(site);
        }

        @Override
        public double x() {
            return sites.grid().x(column());
        }

        @Override
        public double y() {
            return sites.grid().y(row());
        }

        @Override
        public boolean gains() {
            return gains;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "the %s of the site at (%.6g, %.6g) um", gains ? "gain" : "loss", x(), y());
        }
    }
}
