package org.micropotts.engine.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.FreeStretch;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.TestModel;

class RelaxationTest {
    private static Relaxation toRest(TestModel scenario, DoubleConsumer meanEdgeOfEachStep) {
        Model model = scenario.contour(0.25).build().model();
        ContourModel contour = new ContourModel(model);
        Relaxation relaxation =
                new Relaxation(contour, model.newEnergy(), model.start().outline(0, 0.25));
        while (!relaxation.isAtRest()) {
            assertTrue(relaxation.steps() < 2000, "it should have come to rest");
            relaxation.step();
            Loop outline = relaxation.cell().loops().get(0);
            meanEdgeOfEachStep.accept(outline.length / outline.size());
        }
        return relaxation;
    }

    @Test
    void aCellAtRestHasFineEdgesAtItsAnchorsAndTakesNoFurtherStep() {
        Relaxation relaxation = toRest(new TestModel().without("arc"), edge -> {});
        FreeStretch arc = relaxation.cell().arcs().get(0);
        assertEquals(5 / 0.6, arc.arc().radius(), 0.01);
        assertTrue(relaxation.cell().loops().get(0).edgeLength[arc.first()] < 1.4 * 0.25 / 32);
        relaxation.step();
        long steps = relaxation.steps();
        assertEquals(0, relaxation.step());
        assertEquals(steps, relaxation.steps());
    }

    @Test
    void aLargeCellSpreadsWithCoarseEdgesAndRestsWithThoseOfTheResolution() {
        List<Double> edges = new ArrayList<>();
        Relaxation relaxation = toRest(
                new TestModel()
                        .lattice(0.5, null)
                        .without("arc")
                        .with("adhesion", (WholeCellTerm) c -> -5 * c.adhesiveArea())
                        .on(TestModel.pattern(new Bounds(-50, -50, 50, 50), (x, y) -> x * x + y * y < 2500)),
                edges::add);
        assertTrue(Collections.max(edges) > 0.5, "the longest was " + Collections.max(edges));
        assertEquals(0.25, edges.get(edges.size() - 1), 0.1);
        assertEquals(2500 * Math.PI, relaxation.cell().area(), 0.2);
    }
}
