package org.micropotts.plugins.energy.areaconstraint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.energy.CellMeasures;

class AreaConstraintTest {
    private record Size(double area, double perimeter, double adhesiveArea, long sweep, double time)
            implements CellMeasures {}

    private static double energy(double area) {
        return new AreaConstraint(0.004, 700).energy(new Size(area, 100, 50, 0, 0));
    }

    @Test
    void theTargetAreaCostsNothingAndEitherSideOfItTheSame() {
        assertEquals(0, energy(700));
        assertEquals(40, energy(600), 1e-12);
        assertEquals(40, energy(800), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 700, 950})
    void theSurfaceTensionIsTwiceTheStiffnessTimesTheExcess(double area) {
        assertEquals(2 * 0.004 * (area - 700), energy(area + 0.5) - energy(area - 0.5), 1e-9);
    }
}
