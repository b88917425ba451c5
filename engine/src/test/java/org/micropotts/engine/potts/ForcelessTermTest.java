package org.micropotts.engine.potts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.model.TestModel;

/** A general term derives no force, and the result must not hide that. */
class ForcelessTermTest {
    private static CellResult runWith(double costPerSite) {
        return new TestModel()
                .lattice(0.4, null)
                .on(TestModel.pattern(new Bounds(-6, -6, 6, 6), (x, y) -> true))
                .with("cell", (WholeCellTerm)
                        cell -> 0.5 * cell.area() + 5 * cell.perimeter() - 10 * cell.adhesiveArea())
                .with("own", new GeneralTerm() {
                    @Override
                    public double energy(CellView cell) {
                        return costPerSite * cell.area() / (0.4 * 0.4);
                    }

                    @Override
                    public double change(CellView cell, Flip flip) {
                        return flip.gains() ? costPerSite : -costPerSite;
                    }
                })
                .run(1);
    }

    @Test
    void aTermThatMovesTheCellIsNamedAndLeavesNoTheory() {
        CellResult cell = runWith(0.05);
        assertTrue(
                cell.warnings().toString().contains("'own' moves the cell but gives no force"),
                cell.warnings().toString());
        assertTrue(cell.theoreticalRadius(5).isEmpty());
    }

    @Test
    void oneThatOnlyWatchesIsNot() {
        assertFalse(runWith(0).warnings().toString().contains("no force"));
    }
}
