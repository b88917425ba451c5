package org.micropotts.plugins.update.annealing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Quantity;

class AnnealingTest {
    private static final Quantity HOT = new Quantity(0.8, false, null);
    private static final Quantity COLD = new Quantity(0.2, false, null);

    @ParameterizedTest
    @CsvSource({"EXPONENTIAL, 0.4", "LINEAR, 0.5"})
    void coolsFromStartToTemperatureAndStays(Annealing.Schedule schedule, double halfway) {
        Annealing rule = new Annealing(HOT, COLD, 100, schedule);
        assertEquals(0.8, rule.temperature(0).value(), 1e-12);
        assertEquals(halfway, rule.temperature(50).value(), 1e-12);
        assertEquals(COLD, rule.temperature(rule.constantFrom()));
        assertEquals(COLD, rule.temperature(10_000));
    }

    @Test
    void refusesMixedUnits() {
        assertThrows(
                ParameterException.class,
                () -> new Annealing(HOT, new Quantity(0.2, true, null), 100, Annealing.Schedule.LINEAR));
    }
}
