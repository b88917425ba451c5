package org.micropotts.api.energy;

/**
 * The cell as one {@link ActiveTerm} sees it, with a <em>mark</em> on each site: a number that belongs to this term and this
 * cell, and that checkpoints hold.
 *
 * <p>On a pattern without end the lattice follows the cell. Positions in µm and marks stay in place on the substrate, while
 * columns and rows count from the lattice's present corner, so a term must not keep those.
 *
 * @since 1.1
 */
public interface ActiveCell extends CellView {
    /**
     * {@return a site's mark; 0 if it has none, or lies beyond the lattice}
     *
     * @param column the site's column
     * @param row the site's row
     */
    double mark(int column, int row);

    /**
     * Marks a site. The mark is lost when the lattice leaves the site behind, and has no effect beyond the lattice.
     *
     * @param column the site's column
     * @param row the site's row
     * @param value the mark; 0 removes it
     */
    void setMark(int column, int row, double value);
}
