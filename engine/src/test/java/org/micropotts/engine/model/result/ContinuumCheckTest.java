package org.micropotts.engine.model.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.host.wiring.Setup;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.recording.Recording;

/** Results of the contour solver stand in for the lattice's here, so that the verdicts have no noise. */
class ContinuumCheckTest {
    /** A cell that starts in this U rests with an arc in each corner, and one that starts across it with a single arc. */
    private static TestModel model(double rigidity) {
        return new TestModel()
                .contour(0.25)
                .lattice(0.15, null)
                .on(TestModel.pattern(new Bounds(-15, -12, 15, 12), (x, y) -> Math.abs(x) > 11 || y > 8))
                .with("line", (WholeCellTerm) c -> 2 * c.perimeter())
                .with("arc", (ArcTerm) a -> rigidity / (2 * a.span()) * Math.pow(a.length() - a.span(), 2));
    }

    private static ContinuumCheck check(CellResult cell) {
        Setup setup = model(30).build();
        ContinuumLimit limit = (shape, seed, sweep) ->
                setup.solver().startNear(shape, seed, new Recording(0, false)).map(Run::finish);
        return ContinuumCheck.of(cell, new ContinuumTwin(setup.model(), limit, cell.seed()));
    }

    @Test
    void aSmallDifferenceGetsNoWarning() {
        ContinuumCheck check = check(model(31).run(0));
        assertEquals(List.of(), check.warnings());
        assertEquals(2, check.continuum().orElseThrow().arcs().size());
    }

    @Test
    void arcsThatAreTooShortAreABias() {
        List<String> warnings = check(model(24).run(0)).warnings();
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).matches("The lattice biases.*radius.*grazes.*solver: contour.*"), warnings.get(0));
    }

    @Test
    void anotherLocalMinimumIsNoBias() {
        List<String> warnings = check(model(30).covering().run(0)).warnings();
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains("another local minimum"), warnings.get(0));
    }
}
