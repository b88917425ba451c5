package org.micropotts.api.energy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.random.RandomGenerator;

/**
 * A bias on each flip that does work and has no energy, such as the push of polymerising actin. A scenario with such a term
 * has a moving cell, which is not expected to come to rest. One number for each site and the random numbers are kept by the
 * {@link ActiveCell}; a term with further state is made by a {@link TermFactory}, and saves that state itself.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface ActiveTerm extends EnergyTerm {
    /**
     * Gives the work that the term does if a flip is made, which is taken off its ΔH. It must not change any state.
     *
     * @param cell the cell before the flip
     * @param flip the proposal, which may be refused
     * @return the work in nN·µm; positive values favour the flip
     */
    double work(ActiveCell cell, Flip flip);

    /**
     * Bounds the work, which spares most calls of {@link #work}: an attempt that comes out the same either way is decided without.
     *
     * @param cell the cell before a sweep
     * @return in nN·µm, what the work of no flip in that sweep exceeds in size
     */
    default double greatestWork(ActiveCell cell) {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Follows an accepted flip.
     *
     * @param cell the cell after the flip
     * @param flip what changed
     */
    default void flipped(ActiveCell cell, Flip flip) {}

    /**
     * Lets time pass. Called at the end of each sweep.
     *
     * @param cell the present cell, whose clock counts that sweep
     * @param random a stream of this term's own, which follows from the run's seed; use no other
     */
    default void advance(ActiveCell cell, RandomGenerator random) {}

    /**
     * Gives the shade of one of the cell's sites in pictures and movies. It must not change any state.
     *
     * @param cell the present cell
     * @param column the site's column
     * @param row the site's row
     * @return from 0 for none to 1 for the strongest
     */
    default double shade(ActiveCell cell, int column, int row) {
        return 0;
    }

    /**
     * Writes the term's state to a checkpoint.
     *
     * @param out where to write
     * @throws IOException if writing fails
     */
    default void save(DataOutput out) throws IOException {}

    /**
     * Reads what {@link #save} wrote.
     *
     * @param in where to read
     * @throws IOException if reading fails
     */
    default void restore(DataInput in) throws IOException {}
}
