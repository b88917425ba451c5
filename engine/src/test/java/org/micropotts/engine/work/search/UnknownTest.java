package org.micropotts.engine.work.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.scenario;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.host.scenario.ParameterRole;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.YamlReader;

class UnknownTest {
    private static Unknown read(String path, String bounds) {
        Scenario scenario = scenario();
        return Unknown.of(
                path,
                scenario.setting(path).orElseThrow(),
                scenario.roleOf(path),
                YamlReader.value(bounds, Location.NOWHERE));
    }

    @Test
    void boundsAreConvertedAndHoldTheStart() {
        assertEquals(new Unknown(LINE, "nN", ParameterRole.FORCE, 0.5, 2, 2), read(LINE, "[500 pN, 2]"));
    }

    @Test
    void aBoundAtAnExcludedLimitIsMovedInside() {
        assertEquals(0.002, read("pattern.diameter", "[0, 20]").lower(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            energy.line.tension | [3, 2]       | a lower and a higher bound
            energy.line.tension | [-1, 2]      | a lower and a higher bound
            energy.line.tension | [1 um, 2 um] | expected nN
            energy.line.tension | 5            | expected the bounds
            run.seed            | [1, 2]       | only real numbers
            run.sweep-duration  | [1, 2]       | give it a value
            """)
    void unsuitableParametersAndBoundsAreRefused(String path, String bounds, String cause) {
        assertRefused(() -> read(path, bounds), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0.1, 50]", "[0, 50]", "[4.9, 5.1]", "[-10, 50]"})
    void theCoordinateIsInvertibleHasItsSlopeAndSpansTheBoundsInSeveralSteps(String bounds) {
        Unknown unknown = read("energy.adhesion.density", bounds);
        double z = unknown.z(5);

        assertEquals(5, unknown.value(z), 1e-12);
        assertEquals((unknown.value(z + 1e-5) - unknown.value(z - 1e-5)) / 2e-5, unknown.slope(z), 1e-7);
        assertEquals(unknown.lower(), unknown.value(unknown.clamp(z - 1000)), 1e-12);
        assertTrue(unknown.z(unknown.upper()) - unknown.z(unknown.lower()) > 4.99);
        assertEquals(unknown.lower() >= 0, unknown.isForce());
    }

    @Test
    void onlyReportedValuesAreRounded() {
        Unknown unknown = read(LINE, "[0.1, 50]");

        assertEquals(Math.PI, unknown.value(unknown.z(Math.PI)), 1e-14);
        assertEquals(3.14159, unknown.rounded(unknown.z(Math.PI)));
    }

    @Test
    void anIntervalIsVagueBeyondAFactorOfThreeOrBothBounds() {
        Unknown wide = read(LINE, "[0.01, 500]");
        Unknown narrow = read(LINE, "[3, 5]");

        assertFalse(wide.isVague(wide.z(4), wide.z(4 * 2.9) - wide.z(4)));
        assertTrue(wide.isVague(wide.z(4), wide.z(4 * 3.1) - wide.z(4)));
        assertTrue(narrow.isVague(narrow.z(4), narrow.z(4) - narrow.z(2.9)));
        assertTrue(wide.isVague(wide.z(4), Double.NaN));
    }
}
