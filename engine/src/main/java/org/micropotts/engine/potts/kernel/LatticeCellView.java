package org.micropotts.engine.potts.kernel;

import java.util.List;
import java.util.Locale;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.Tracer;

/** The cell and the flip as general terms see them. */
final class LatticeCellView implements CellView {
    private final Cell cell;
    private final LatticeEnergy measures;
    private final Clock clock;
    private final Sites sites;
    private final Proposal proposal = new Proposal();
    private long columnSum;
    private long rowSum;

    LatticeCellView(Cell cell, LatticeEnergy measures, Clock clock) {
        this.cell = cell;
        this.measures = measures;
        this.clock = clock;
        this.sites = cell.substrate().sites();
        for (int site : cell.occupancy().members()) {
            columnSum += sites.column(site);
            rowSum += sites.row(site);
        }
    }

    /** Counts a flip that has been made, and gives it. */
    Flip countedFlipOf(int site, int gain) {
        Flip flip = flipOf(site, gain);
        columnSum += (long) gain * flip.column();
        rowSum += (long) gain * flip.row();
        return flip;
    }

    Flip flipOf(int site, int gain) {
        proposal.column = sites.column(site);
        proposal.row = site - sites.at(proposal.column, 0);
        proposal.gains = gain > 0;
        return proposal;
    }

    @Override
    public Mask sites() {
        return cell.occupancy();
    }

    @Override
    public Mask pattern() {
        return cell.substrate();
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
        return Polyline.contours(tracer.outline().smoothLoops());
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
        private int column;
        private int row;
        private boolean gains;

        @Override
        public int column() {
            return column;
        }

        @Override
        public int row() {
            return row;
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
