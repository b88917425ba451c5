package org.micropotts.app.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.output.CellResult;

/** The contour solver spreads a large cell with coarse edges, except in a run of a given length. Both must end alike. */
class LargeCellTest {
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(
            strings = {"h, width: 90", "y, width: 120", "ring, diameter: 90", "pacman, diameter: 80", "u, width: 90"})
    void coarseEdgesLeadToTheSameShapeOnFurtherPatterns(String pattern) {
        coarseEdgesLeadToTheSameShape(pattern);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "crossbow, width: 100",
                // A gap that is narrower than a coarse edge holds the cell back.
                "shapes, add: [{circle: {centre: [0, 0], radius: 62}}], subtract: [{line: {points: [[25, -70], [25, 70]], width: 0.3}}]"
            })
    void coarseEdgesLeadToTheSameShape(String pattern) {
        for (double rigidity : new double[] {0, 238}) {
            String scenario = "solver: contour\nlattice: {spacing: 0.3}\npattern: {type: " + pattern + "}\n"
                    + Lab.energy(0.7, 10, rigidity, 20, 20000);
            CellResult coarse = Lab.run(scenario, 0);
            CellResult fine = Lab.run(scenario + "run: {sweeps: 5000}", 0);
            assertEquals("steady", coarse.status());
            assertNotEquals(fine.contours(), coarse.contours(), "the edges were never coarse");
            assertEquals(1, coarse.area().mean() / fine.area().mean(), 1e-3);
            assertEquals(fine.arcs().size(), coarse.arcs().size());
            for (int i = 0; i < fine.arcs().size(); i++) {
                assertEquals(
                        1,
                        coarse.arcs().get(i).radius().mean()
                                / fine.arcs().get(i).radius().mean(),
                        5e-3);
            }
        }
    }
}
