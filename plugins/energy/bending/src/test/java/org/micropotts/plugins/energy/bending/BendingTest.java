package org.micropotts.plugins.energy.bending;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.energy.ContourPoint;

class BendingTest {
    private record Bend(double curvature, double angle, double x, double y, boolean adhesive, long sweep, double time)
            implements ContourPoint {}

    private static double perLength(double curvature) {
        return new Bending(20).perLength(new Bend(curvature, 1, 2, 3, true, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 4, 30})
    void aCircleCostsPiTimesTheRigidityOverItsRadius(double radius) {
        assertEquals(Math.PI * 20 / radius, 2 * Math.PI * radius * perLength(1 / radius), 1e-12);
    }

    @Test
    void aStraightEdgeIsFreeAndAConcaveOneCostsAsMuchAsAConvexOne() {
        assertEquals(0, perLength(0));
        assertEquals(perLength(0.25), perLength(-0.25));
    }
}
