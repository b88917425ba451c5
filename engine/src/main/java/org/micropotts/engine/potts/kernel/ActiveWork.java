package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Flip;
import org.micropotts.engine.model.energy.ActiveDrive;
import org.micropotts.engine.model.energy.Energy;

/** The active terms of one cell. They outlast the parts of the lattice that it moves through. */
final class ActiveWork {
    private final ActiveDrive[] drives;
    private LatticeCellView view;
    private double bound = Double.POSITIVE_INFINITY;

    ActiveWork(Energy energy, LatticeCellView view, @Nullable Double sweepDuration, long seed, long sweep) {
        this.view = view;
        drives = energy.activeTerms().entrySet().stream()
                .map(term -> new ActiveDrive(term.getKey(), term.getValue(), view, sweepDuration, seed))
                .toArray(ActiveDrive[]::new);
        for (ActiveDrive drive : drives) {
            drive.setSweep(sweep);
        }
    }

    void follow(LatticeCellView moved) {
        view = moved;
        for (ActiveDrive drive : drives) {
            drive.follow(moved);
        }
    }

    void beginSweep() {
        bound = 0;
        for (ActiveDrive drive : drives) {
            bound += drive.greatestWork();
        }
    }

    /** Of the size of any work in this sweep, in nN·µm. */
    double bound() {
        return bound;
    }

    /** In nN·µm. */
    double work(int site, int gain) {
        Flip flip = view.flipOf(site, gain);
        double sum = 0;
        for (ActiveDrive drive : drives) {
            sum += drive.work(flip);
        }
        return sum;
    }

    void flipped(int site, int gain) {
        Flip flip = view.countedFlipOf(site, gain);
        for (ActiveDrive drive : drives) {
            drive.flipped(flip);
        }
    }

    void advance(long completed) {
        for (ActiveDrive drive : drives) {
            drive.advance(completed);
        }
    }

    /** The strongest shade that a term gives a site. */
    double shade(int column, int row) {
        double most = 0;
        for (ActiveDrive drive : drives) {
            most = Math.max(most, drive.shade(column, row));
        }
        return most;
    }

    void save(DataOutput out) throws IOException {
        for (ActiveDrive drive : drives) {
            drive.save(out);
        }
    }

    void restore(DataInput in) throws IOException {
        for (ActiveDrive drive : drives) {
            drive.restore(in);
        }
    }
}
