package org.micropotts.plugins.energy.area;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.CellMeasures;

class AreaTest {
    private record Cell(double area, double perimeter, double adhesiveArea, long sweep, double time)
            implements CellMeasures {}

    @Test
    void theWholeAreaCostsTheTensionWhateverItsShapeOrSubstrate() {
        assertEquals(70, new Area(0.7).energy(new Cell(100, 40, 100, 0, 0)), 1e-12);
        assertEquals(70, new Area(0.7).energy(new Cell(100, 58, 10, 500, 50)), 1e-12);
    }
}
