package org.micropotts.engine.potts.kernel;

import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.cells.CellsEntry;
import org.micropotts.engine.model.motion.Track;

/**
 * The n ≥ 1 cells of a run in motion: sweeps of attempts, with the arcs' anchors retraced in between. One cell and a colony differ
 * in their inner loop, which is all that the subclasses add. It belongs to one thread.
 */
public abstract class Dynamics {
    /** Attempts per boundary site between retraces. */
    public static final int RETRACE_INTERVAL = 10;

    /** Arcs are shifted only above this coverage. Below it the fronts are as slow, and need the time that the arcs take. */
    private static final double COVERED = 0.9;

    protected final PottsModel potts;
    protected final Counters counters;

    protected Dynamics(PottsModel potts, Counters counters) {
        this.potts = potts;
        this.counters = counters;
    }

    /** In the order of the results, with those that are gone. */
    public abstract List<LatticeCell> cells();

    /** Runs one sweep, and reports each retrace within it. */
    public abstract void sweep(Runnable afterRetrace);

    /** Lets {@link ArcShifts} move the free contours while time stands still. Call it straight after a retrace. */
    public abstract void shiftArcs();

    /** Whether the lattice has followed the cells beyond the model's grid. */
    public abstract boolean hasFollowed();

    /** The sites of all cells. */
    public abstract Mask sites();

    /** The same cells, time and random stream under another model. This one is then spent. */
    public abstract Dynamics under(PottsModel other);

    protected abstract void saveCells(DataOutput out) throws IOException;

    /** The divisions that living cells still have before them. */
    public Stream<CellsEntry.Division> awaitedDivisions() {
        return Stream.empty();
    }

    /** The track of each cell of a colony that crawls; else none. */
    public List<Track> cellTracks() {
        return List.of();
    }

    public final List<LatticeCell> living() {
        return cells().stream().filter(cell -> !cell.isGone()).toList();
    }

    /** Over the living cells. */
    public final double sum(ToDoubleFunction<LatticeCell> quantity) {
        double sum = 0;
        for (LatticeCell cell : cells()) {
            sum += cell.isGone() ? 0 : quantity.applyAsDouble(cell);
        }
        return sum;
    }

    /** Grows whenever a cell is born or lost. */
    public final int turnover() {
        return 2 * cells().size() - (int) sum(cell -> 1);
    }

    public final boolean isGone() {
        return sum(cell -> 1) == 0;
    }

    public final boolean reachedEdge() {
        return sum(cell -> cell.cell().touchedWall() ? 1 : 0) > 0;
    }

    /** Of all cells as one, of which some must be left. */
    public final Point centroid() {
        double sites = sum(cell -> cell.cell().area());
        return living().stream()
                .map(cell -> cell.cell().centroid().times(cell.cell().area() / sites))
                .reduce(Point::plus)
                .orElseThrow();
    }

    /** Whether the arcs are the cells' only slow part, and shifts know all of their energy and keep their equilibrium. */
    public final boolean canShiftArcs() {
        return sum(cell -> cell.cell().adhesiveArea())
                        > COVERED * potts.substrate().adhesiveSites()
                && cells().stream().allMatch(cell -> cell.proposal().isPlain())
                && !readClock()
                && potts.acceptance().keepsBalance();
    }

    /** Whether any term has asked for the time. */
    public final boolean readClock() {
        return cells().stream().anyMatch(cell -> cell.energy().clock().wasRead());
    }

    /** kT in nN·µm, which all cells share. */
    public final double thermalEnergy() {
        return cells().get(0).thermalEnergy();
    }

    /** Forgets all that a checkpoint does not hold, so that a restored run goes on as this one does. */
    public final void resynchronise() {
        cells().forEach(LatticeCell::resynchronise);
    }

    public final long sweeps() {
        return counters.sweeps;
    }

    public final long attempts() {
        return counters.attempts;
    }

    public final long accepted() {
        return counters.accepted;
    }

    public final void save(DataOutput out) throws IOException {
        counters.save(out);
        saveCells(out);
    }
}
