package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.model.cells.Start;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Following;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.StartingShapes;
import org.micropotts.engine.potts.lattice.Substrate;

/** One cell alone. It needs no map of owners, and its retraces count attempts, not sweeps. */
public final class SingleDynamics extends Dynamics {
    private final LatticeCell cell;
    private final List<LatticeCell> cells;
    private SingleKernel kernel;

    private SingleDynamics(PottsModel potts, Counters counters, LatticeCell cell) {
        super(potts, counters);
        this.cell = cell;
        cells = List.of(cell);
        kernel = new SingleKernel(cell.proposal(), potts.acceptance(), counters);
    }

    public static SingleDynamics start(PottsModel potts, long seed) {
        Start start = potts.model().start();
        Sites sites = potts.substrate().sites();
        int[] members = start.shape()
                .map(shape -> StartingShapes.largestPiece(sites, shape))
                .orElseGet(() -> StartingShapes.disc(sites, start.discs(seed).get(0)));
        return of(potts, new Counters(seed), new Cell(potts.substrate(), members), seed);
    }

    /** The seed is that of the active terms. */
    static SingleDynamics of(PottsModel potts, Counters counters, Cell sites, long seed) {
        LatticeCell cell = LatticeCell.of(potts, 0, potts.acceptance()::temperature, sites, seed, counters.sweeps);
        SingleDynamics dynamics = new SingleDynamics(potts, counters, cell);
        if (!cell.isGone()) {
            cell.retrace();
            dynamics.scheduleRetrace();
        }
        return dynamics;
    }

    public static SingleDynamics restore(PottsModel potts, StateFormat format, DataInput in) throws IOException {
        Counters counters = Counters.restore(format, in);
        return new SingleDynamics(
                potts, counters, LatticeCell.restore(potts, 0, potts.acceptance()::temperature, counters, format, in));
    }

    @Override
    public SingleDynamics under(PottsModel other) {
        Substrate substrate = other.substrateToGoOn(cell.cell().substrate().sites());
        int[] sites = StartingShapes.largestPiece(substrate.sites(), sites());
        return of(other, counters, new Cell(substrate, sites), counters.attempts);
    }

    @Override
    public List<LatticeCell> cells() {
        return cells;
    }

    @Override
    public void sweep(Runnable afterRetrace) {
        cell.beginSweep();
        Integer fixed = potts.model().run().attemptsPerSweep();
        int left = fixed == null ? cell.cell().boundary().size() : fixed;
        while (left > 0 && !cell.isGone() && !cell.cell().touchedWall()) {
            int made = kernel.attempt(Math.min(left, counters.untilRetrace));
            counters.attempts += made;
            left -= made;
            counters.untilRetrace -= made;
            if (counters.untilRetrace == 0 && !cell.isGone()) {
                cell.retrace();
                afterRetrace.run();
                scheduleRetrace();
            }
            if (cell.cell().touchedWall() && potts.latticeFollows() && !cell.isGone()) {
                Following.around(cell.outline().bounds(), potts.substrate().sites())
                        .ifPresent(this::moveTo);
            }
        }
        cell.endSweep(++counters.sweeps);
    }

    private void scheduleRetrace() {
        counters.untilRetrace = RETRACE_INTERVAL * cell.cell().boundary().size();
    }

    private void moveTo(Sites part) {
        cell.moveTo(part);
        kernel = new SingleKernel(cell.proposal(), potts.acceptance(), counters);
        scheduleRetrace();
    }

    @Override
    public void shiftArcs() {
        cell.shiftArcs(ArcShifts.Room.UNLIMITED, counters::draw);
    }

    @Override
    public boolean hasFollowed() {
        return cell.cell().substrate().sites().hasMoved();
    }

    @Override
    public Mask sites() {
        return cell.cell().occupancy();
    }

    @Override
    protected void saveCells(DataOutput out) throws IOException {
        cell.save(out);
    }
}
