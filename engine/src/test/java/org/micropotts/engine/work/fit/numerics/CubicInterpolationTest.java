package org.micropotts.engine.work.fit.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

class CubicInterpolationTest {
    private static final Grid GRID = new Grid(-2, 1, 0.5, 9, 8);

    private final CubicInterpolation cubic = new CubicInterpolation(GRID);

    private static double polynomial(Point p) {
        return p.x() * p.x() * p.x() - 2 * p.x() * p.y() * p.y() + p.y();
    }

    @Test
    void isExactForCubicsAndSpreadingIsItsTranspose() {
        double[] image = IntStream.range(0, GRID.size())
                .mapToDouble(i -> polynomial(Arithmetic.position(GRID, i)))
                .toArray();
        double[] spread = new double[GRID.size()];

        assertTrue(cubic.moveTo(0.37, 2.81));
        cubic.spread(3, spread);

        assertEquals(polynomial(new Point(0.37, 2.81)), cubic.read(image, 0), 1e-12);
        assertEquals(3 * cubic.read(image, 0), Arithmetic.dot(spread, image), 1e-12);
    }

    @Test
    void needsTwoNodesOnEverySide() {
        assertTrue(cubic.moveTo(-1.5, 1.5));
        assertFalse(
                cubic.moveTo(-1.51, 2) || cubic.moveTo(1.5, 2) || cubic.moveTo(0, 4) || cubic.moveTo(Double.NaN, 2));
    }
}
