package org.micropotts.engine.potts.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.Notes;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.model.TestModel;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Recount;

/** On 4×3 sites every state can be listed. Drawing from n(x) boundary sites makes its weight n(x)·exp(−H/kT). */
class BoltzmannTest {
    private static final int COLUMNS = 4;
    private static final int ROWS = 3;
    private static final double THERMAL_ENERGY = 1.5;
    private static final int SAMPLES = 40_000;
    /** Many times the chain's correlation time, so that the samples are independent. */
    private static final int ATTEMPTS_PER_SAMPLE = 300;

    private static final Mask PATTERN = Recount.mask("##..", "###.", "#..#");

    private static double ofCell(double area, double perimeter, double adhesiveArea) {
        // The last term keeps the cell from vanishing, which could not be undone.
        return 0.15 * (area - 6) * (area - 6)
                + 0.9 * perimeter
                - 4 * adhesiveArea / (3 + adhesiveArea)
                + (area < 0.5 ? 1e3 : 0);
    }

    private static double density(double x, double y) {
        return 0.2 * x - 0.3 * y;
    }

    private static Mask shape(int state) {
        return Recount.mask(COLUMNS, ROWS, (x, y) -> ((state >> (y * COLUMNS + x)) & 1) == 1);
    }

    private static double weight(Mask shape) {
        if (Recount.pieces(shape, true) != 1
                || Recount.pieces(shape, false) != 1
                || Recount.hasDiagonalContact(shape)) {
            return 0;
        }
        int adhesive = Recount.places(shape, (x, y) -> shape.contains(x, y) && PATTERN.contains(x, y))
                .size();
        double energy = ofCell(Recount.area(shape), (double) Recount.perimeter(shape) / Perimeter.UNIT, adhesive);
        for (List<Integer> site : Recount.places(shape, shape::contains)) {
            energy += density(site.get(0) + 0.5, site.get(1) + 0.5);
        }
        return Recount.boundary(shape).size() * Math.exp(-energy / THERMAL_ENERGY);
    }

    private static int[] frequencies(DoubleUnaryOperator rule) {
        Energy energy = Energy.assemble(
                Map.of(
                        "cell", () -> (WholeCellTerm) c -> ofCell(c.area(), c.perimeter(), c.adhesiveArea()),
                        "field", () -> (FieldTerm) p -> density(p.x(), p.y())),
                null,
                Optional::empty,
                mock(Notes.class));
        Cell cell = Recount.cell(shape(0b0110_0110), PATTERN);
        Thermostat uncorrected = new Thermostat(1, 1, 0, new Quantity(THERMAL_ENERGY, true, null));
        LatticeEnergy exact = new LatticeEnergy(energy, cell, uncorrected);
        FlipBounds bounds = new FlipBounds(exact, cell, uncorrected, false);
        bounds.refresh();
        SingleKernel kernel = new SingleKernel(
                new FlipProposal(cell, exact, bounds, new LocalEnergy(energy, cell, exact, bounds), null),
                new Acceptance(TestModel.rule(rule)),
                new Counters(1));
        int[] counts = new int[1 << (COLUMNS * ROWS)];
        for (int sample = 0; sample < SAMPLES; sample++) {
            kernel.attempt(ATTEMPTS_PER_SAMPLE);
            int state = 0;
            for (int bit = 0; bit < COLUMNS * ROWS; bit++) {
                state |= cell.occupancy().contains(bit % COLUMNS, bit / COLUMNS) ? 1 << bit : 0;
            }
            counts[state]++;
        }
        return counts;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void statesOccurWithTheirExactWeights(boolean heatBath) {
        int[] counts = frequencies(heatBath ? change -> 1 / (1 + Math.exp(change)) : TestModel::metropolis);
        double[] weights = IntStream.range(0, counts.length)
                .mapToDouble(state -> weight(shape(state)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double chiSquared = 0;
        int states = 0;
        for (int state = 0; state < counts.length; state++) {
            double expected = SAMPLES * weights[state] / total;
            if (expected == 0) {
                assertEquals(0, counts[state], "a forbidden state occurred");
            } else if (expected > 5) {
                chiSquared += Math.pow(counts[state] - expected, 2) / expected;
                states++;
            }
        }
        assertTrue(states > 300, "only " + states + " states are common enough to test");
        assertEquals(states, chiSquared, 4 * Math.sqrt(2.0 * states), "χ² should be near its degrees of freedom");
    }
}
