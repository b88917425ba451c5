package org.micropotts.engine.model.traction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Traction;

class SummedTractionTest {
    @Test
    void momentsOfAForcePairMatchTheirClosedForm() {
        // 2 nN at (1, 0) point right and down; the opposite force acts at (5, 0).
        Traction pair = new SummedTraction(
                new VectorField(new Grid(1, 0, 2, 3, 1), new double[] {0.3, 0, -0.3}, new double[] {0.4, 0, -0.4}));
        assertEquals(4, pair.total().mean(), 1e-12);
        assertEquals(-4 * 1.2, pair.moment(0, 0), 1e-12);
        assertEquals(-4 * 1.6 / 2, pair.moment(1, 0), 1e-12);
        assertEquals(-4 * 1.6, pair.torque(), 1e-12);
    }

    @Test
    void aNetForceHasAMomentAboutAGivenPoint() {
        Traction pull = new SummedTraction(
                new VectorField(new Grid(3, 1, 2, 1, 1), new double[] {0.5}, new double[] {0.25}), new Point(1, 1));
        assertEquals(2 * 2, pull.moment(0, 0), 1e-12);
        assertEquals(2 * 1, pull.torque(), 1e-12);
    }
}
