package org.micropotts.engine.potts.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Recount;

class ArcShiftsTest {
    private static final int SAMPLES = 4000;

    private static Dynamics settled(boolean elastic) {
        TestModel model = new TestModel().covering();
        PottsModel potts =
                (elastic ? model : model.without("arc").with("area", (WholeCellTerm) c -> 0.4 * c.area())).onLattice();
        Dynamics dynamics = SingleDynamics.start(potts, 1);
        sweep(dynamics, 2000);
        assertTrue(dynamics.canShiftArcs());
        return dynamics;
    }

    private static void sweep(Dynamics dynamics, int sweeps) {
        for (int i = 0; i < sweeps; i++) {
            dynamics.sweep(() -> {});
        }
        dynamics.cells().get(0).retrace();
    }

    /** Shifts with another equilibrium would push the cell one way, and the flips in between would push it back. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shiftsPushNoWayInTheEquilibriumOfSingleFlips(boolean elastic) {
        assertNoNetChange(settled(elastic), Cell::area);
        assertNoNetChange(settled(elastic), Cell::perimeter);
    }

    private static void assertNoNetChange(Dynamics dynamics, ToDoubleFunction<Cell> quantity) {
        double[] changes = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            sweep(dynamics, Dynamics.RETRACE_INTERVAL);
            double before = quantity.applyAsDouble(dynamics.cells().get(0).cell());
            dynamics.shiftArcs();
            changes[i] = quantity.applyAsDouble(dynamics.cells().get(0).cell()) - before;
        }
        double error = Math.sqrt(Arrays.stream(changes).map(x -> x * x).sum()) / SAMPLES;
        assertTrue(error > 0, "no shift was accepted");
        assertEquals(0, Arrays.stream(changes).sum() / SAMPLES, 4 * error);
    }

    @Test
    void theCellsSumsMatchARecount() {
        Dynamics dynamics = settled(true);
        Cell cell = dynamics.cells().get(0).cell();
        int adhesive = cell.adhesiveArea();
        for (int i = 0; i < 300; i++) {
            dynamics.shiftArcs();
            assertEquals(Recount.area(cell.occupancy()), cell.area());
            assertEquals(Recount.perimeter(cell.occupancy()), cell.perimeter());
            assertEquals(
                    Recount.boundary(cell.occupancy()).size(), cell.boundary().size());
            assertEquals(1, Recount.pieces(cell.occupancy(), true));
            assertFalse(Recount.hasDiagonalContact(cell.occupancy()));
            assertEquals(adhesive, cell.adhesiveArea());
        }
    }

    @Test
    void onlyRulesWithDetailedBalanceAllowShifts() {
        assertTrue(new Acceptance(TestModel.rule(TestModel::metropolis)).keepsBalance());
        assertTrue(new Acceptance(TestModel.rule(change -> 1 / (1 + Math.exp(change)))).keepsBalance());
        assertFalse(new Acceptance(TestModel.rule(change -> change <= 0 ? 1 : 0)).keepsBalance());
    }
}
