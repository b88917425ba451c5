package org.micropotts.engine.contour.step;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.engine.model.TestModel;

class ImplicitStepTest {
    /** W − σ − λs/R, for R = 5 µm. */
    private static final double PRESSURE = 3 - 0.6 - 1;

    private static double radiusAfter(ImplicitStep.Moved moved) {
        return moved.loops().get(0).vertices[0].position().length();
    }

    @Test
    void aShortStepMovesByPressureTimesTime() {
        ImplicitStep step = RoundCell.of(RoundCell.onDisc(10), 5).step();
        assertEquals(PRESSURE / (0.6 + 1), step.imbalance(), 1e-3);
        assertEquals(5 + 0.01 * PRESSURE, radiusAfter(step.take(0.01, RoundCell.EDGE)), 1e-8);
    }

    @Test
    void aLongStepIsCutToAFractionOfAnEdgeAndSaysByHowMuch() {
        ImplicitStep.Moved moved = RoundCell.of(RoundCell.onDisc(10), 5).step().take(1, RoundCell.EDGE);
        assertEquals(5.2, radiusAfter(moved), 1e-8);
        assertEquals(0.2, moved.longestMove(), 1e-12);
        assertEquals(PRESSURE / 0.2, moved.stepRatio(), 1e-6);
    }

    /** An explicit step of this length would overshoot by a factor of thousands. */
    @Test
    void aStiffConstraintIsMetInOneLongStep() {
        TestModel stiff = RoundCell.onDisc(10).with("area", (WholeCellTerm) c -> 100 * Math.pow(c.area() - 80, 2));
        assertEquals(
                80,
                RoundCell.of(stiff, 5).step().take(1, RoundCell.EDGE).loops().get(0).area,
                0.03);
    }

    @Test
    void theFactorsOfTheStiffnessMultiplyToTheSecondDerivatives() {
        RoundCell round = RoundCell.of(
                RoundCell.onDisc(10).with("mixed", (WholeCellTerm)
                        c -> Math.pow(c.area() - 2 * c.perimeter(), 2) + 1.5 * c.adhesiveArea() * c.adhesiveArea()),
                5);
        List<double[]> factors =
                SizeStiffness.factors(round.energy(), round.cell(), round.cell().tensions(round.energy()));
        double[][] expected = {{2, -4, 0}, {-4, 8, 0}, {0, 0, 3}};
        for (int entry = 0; entry < 9; entry++) {
            int row = entry / 3;
            int column = entry % 3;
            assertEquals(
                    expected[row][column],
                    factors.stream()
                            .mapToDouble(factor -> factor[row] * factor[column])
                            .sum(),
                    1e-4);
        }
    }

    @Test
    void linearAndConcaveTermsHaveNoStiffness() {
        RoundCell round =
                RoundCell.of(RoundCell.onDisc(10).with("concave", (WholeCellTerm) c -> Math.sqrt(c.area())), 5);
        assertEquals(
                List.of(),
                SizeStiffness.factors(round.energy(), round.cell(), round.cell().tensions(round.energy())));
    }
}
