package org.micropotts.engine.host.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.SIGMA;
import static org.micropotts.engine.work.SmallScenarios.scenario;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.Quantity;

class ParameterValuesTest {
    @ParameterizedTest
    @CsvSource({
        "energy.area.tension, FORCE",
        "energy.pull.tension, FORCE",
        "energy.adhesion.area, MATERIAL",
        "gel.young, MATERIAL",
        "update.temperature, SETUP",
        "pattern.diameter, SETUP",
        "lattice.spacing, SETUP"
    })
    void aRoleFollowsFromThePluginAndTheUnit(String path, ParameterRole role) {
        assertEquals(
                role,
                scenario("gel.young=5", "energy.pull={type: line, tension: 1}").roleOf(path));
    }

    @Test
    void aTensionOfOneCellAmongSeveralIsAForce() {
        Scenario two = scenario(
                "cell=off",
                "pattern.diameter=20",
                "cells=[{diameter: 6}, {diameter: 6, energy: {line: {tension: 9}}}]");

        assertEquals(ParameterRole.FORCE, two.roleOf("cells.1.energy.line.tension"));
    }

    @Test
    void valuesKeepAllTheirBitsAndMissingPathsAreSkipped() {
        double value = Math.nextUp(1.0 / 3);

        Scenario changed = CHECKER.check(scenario().documentAt(Map.of(SIGMA, value, "gel.young", 7.0)));

        assertEquals(value, changed.setting(SIGMA).orElseThrow().number().orElseThrow());
        assertTrue(changed.gel().isEmpty());
    }

    @Test
    void aPlainNumberDoesNotGainAUnit() {
        Scenario changed = CHECKER.check(scenario().documentAt(Map.of("update.temperature", 0.3)));

        assertEquals(
                Quantity.plain(0.3),
                changed.setting("update.temperature").orElseThrow().value());
    }
}
