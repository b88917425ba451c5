package org.micropotts.plugins.update.heatbath;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.Quantity;

class HeatBathTest {
    private final HeatBath rule = new HeatBath(Quantity.plain(0.3));

    /** The ratio is detailed balance. With the sum it leaves only one rule. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 1, 30})
    void aFlipAndItsReverseShareOneChanceByTheirBoltzmannWeights(double rise) {
        assertEquals(1, rule.acceptance(rise) + rule.acceptance(-rise), 1e-14);
        assertEquals(-rise, Math.log(rule.acceptance(rise) / rule.acceptance(-rise)), 1e-12);
    }

    @Test
    void hugeChangesAreCertainAndDoNotOverflow() {
        assertEquals(0, rule.acceptance(1e6));
        assertEquals(1, rule.acceptance(-1e6));
    }

    @Test
    void theTemperatureHoldsFromTheStart() {
        assertEquals(0, rule.constantFrom());
        assertEquals(Quantity.plain(0.3), rule.temperature(10_000));
    }
}
