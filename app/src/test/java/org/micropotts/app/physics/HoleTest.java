package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.output.CellResult;

/** The arcs of the fitted TEM are too large for the hole of this frame. They merge into a ring, which closes it. */
class HoleTest {
    @ParameterizedTest
    @CsvSource({"potts", "contour"})
    void aHoleThatLosesItsAnchorsCloses(String solver) {
        CellResult cell = Lab.run(
                "solver: " + solver + "\npattern: {type: frame, width: 22, line-width: 4}\ncell: {diameter: 3}\n"
                        + Lab.energy(0.83, 2.3, 40, 20, 1200),
                1);
        assertEquals("steady", cell.status());
        assertEquals(1, cell.contours().size());
        assertEquals(22 * 22, cell.area().mean(), 0.03 * 22 * 22);
    }
}
