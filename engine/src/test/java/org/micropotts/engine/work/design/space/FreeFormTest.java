package org.micropotts.engine.work.design.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputException;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.YamlWriter;

class FreeFormTest {
    private static FreeForm form(int bars, int dots, boolean mirror, int rotations) {
        return FreeForm.within(new FreeFormSettings(bars, dots, mirror, rotations), 2, 22);
    }

    private static String pattern(FreeForm form, Double... point) {
        return YamlWriter.line(form.apply(ScenarioDocument.parse("s.yaml", "pattern: disc", Map.of()), List.of(point))
                .section("pattern")
                .orElseThrow());
    }

    private static List<Double> numbers(FreeForm form, List<Double> point) {
        return form.values(point).values().stream()
                .map(DesignSpace.NumberWithUnit::value)
                .toList();
    }

    @Test
    void partsOfAnyWidthJustFitIntoTheSquare() {
        assertEquals(
                List.of(-10.0, -10.0, 10.0, 0.0, 2.0), numbers(form(1, 0, false, 1), List.of(0.0, 0.0, 0.0, 1.0, 0.5)));
        assertEquals(
                List.of(-5.5, -5.5, 5.5, 0.0, 11.0), numbers(form(1, 0, false, 1), List.of(1.0, 0.0, 0.0, 1.0, 0.5)));
    }

    @Test
    void symmetryCopiesEachPart() {
        String dots = pattern(form(0, 1, true, 2), 0.0, 1.0, 0.75);
        for (String centre : List.of("[10, 5]", "[-10, -5]", "[-10, 5]", "[10, -5]")) {
            assertTrue(dots.contains(centre), dots);
        }
    }

    @Test
    void eachBarOfTheSurveyBeginsOnAnEarlierOne() {
        FreeForm form = form(2, 0, false, 1);
        List<List<Double>> survey = form.survey(50, 1);
        assertEquals(survey, form.survey(50, 1));
        for (List<Double> point : survey) {
            assertTrue(point.stream().allMatch(coordinate -> coordinate >= 0 && coordinate <= 1));
            List<Double> n = numbers(form, point);
            double distance = Line2D.ptSegDist(n.get(0), n.get(1), n.get(2), n.get(3), n.get(5), n.get(6));
            assertTrue(distance < (n.get(4) + n.get(9)) / 2, n.toString());
        }
    }

    @Test
    void aBarWithItsEndsSwappedIsTheSamePattern() {
        FreeForm form = form(1, 0, false, 1);
        List<Double> bar = List.of(0.2, 0.1, 0.1, 0.9, 0.9);
        assertTrue(form.giveSimilarPatterns(bar, List.of(0.2, 0.9, 0.9, 0.1, 0.1)));
        assertFalse(form.giveSimilarPatterns(bar, List.of(0.2, 0.1, 0.9, 0.9, 0.1)));
    }

    @Test
    void linesTooWideForTheSquareAreRefused() {
        assertThrows(InputException.class, () -> FreeForm.within(new FreeFormSettings(1, 0, false, 1), 12, 22));
    }
}
