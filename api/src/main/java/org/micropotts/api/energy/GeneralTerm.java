package org.micropotts.api.energy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * Any other energy. It is asked about every attempted flip, and may keep state; a {@link TermFactory} then makes it from
 * the record of its parameters.
 */
public interface GeneralTerm extends EnergyTerm {
    /**
     * Gives the energy.
     *
     * @param cell the present cell
     * @return the energy in nN·µm
     */
    double energy(CellView cell);

    /**
     * Gives the energy after a flip less the energy before it. It must not change the term's state.
     *
     * @param cell the cell before the flip
     * @param flip the proposal, which may be refused
     * @return the change in nN·µm
     */
    double change(CellView cell, Flip flip);

    /**
     * Follows an accepted flip.
     *
     * @param cell the cell after the flip
     * @param flip what changed
     */
    default void flipped(CellView cell, Flip flip) {}

    /**
     * Lets the term set up or remodel its state. Called before the first flip and whenever the arcs' anchors move, which
     * is every few sweeps. A change of energy that results is not paid for.
     *
     * @param cell the present cell
     */
    default void remodel(CellView cell) {}

    /**
     * Gives the term's pull on the substrate, which the engine averages over time.
     *
     * @param cell the present cell
     * @return forces that should add up to zero
     */
    default List<PointForce> forces(CellView cell) {
        return List.of();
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
