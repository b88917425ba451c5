package org.micropotts.engine.contour.step;

import java.util.List;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.contour.force.LoopForces;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.Loops;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.energy.Energy;

/** A round cell at the origin, under σ = 0.6 nN/µm and λs = 5 nN, on a disc with W = 3 nN/µm. */
record RoundCell(ContourModel model, Energy energy, PolygonCell cell) {
    static final double EDGE = 0.25;
    static final double TOLERANCE = 1e-4;

    static TestModel onDisc(double radius) {
        return new TestModel()
                .contour(EDGE)
                .without("arc")
                .with("adhesion", (WholeCellTerm) c -> -3 * c.adhesiveArea())
                .on(TestModel.pattern(
                        new Bounds(-radius, -radius, radius, radius), (x, y) -> Math.hypot(x, y) < radius));
    }

    static RoundCell of(TestModel scenario, double radius) {
        Contour outline = Loops.circle(0, radius, EDGE);
        Model model = scenario.build().model();
        ContourModel contour = new ContourModel(model);
        return new RoundCell(
                contour,
                model.newEnergy(),
                PolygonCell.of(List.of(Loop.of(outline, model.region())), contour.scanlines()));
    }

    RoundCell with(Loop loop) {
        return new RoundCell(model, energy, PolygonCell.of(List.of(loop), model.scanlines()));
    }

    Loop loop() {
        return cell.loops().get(0);
    }

    ImplicitStep step() {
        return new ImplicitStep(model, energy, cell, TOLERANCE);
    }

    LoopForces forces() {
        return new LoopForces(model, loop(), cell.stretches().get(0), cell.tensions(energy), energy, TOLERANCE);
    }
}
