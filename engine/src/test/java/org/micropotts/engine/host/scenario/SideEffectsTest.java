package org.micropotts.engine.host.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.CELL;
import static org.micropotts.engine.host.plugin.SamplePlugins.CHECKER;
import static org.micropotts.engine.host.plugin.SamplePlugins.document;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sample cell's adhesion derives its density from the surface tension. */
class SideEffectsTest {
    private final Scenario cell = CHECKER.check(document(CELL));

    private List<String> ofChanging(String path, String value) {
        return SideEffects.of(path, cell, () -> CHECKER.check(cell.document().with(path, value)));
    }

    @Test
    void aTermThatMovesWithAnotherIsNamedWithBothValues() {
        List<String> warnings = ofChanging("energy.area.tension", "1");
        assertEquals(1, warnings.size());
        assertTrue(
                warnings.get(0).contains("changes energy.adhesion too")
                        && warnings.get(0).contains("density 5.7 nN/um against 6 nN/um"),
                warnings.get(0));
    }

    @ParameterizedTest
    @CsvSource({"energy.line.tension, 5", "energy.adhesion.excess, 3", "pattern.diameter, 18", "energy.area.tension, -1"
    })
    void aChangeThatMovesNoOtherTermOrIsInvalidGetsNoWarning(String path, String value) {
        assertEquals(List.of(), ofChanging(path, value));
    }

    @Test
    void aVariantIsWarnedOnlyOfTermsThatItDoesNotChangeItself() {
        ScenarioDocument tense = cell.document().with("energy.area.tension", "1");
        assertTrue(SideEffects.ofVariant("b", cell, CHECKER.check(tense))
                .get(0)
                .startsWith("the variant b changes energy.adhesion"));
        assertEquals(
                List.of(), SideEffects.ofVariant("b", cell, CHECKER.check(tense.with("energy.adhesion.excess", "3"))));
    }
}
