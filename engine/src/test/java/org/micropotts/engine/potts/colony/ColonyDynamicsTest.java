package org.micropotts.engine.potts.colony;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.lattice.Recount;

/** Whole colonies in motion: their fast path, and the shifts of their arcs. */
class ColonyDynamicsTest {
    private static final int SAMPLES = 1500;

    private static TestModel inContact() {
        return new TestModel().with("contact", (ContactTerm) junction -> -5 * junction.length());
    }

    private static void sweep(Dynamics dynamics, int sweeps) {
        for (int i = 0; i < sweeps; i++) {
            dynamics.sweep(() -> {});
        }
    }

    /** What is left lies within three sites of a point where three owners meet, or is too close a call for the bounds. */
    @ParameterizedTest
    @ValueSource(ints = {2, 12})
    void theFastPathSettlesMostAttempts(int cells) {
        double radius = 10 * Math.sqrt(cells);
        ColonyDynamics colony = ColonyDynamics.start(
                inContact()
                        .on(TestModel.pattern(
                                Boxes.around(new Point(0, 0), radius, radius), (x, y) -> Math.hypot(x, y) < radius))
                        .cells(cells, 18, Position.Chosen.AUTO)
                        .onLattice(),
                1);
        sweep(colony, 200);
        long attempts = colony.attempts();
        long slow = colony.kernel.transfer.attempts;
        sweep(colony, 100);
        double share = (double) (colony.kernel.transfer.attempts - slow) / (double) (colony.attempts() - attempts);
        assertTrue(share > 0 && share < 0.25, share + " of the attempts took the slow path");
    }

    /** Two cells on an H, whose four arcs end at their junction. */
    private static ColonyDynamics doublet() {
        ColonyDynamics colony = ColonyDynamics.start(
                inContact()
                        .on(TestModel.pattern(
                                new Bounds(-11, -8, 11, 8), (x, y) -> Math.abs(x) > 8 || Math.abs(y) < 1.5))
                        .lattice(0.3, 36.0)
                        .cells(1, 16, new Position.At(new Point(-5, 0)))
                        .cells(1, 16, new Position.At(new Point(5, 0)))
                        .onLattice(),
                1);
        sweep(colony, 3000);
        assertTrue(colony.canShiftArcs());
        return colony;
    }

    /** Shifts with another equilibrium would push the cells one way, and the flips in between would push them back. */
    @Test
    void shiftsPushNoWayInTheEquilibriumOfSingleFlips() {
        ColonyDynamics colony = doublet();
        List<ToDoubleFunction<LatticeCell>> quantities =
                List.of(cell -> cell.cell().area(), cell -> (double) cell.cell().perimeter());
        double[][] changes = new double[quantities.size()][SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            sweep(colony, Dynamics.RETRACE_INTERVAL);
            double[] before = quantities.stream().mapToDouble(colony::sum).toArray();
            colony.shiftArcs();
            for (int k = 0; k < before.length; k++) {
                changes[k][i] = colony.sum(quantities.get(k)) - before[k];
            }
        }
        for (double[] series : changes) {
            double error = Math.sqrt(Arrays.stream(series).map(x -> x * x).sum()) / SAMPLES;
            assertTrue(error > 0, "no shift was accepted");
            assertEquals(0, Arrays.stream(series).sum() / SAMPLES, 4 * error);
        }
    }

    @Test
    void shiftsLeaveTheJunctionAsItIsAndKeepTheMapTrue() {
        ColonyDynamics colony = doublet();
        for (int round = 0; round < 100; round++) {
            sweep(colony, Dynamics.RETRACE_INTERVAL);
            long before = twiceJunction(colony);
            colony.shiftArcs();
            assertEquals(before, twiceJunction(colony));
            assertEquals(colony.sum(cell -> cell.cell().area()), Recount.area(colony.sites()));
            for (ColonyCell member : colony.members) {
                for (int site : member.cell.occupancy().members()) {
                    assertEquals(member.index, colony.map.owner(member.toMap(site)));
                }
            }
        }
    }

    private static long twiceJunction(ColonyDynamics colony) {
        return (long) colony.sum(cell -> (double) cell.cell().perimeter()) - Recount.perimeter(colony.sites());
    }
}
