package org.micropotts.api.energy;

/**
 * An energy of the cell's size. Its derivative by area is a surface tension and that by perimeter a line tension; both
 * pull on the substrate. Its derivative by adhesive area is the substrate's reaction and exerts no force.
 */
@FunctionalInterface
public interface WholeCellTerm extends EnergyTerm {
    /**
     * Gives the energy. The engine also asks about sizes near the present one, so this must be a pure function.
     *
     * @param cell the size
     * @return the energy in nN·µm
     */
    double energy(CellMeasures cell);
}
