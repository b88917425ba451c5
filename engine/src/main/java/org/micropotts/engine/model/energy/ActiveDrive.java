package org.micropotts.engine.model.energy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.ActiveCell;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;

/** One active term at work on one cell, with the marks, the clock and the random numbers that are kept for it. */
public final class ActiveDrive implements ActiveCell {
    private final NamedTerm<ActiveTerm> named;

    /** Apart from the energy's, which would be evaluated anew in each sweep if a term read it. */
    private final RunClock clock;

    private CellView cell;
    private SiteMarks marks;
    private long seed;

    /** The name is the term's key. It sets the term's random numbers apart from those of others with the same seed. */
    public ActiveDrive(String name, ActiveTerm term, CellView cell, @Nullable Double sweepDuration, long seed) {
        named = new NamedTerm<>(name, term);
        clock = new RunClock(sweepDuration);
        this.cell = cell;
        marks = new SiteMarks(cell.sites().grid());
        this.seed = new SplittableRandom(seed).nextLong() + name.hashCode();
    }

    /** Goes on with the same cell on another part of the lattice. */
    public void follow(CellView moved) {
        cell = moved;
        marks = marks.on(moved.sites().grid());
    }

    public void setSweep(long sweep) {
        clock.set(sweep);
    }

    /** In nN·µm. */
    public double work(Flip flip) {
        // Not through NamedTerm.number, whose one call site serves all kinds of term and is too slow for each attempt.
        try {
            return named.finite(named.term().work(this, flip), flip);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw named.failure(e);
        }
    }

    /** In nN·µm; infinite if the term gives no bound. */
    public double greatestWork() {
        double bound = named.call(term -> term.greatestWork(this));
        return bound >= 0 ? bound : Double.POSITIVE_INFINITY;
    }

    public void flipped(Flip flip) {
        try {
            named.term().flipped(this, flip);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw named.failure(e);
        }
    }

    /** Ends a sweep. Each has a generator of its own, as a checkpoint cannot hold a generator's state. */
    public void advance(long completed) {
        clock.set(completed);
        SplittableRandom seeds = new SplittableRandom(seed);
        seed = seeds.nextLong();
        named.call(term -> {
            term.advance(this, seeds.split());
            return term;
        });
    }

    public double shade(int column, int row) {
        return named.finite(named.call(term -> term.shade(this, column, row)), "the shade of a site");
    }

    public void save(DataOutput out) throws IOException {
        out.writeLong(seed);
        marks.save(out);
        named.save(out, named.term()::save);
    }

    public void restore(DataInput in) throws IOException {
        seed = in.readLong();
        marks.restore(in);
        named.restore(in, named.term()::restore);
    }

    @Override
    public double mark(int column, int row) {
        return marks.get(column, row);
    }

    @Override
    public void setMark(int column, int row, double value) {
        marks.set(column, row, value);
    }

    @Override
    public Mask sites() {
        return cell.sites();
    }

    @Override
    public Mask pattern() {
        return cell.pattern();
    }

    @Override
    public Point centroid() {
        return cell.centroid();
    }

    @Override
    public List<Contour> contours() {
        return cell.contours();
    }

    @Override
    public double area() {
        return cell.area();
    }

    @Override
    public double perimeter() {
        return cell.perimeter();
    }

    @Override
    public double adhesiveArea() {
        return cell.adhesiveArea();
    }

    @Override
    public long sweep() {
        return clock.sweep();
    }

    @Override
    public double time() {
        return clock.time();
    }
}
