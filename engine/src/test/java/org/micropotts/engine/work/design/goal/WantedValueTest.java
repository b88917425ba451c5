package org.micropotts.engine.work.design.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.design.goal.Goals.goal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.InputException;

class WantedValueTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "300 | 300 within 1 %",
                "0.0003 mm^2 | 300 within 1 %",
                "{value: 300, tolerance: 0.2} | 300 within 20 %",
                "[3, 5] | 3 to 5",
                "{min: 3} | at least 3",
                "{max: -3} | at most -3",
                "most | most",
                "{value: least, weight: 2} | least"
            })
    void readsEachForm(String written, String meaning) {
        assertEquals(meaning, goal("area", written).wanted().describe());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "large | expected a number, most, least",
                "3 nN | wrong unit",
                "[5, 3] | lower bound first",
                "{min: 3, tolerance: 0.1} | only a number has a tolerance",
                "{value: 3, max: 4} | either a value, or bounds"
            })
    void refusesWhatHasNoMeaning(String written, String cause) {
        String message =
                assertThrows(InputException.class, () -> goal("area", written)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aMissIsRelativeToTheNearestWantedValueOrElseToTheScale() {
        WantedValue range = goal("area", "[100, 200]").wanted();
        assertEquals(0, range.miss(150, 1));
        assertEquals(0.1, range.miss(90, 1), 1e-12);
        assertEquals(0.1, range.miss(220, 1), 1e-12);
        assertEquals(0.1, goal("area", "0").wanted().miss(-5, 50), 1e-12);
    }

    @Test
    void softnessMakesOnlyASmallStepOverABoundCheap() {
        WantedValue bound = goal("area", "{max: 100}").wanted();
        assertTrue(bound.cost(101, 1, 0.5) < bound.cost(101, 1, 0) / 50);
        assertEquals(1, bound.cost(10_000, 1, 0.5) / bound.cost(10_000, 1, 0), 0.01);
    }
}
