package org.micropotts.plugins.energy.act;

import java.util.random.RandomGenerator;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.energy.ActiveCell;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.geometry.Grid;

/**
 * The Act model of Niculescu, Textor and de Boer (2015), for flips in place of copies. A site that the cell gains on the
 * pattern has the activity 1, which falls to 0 within the memory. Let G be the geometric mean of the activity of the cell's
 * adhering sites in the 3×3 block round a site. Gaining it gets the work λ·a²·G, and losing it costs as much. Off the pattern
 * actin has no grip and does no work. Example: {@code act: {strength: 3 nN/um, memory: 60}}.
 */
@Plugin(name = "act", description = "Active: the Act model, in which the edge pushes on where it has lately advanced.")
public record Act(
        @Param(unit = "nN/um", min = 0, description = "Pressure λ of an edge that is fully active")
        double strength,

        @Param(defaultValue = "60", min = 1, max = 100_000, description = "Sweeps for which a gained site stays active")
        int memory)
        implements TermFactory {

    /** In µm², more than any cell has. */
    private static final double HUGE_AREA = 10_000;

    @Override
    public EnergyTerm create(TermContext context) {
        Tensions huge = context.tensionsOfRoundCell(HUGE_AREA);
        if (strength > huge.surface() - huge.adhesion()) {
            context.warn(
                    "its strength exceeds the surface tension of any cell, so on a large pattern the cell may spread without end and not move. Add a term that holds the area, such as area-constraint: {stiffness: 0.02, target-area: 260}");
        }
        return new Activity(strength, memory);
    }

    /**
     * Each adhering site of the cell is marked with the sweep at which its activity ends, so that the marks alone give G, with no
     * branch for the processor to mispredict. Logarithms are tabulated, as a root would cost more than the flip.
     */
    private static final class Activity implements ActiveTerm {
        /** Steps of the tables in one unit of the natural logarithm; G is right to 0.1 %. */
        private static final int STEPS = 1024;

        /** Sums of logarithms stay below this, so its multiples can count the sites in the same number. */
        private static final int ONE_SITE = 1 << 24;

        private final int memory;

        /** {@link #ONE_SITE} less ln of the activity, by one more than the sweeps that are left; 0 for a site without a mark. */
        private final int[] logarithms;

        /** λ·G by −ln G. The last is 0. */
        private final double[] pressures;

        private boolean begun;

        Activity(double strength, int memory) {
            this.memory = memory;
            logarithms = new int[memory + 2];
            for (int left = 1; left <= memory; left++) {
                logarithms[1 + left] = ONE_SITE + (int) Math.round(STEPS * StrictMath.log((double) memory / left));
            }
            logarithms[1] = ONE_SITE + ONE_SITE / 10;
            pressures = new double[logarithms[2] - ONE_SITE + 2];
            for (int step = 0; step < pressures.length - 1; step++) {
                pressures[step] = strength * StrictMath.exp(-(double) step / STEPS);
            }
        }

        @Override
        public double work(ActiveCell cell, Flip flip) {
            int column = flip.column();
            int row = flip.row();
            if (!cell.pattern().contains(column, row)) {
                return 0;
            }
            double now = (double) cell.sweep();
            int sum = sumOfThree(cell, column - 1, row, now)
                    + sumOfThree(cell, column, row, now)
                    + sumOfThree(cell, column + 1, row, now);
            int mean = sum == 0 ? pressures.length : (sum & (ONE_SITE - 1)) / (sum / ONE_SITE);
            double spacing = cell.sites().grid().spacing();
            return (flip.gains() ? 1 : -1) * pressures[Math.min(mean, pressures.length - 1)] * spacing * spacing;
        }

        @Override
        public double greatestWork(ActiveCell cell) {
            double spacing = cell.sites().grid().spacing();
            return pressures[0] * spacing * spacing;
        }

        private int sumOfThree(ActiveCell cell, int column, int row, double now) {
            return logarithm(cell.mark(column, row - 1), now)
                    + logarithm(cell.mark(column, row), now)
                    + logarithm(cell.mark(column, row + 1), now);
        }

        private int logarithm(double mark, double now) {
            return logarithms[Math.min(1, (int) mark) + Math.max(0, (int) (mark - now))];
        }

        @Override
        public void flipped(ActiveCell cell, Flip flip) {
            boolean grips = flip.gains() && cell.pattern().contains(flip.column(), flip.row());
            cell.setMark(flip.column(), flip.row(), grips ? (double) (cell.sweep() + memory) : 0);
        }

        /** Marks the sites that the cell began with as spent. A restored term finds none left to mark. */
        @Override
        public void advance(ActiveCell cell, RandomGenerator random) {
            Grid grid = cell.sites().grid();
            for (int column = 0; column < grid.columns() && !begun; column++) {
                for (int row = 0; row < grid.rows(); row++) {
                    if (cell.sites().contains(column, row)
                            && cell.pattern().contains(column, row)
                            && cell.mark(column, row) == 0) {
                        cell.setMark(column, row, 1);
                    }
                }
            }
            begun = true;
        }

        @Override
        public double shade(ActiveCell cell, int column, int row) {
            return Math.max(0, (cell.mark(column, row) - (double) cell.sweep()) / memory);
        }
    }
}
