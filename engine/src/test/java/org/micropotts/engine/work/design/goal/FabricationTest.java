package org.micropotts.engine.work.design.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.micropotts.engine.work.design.goal.Goals.binder;
import static org.micropotts.engine.work.design.goal.Goals.goal;
import static org.micropotts.engine.work.design.goal.Goals.yaml;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.work.mask.MaskArray;

class FabricationTest {
    @Test
    void eachLimitIsMeasuredOnThePattern() {
        Scenario ring = mock(Scenario.class);
        Model model = new TestModel()
                .on(TestModel.pattern(new Bounds(-8, -8, 8, 8), (x, y) -> Math.abs(Math.hypot(x, y) - 6.5) < 1.5))
                .build()
                .model();
        when(ring.model()).thenReturn(model);
        Map<String, TrialCell> cells = Map.of("", new TrialCell(ring, mock(CellResult.class)));
        List<Goal> goals = new Fabrication(2.0, 4.0, 22.0, yaml("least")).goals("", binder(new Faults()));
        assertEquals(
                List.of(
                        "fabrication.line-width at least 2",
                        "fabrication.gap at least 4",
                        "fabrication.size at most 22",
                        "fabrication.adhesive-area least"),
                goals.stream()
                        .map(goal -> goal.name() + " " + goal.wanted().describe())
                        .toList());
        double[] expected = {3, 10, 16, 39 * Math.PI};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(
                    1,
                    goals.get(i).measure().applyAsDouble(cells) / expected[i],
                    0.005,
                    goals.get(i).name());
        }
    }

    @Test
    void anArrayCapsTheSizeSoThatItsCopiesKeepTheGap() {
        Fabrication limits = new Fabrication(null, 4.0, 50.0, null);
        assertEquals(36, limits.within(new MaskArray(3, 2, 40)).size());
        assertEquals(50, limits.within(MaskArray.SINGLE).size());
        assertThrows(ParameterException.class, () -> limits.within(new MaskArray(3, 2, 4)));
    }
}
