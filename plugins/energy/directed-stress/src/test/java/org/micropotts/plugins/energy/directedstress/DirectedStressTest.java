package org.micropotts.plugins.energy.directedstress;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.geometry.Point;

class DirectedStressTest {
    private record Moment(long sweep, double time) implements Clock {}

    /** With y down, as in a picture, a clockwise turn leads from x to y. */
    @ParameterizedTest
    @CsvSource({"0, 2, 0", "30, 1.7320508076, 1", "90, 0, 2", "-45, 1.4142135624, -1.4142135624"})
    void theStressHasItsTensionAlongTheAngleInDegrees(double angle, double x, double y) {
        Point stress = new DirectedStress(2, angle).stress(new Moment(100, 10));
        assertEquals(x, stress.x(), 1e-9);
        assertEquals(y, stress.y(), 1e-9);
    }
}
