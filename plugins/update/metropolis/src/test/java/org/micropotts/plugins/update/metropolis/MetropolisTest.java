package org.micropotts.plugins.update.metropolis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.Quantity;

class MetropolisTest {
    private final Metropolis rule = new Metropolis(Quantity.withUnit(0.3));

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 1, 30, Double.POSITIVE_INFINITY})
    void aFallIsAlwaysAcceptedAndARiseWithItsBoltzmannFactor(double rise) {
        assertEquals(1, rule.acceptance(-rise));
        assertEquals(Math.exp(-rise), rule.acceptance(rise), 1e-14 * Math.exp(-rise));
    }

    @Test
    void theTemperatureHoldsFromTheStartWithItsUnit() {
        assertEquals(0, rule.constantFrom());
        assertEquals(Quantity.withUnit(0.3), rule.temperature(10_000));
    }
}
