package myplugins;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/**
 * H = F·L + ½k·(L − L0)², without the second part while L &lt; L0. The fibre runs along a fixed line from one side of
 * the contour to the other. Its length L is the cell's area in a band about that line, divided by the band's width, so a
 * flip changes it by a known amount and the term never has to search for its ends.
 */
final class Fibre implements GeneralTerm {
    private final StressFibreTerm parameters;
    private final Point direction;

    /** The term's whole state. NaN until the first call of {@link #remodel}. */
    private double length = Double.NaN;

    Fibre(StressFibreTerm parameters) {
        this.parameters = parameters;
        this.direction = new Point(1, 0).rotated(Math.toRadians(parameters.angle()));
    }

    @Override
    public void remodel(CellView cell) {
        if (Double.isNaN(length)) {
            length = measure(cell);
        }
    }

    /** Measured afresh, so that check-plugin compares the running length with an independent one. */
    @Override
    public double energy(CellView cell) {
        return energyAt(measure(cell));
    }

    @Override
    public double change(CellView cell, Flip flip) {
        return energyAt(length + growth(cell, flip)) - energyAt(length);
    }

    @Override
    public void flipped(CellView cell, Flip flip) {
        length += growth(cell, flip);
    }

    /** Each end pulls the substrate towards the other with dH/dL. */
    @Override
    public List<PointForce> forces(CellView cell) {
        double pull = parameters.tension() + parameters.stiffness() * stretch(length);
        List<PointForce> forces = new ArrayList<>();
        for (Point end : ends(cell)) {
            forces.add(new PointForce(end, direction.times(forces.size() % 2 == 0 ? pull : -pull)));
        }
        return forces;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeDouble(length);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        length = in.readDouble();
    }

    private double energyAt(double length) {
        return parameters.tension() * length + parameters.stiffness() / 2 * stretch(length) * stretch(length);
    }

    private double stretch(double length) {
        return Math.max(0, length - parameters.restLength());
    }

    private double growth(CellView cell, Flip flip) {
        return (flip.gains() ? 1 : -1) * share(cell.sites().grid(), flip.x(), flip.y());
    }

    private double measure(CellView cell) {
        Grid grid = cell.sites().grid();
        double sum = 0;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                sum += cell.sites().contains(column, row) ? share(grid, grid.x(column), grid.y(row)) : 0;
            }
        }
        return sum;
    }

    /** What one site adds to the length. A site on the band's edge counts in part. */
    private double share(Grid grid, double x, double y) {
        double inside = (parameters.width() / 2 - Math.abs(offset(x, y))) / grid.spacing() + 0.5;
        return Math.max(0, Math.min(1, inside)) * grid.spacing() * grid.spacing() / parameters.width();
    }

    /** The signed distance from the line. */
    private double offset(double x, double y) {
        Point origin = parameters.through();
        return direction.x() * (y - origin.y()) - direction.y() * (x - origin.x());
    }

    /** Where the line crosses the contour, in order: two points, or more if it leaves the cell on its way. */
    private List<Point> ends(CellView cell) {
        List<Point> ends = new ArrayList<>();
        for (Contour contour : cell.contours()) {
            Point from = contour.points().get(contour.points().size() - 1);
            for (Point to : contour.points()) {
                double before = offset(from.x(), from.y());
                double after = offset(to.x(), to.y());
                if ((before > 0) != (after > 0)) {
                    ends.add(from.plus(to.minus(from).times(before / (before - after))));
                }
                from = to;
            }
        }
        ends.sort(Comparator.comparingDouble(end -> end.x() * direction.x() + end.y() * direction.y()));
        return ends;
    }
}
