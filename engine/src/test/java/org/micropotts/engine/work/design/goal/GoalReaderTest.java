package org.micropotts.engine.work.design.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.work.design.goal.Goals.binder;
import static org.micropotts.engine.work.design.goal.Goals.yaml;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.yaml.Faults;

class GoalReaderTest {
    private static final Map<String, TrialCell> CELLS = new TreeMap<>(Map.of("a", cell(100), "b-c", cell(400)));
    private static final GoalReader READER = new GoalReader(CELLS, 0.01, binder(new Faults()));

    private static TrialCell cell(double area) {
        TrialCell cell = mock(TrialCell.class);
        when(cell.columns()).thenReturn(Map.of("area_um2", area, "tension_nN_per_um", 0.5));
        return cell;
    }

    private static List<Goal> read(String key, String wanted) {
        return READER.numbers(key, yaml(wanted), key);
    }

    @Test
    void aColumnWithoutAVariantIsAGoalForEach() {
        assertEquals(
                List.of("a.area_um2", "b-c.area_um2"),
                read("area_um2", "most").stream().map(Goal::name).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "b-c.area_um2, 400",
        "a.area_um2 / b-c.area_um2, 0.25",
        "a.area_um2-b-c.area_um2, -300",
        "abs(a.area_um2 - b-c.area_um2), 300"
    })
    void measuresColumnsRatiosAndDifferences(String key, double expected) {
        List<Goal> goals = read(key, "most");
        assertEquals(1, goals.size());
        assertEquals(expected, goals.get(0).measure().applyAsDouble(CELLS));
    }

    @Test
    void theLongestEndingOfAColumnGivesItsUnit() {
        assertEquals(2, read("a.tension_nN_per_um", "2 mN/m").get(0).wanted().lower(), 1e-12);
    }

    @Test
    void aMisspeltColumnGetsASuggestion() {
        String message =
                assertThrows(InputException.class, () -> read("are_um2", "3")).getMessage();
        assertTrue(message.contains("did you mean 'area_um2'"), message);
    }
}
