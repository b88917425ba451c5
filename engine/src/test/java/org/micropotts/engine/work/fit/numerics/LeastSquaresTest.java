package org.micropotts.engine.work.fit.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    /** Rosenbrock's curved valley, with its minimum at (1, 1). */
    private static double[] valley(double[] p) {
        return new double[] {10 * (p[1] - p[0] * p[0]), 1 - p[0]};
    }

    @Test
    void followsACurvedValleyToItsMinimum() {
        assertArrayEquals(
                new double[] {1, 1},
                LeastSquares.minimise(LeastSquaresTest::valley, new double[] {-1.2, 1}, 1e-12, 200),
                1e-6);
    }

    @Test
    void stopsAtABoundAndCanLeaveOne() {
        double[] corner = {-2, -2};

        double[] best = LeastSquares.minimiseWithin(corner, new double[] {0.5, 2}, LeastSquaresTest::valley, corner);

        assertArrayEquals(new double[] {0.5, 0.25}, best, 1e-3);
    }

    @Test
    void withoutVariablesThereIsNothingToDo() {
        assertEquals(0, LeastSquares.minimise(LeastSquaresTest::valley, new double[0], 1e-6, 10).length);
    }
}
