package org.micropotts.engine.work.design.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.design.goal.Goals.binder;
import static org.micropotts.engine.work.design.goal.Goals.yaml;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.Param;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Node;

class ParameterSpaceTest {
    /** Stands for a pattern's plugin. */
    public record Dots(
            @Param(unit = "um", above = 0, description = "") double diameter,
            @Param(min = 1, description = "") int count,

            @Param(unit = "um", defaultValue = "[1, 2]", description = "")
            Point centre) {}

    private static final String PATTERN = "{diameter: 15, count: 2}";

    private static ParameterSpace space(String parameters) {
        Faults faults = new Faults();
        Binder binder = binder(faults);
        binder.bind(Dots.class, yaml(PATTERN), "pattern");
        Scenario scenario = mock(Scenario.class);
        when(scenario.settings()).thenReturn(binder.settings());
        when(scenario.setting(any()))
                .then(call -> Optional.ofNullable(binder.settings().get(call.<String>getArgument(0))));
        ParameterSpace space = new ParameterSpace((Node.Mapping) yaml(parameters), scenario, faults);
        faults.throwIfAny();
        return space;
    }

    @Test
    void theSurveyBeginsWithTheScenariosValuesAndFillsTheRange() {
        List<List<Double>> survey = space("{pattern.diameter: [10, 30]}").survey(9, 1);
        assertEquals(List.of(0.25), survey.get(0));
        assertEquals(
                8,
                survey.stream()
                        .map(point -> (int) (8 * point.get(0)))
                        .distinct()
                        .count());
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "0.33, 2", "0.34, 3", "0.67, 4", "1, 4"})
    void wholeNumbersShareTheRangeEvenly(double coordinate, double expected) {
        assertEquals(
                expected,
                space("{pattern.count: [2, 4]}")
                        .values(List.of(coordinate))
                        .get("pattern.count")
                        .value());
    }

    @Test
    void oneCoordinateOfAPointVariesAndTheOtherKeepsItsDefault() {
        ScenarioDocument changed = space("{pattern.centre.y: [-5, 20]}")
                .apply(ScenarioDocument.parse("s.yaml", "pattern: " + PATTERN, Map.of()), List.of(0.4));
        Dots dots = binder(new Faults())
                .bind(Dots.class, changed.section("pattern").orElseThrow(), "pattern")
                .orElseThrow()
                .value();
        assertEquals(new Dots(15, 2, new Point(1, 5)), dots);
    }

    @Test
    void namesTheNumbersThatEndAtABound() {
        assertEquals(
                List.of("pattern.centre.0"),
                space("{pattern.diameter: [10, 30], pattern.centre.x: [0, 5]}").atBounds(List.of(0.99, 0.001)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{pattern.diamter: [1, 2]} | did you mean 'pattern.diameter'",
                        "{pattern.diameter: [30, 10]} | a lower and a higher bound",
                "{pattern.count: [1.5, 3]} | whole numbers", "{pattern.centre: [1, 2]} | write pattern.centre.x",
                "{pattern.centre.x: [1, 2], pattern.centre.0: [1, 2]} | given twice"
            })
    void refusesWhatCannotVary(String parameters, String cause) {
        String message =
                assertThrows(FaultsException.class, () -> space(parameters)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
