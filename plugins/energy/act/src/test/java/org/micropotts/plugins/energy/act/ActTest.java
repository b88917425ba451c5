package org.micropotts.plugins.energy.act;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.ActiveCell;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;

class ActTest {
    private static final double STRENGTH = 3;
    private static final int MEMORY = 40;
    private static final Grid GRID = new Grid(0, 0, 0.5, 12, 12);

    /** λ·a², the work of a fully active edge on one site. */
    private static final double FULL_WORK = STRENGTH * 0.25;

    private final Context context = new Context();
    private final Cell cell = new Cell();
    private final ActiveTerm term = (ActiveTerm) new Act(STRENGTH, MEMORY).create(context);

    private void gain(int column, int row) {
        cell.held[column][row] = true;
        term.flipped(cell, new Change(column, row, true));
    }

    private void pass(int sweeps) {
        cell.sweep += sweeps;
        term.advance(cell, new SplittableRandom(1));
    }

    @Test
    void theWorkIsTheGeometricMeanOfTheActivitiesAroundASite() {
        gain(4, 4);
        pass(20);
        gain(4, 5);
        pass(10);
        gain(4, 6);
        double work = FULL_WORK * Math.cbrt(0.25 * 0.75 * 1);
        assertEquals(work, term.work(cell, new Change(5, 5, true)), 0.001 * work);
        assertEquals(-work, term.work(cell, new Change(4, 5, false)), 0.001 * work);
        assertEquals(FULL_WORK, term.work(cell, new Change(5, 7, true)), 1e-12);
        assertEquals(FULL_WORK, term.greatestWork(cell), 1e-12);
    }

    @Test
    void activityFadesEvenlyWithinTheMemory() {
        gain(4, 4);
        for (int age = 0; age <= MEMORY + 5; age++) {
            double activity = Math.max(0, 1 - (double) age / MEMORY);
            assertEquals(activity, term.shade(cell, 4, 4), 1e-12);
            assertEquals(FULL_WORK * activity, term.work(cell, new Change(5, 4, true)), 0.001 * FULL_WORK * activity);
            pass(1);
        }
    }

    @Test
    void oneSiteThatTheCellBeganWithStopsThePushUntilItIsLost() {
        cell.held[4][5] = true;
        pass(1);
        gain(4, 4);
        assertEquals(0, term.work(cell, new Change(5, 4, true)));
        cell.held[4][5] = false;
        term.flipped(cell, new Change(4, 5, false));
        assertEquals(FULL_WORK, term.work(cell, new Change(5, 4, true)), 1e-12);
    }

    @Test
    void offThePatternActinNeitherPushesNorCounts() {
        gain(7, 4);
        assertEquals(0, term.work(cell, new Change(8, 4, true)));
        pass(20);
        gain(8, 5);
        assertEquals(0, term.shade(cell, 8, 5));
        assertEquals(FULL_WORK / 2, term.work(cell, new Change(7, 5, true)), 0.001 * FULL_WORK);
    }

    @Test
    void aStrengthThatNoSurfaceTensionHoldsBackGetsAWarning() {
        assertEquals(List.of(), context.warnings);
        new Act(4.1, MEMORY).create(context);
        assertTrue(context.warnings.get(0).contains("may spread without end"));
    }

    private record Change(int column, int row, boolean gains) implements Flip {
        @Override
        public double x() {
            return GRID.x(column);
        }

        @Override
        public double y() {
            return GRID.y(row);
        }
    }

    private record Sites(Grid grid, BiPredicate<Integer, Integer> holds) implements Mask {
        @Override
        public boolean contains(int column, int row) {
            return holds.test(column, row);
        }
    }

    /** The other terms leave a large cell a tension of 5 − 1 nN/µm. */
    private static final class Context implements TermContext {
        final List<String> warnings = new ArrayList<>();

        @Override
        public Tensions tensionsOfRoundCell(double area) {
            return new Tensions(5, 10, 1);
        }

        @Override
        public void derived(String name, double value, String unit) {}

        @Override
        public void inform(String message) {}

        @Override
        public void warn(String message) {
            warnings.add(message);
        }
    }

    /** On a pattern that ends before column 8. The term has no use for its size or outline. */
    private static final class Cell implements ActiveCell {
        final boolean[][] held = new boolean[GRID.columns()][GRID.rows()];
        final double[][] marks = new double[GRID.columns()][GRID.rows()];
        long sweep;

        @Override
        public double mark(int column, int row) {
            return marks[column][row];
        }

        @Override
        public void setMark(int column, int row, double value) {
            marks[column][row] = value;
        }

        @Override
        public Mask sites() {
            return new Sites(GRID, (column, row) -> held[column][row]);
        }

        @Override
        public Mask pattern() {
            return new Sites(GRID, (column, row) -> column < 8);
        }

        @Override
        public long sweep() {
            return sweep;
        }

        @Override
        public double time() {
            throw new UnsupportedOperationException();
        }

        @Override
        public double area() {
            throw new UnsupportedOperationException();
        }

        @Override
        public double perimeter() {
            throw new UnsupportedOperationException();
        }

        @Override
        public double adhesiveArea() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Point centroid() {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Contour> contours() {
            throw new UnsupportedOperationException();
        }
    }
}
