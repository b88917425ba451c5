package org.micropotts.plugins.energy.polarity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.ActiveCell;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;

class CellPolarityTest {
    private static final double FORCE = 5;
    private static final double SITE_AREA = 0.25;
    private static final double AREA = 100;
    private static final Point ORIGIN = new Point(0, 0);

    /** The term reads nothing from its context. */
    private static ActiveTerm term(
            @Nullable Double angle, @Nullable Quantity persistence, @Nullable Quantity alignment) {
        return (ActiveTerm) new CellPolarity(FORCE, angle, persistence, alignment).create(null);
    }

    /** The direction of the force, from the work of gaining a site on either axis. */
    private static double heading(ActiveTerm term) {
        Cell cell = new Cell(ORIGIN, 1);
        return Math.atan2(term.work(cell, new Change(0, 1, true)), term.work(cell, new Change(1, 0, true)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theWorkIsTheForceTimesTheShiftOfTheCentroid(boolean gains) {
        Cell cell = new Cell(new Point(30, -20), 1);
        Point site = new Point(34, -17);
        double gained = gains ? SITE_AREA : -SITE_AREA;
        Point shift = cell.centroid()
                .times(AREA)
                .plus(site.times(gained))
                .times(1 / (AREA + gained))
                .minus(cell.centroid());
        assertEquals(
                FORCE * (shift.x() * Math.sqrt(3) / 2 + shift.y() / 2),
                term(30.0, null, null).work(cell, new Change(site.x(), site.y(), gains)),
                1e-12);
    }

    @Test
    void theBoundHoldsForASiteHalfThePerimeterAway() {
        Cell cell = new Cell(ORIGIN, 1);
        ActiveTerm term = term(null, null, null);
        assertTrue(-term.work(cell, new Change(cell.perimeter() / 2, 0, false)) < term.greatestWork(cell));
    }

    @Test
    void withoutATimeTheDirectionIsFixed() {
        ActiveTerm term = term(30.0, null, null);
        term.advance(new Cell(new Point(0, 9), 1), new SplittableRandom(1));
        assertEquals(Math.PI / 6, heading(term), 1e-12);
    }

    /** Rotational diffusion gives ⟨cos θ⟩ = exp(−t/τ). A sweep lasts 2 s, so both times are 40 sweeps. */
    @ParameterizedTest
    @CsvSource({"40, false", "80, true"})
    void theDirectionIsForgottenWithinThePersistenceTime(double persistence, boolean inSeconds) {
        RandomGenerator random = new SplittableRandom(1);
        int cells = 4000;
        double cosines = 0;
        for (int i = 0; i < cells; i++) {
            ActiveTerm term = term(0.0, new Quantity(persistence, inSeconds, null), null);
            for (int sweep = 1; sweep <= 40; sweep++) {
                term.advance(new Cell(ORIGIN, sweep), random);
            }
            cosines += Math.cos(heading(term));
        }
        double deviation = Math.sqrt((1 + Math.exp(-4)) / 2 - Math.exp(-2));
        assertEquals(Math.exp(-1), cosines / cells, 4 * deviation / Math.sqrt(cells));
    }

    /** θ' = sin(φ − θ)/τa is solved by tan((φ − θ)/2) ∝ exp(−t/τa). The cell moves along y. */
    @Test
    void theDirectionTurnsTowardsTheVelocity() {
        ActiveTerm term = term(0.0, null, Quantity.plain(500));
        for (int sweep = 1; sweep <= 501; sweep++) {
            term.advance(new Cell(new Point(0, 0.01 * sweep), sweep), new SplittableRandom(1));
        }
        assertEquals(Math.exp(-1), Math.tan((Math.PI / 2 - heading(term)) / 2), 0.001);
    }

    @Test
    void aRestoredTermGoesOnAsTheSavedOneDoes() throws IOException {
        ActiveTerm saved = term(null, Quantity.plain(40), Quantity.plain(10));
        saved.advance(new Cell(new Point(3, 1), 1), new SplittableRandom(1));
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        saved.save(new DataOutputStream(state));
        ActiveTerm restored = term(null, Quantity.plain(40), Quantity.plain(10));
        restored.restore(new DataInputStream(new ByteArrayInputStream(state.toByteArray())));
        for (ActiveTerm term : List.of(saved, restored)) {
            term.advance(new Cell(new Point(4, 3), 2), new SplittableRandom(2));
        }
        assertEquals(heading(saved), heading(restored));
    }

    /** The term reads positions, not columns and rows. */
    private record Change(double x, double y, boolean gains, int column, int row) implements Flip {
        Change(double x, double y, boolean gains) {
            this(x, y, gains, 0, 0);
        }
    }

    private record Lattice(Grid grid) implements Mask {
        @Override
        public boolean contains(int column, int row) {
            return true;
        }
    }

    private record Cell(
            Point centroid,
            long sweep,
            double time,
            double area,
            double perimeter,
            double adhesiveArea,
            Mask sites,
            Mask pattern,
            List<Contour> contours)
            implements ActiveCell {
        private static final Mask LATTICE = new Lattice(new Grid(0, 0, Math.sqrt(SITE_AREA), 1, 1));

        Cell(Point centroid, long sweep) {
            this(centroid, sweep, 2.0 * sweep, AREA, 40, AREA, LATTICE, LATTICE, List.of());
        }

        @Override
        public double mark(int column, int row) {
            return 0;
        }

        @Override
        public void setMark(int column, int row, double value) {}
    }
}
