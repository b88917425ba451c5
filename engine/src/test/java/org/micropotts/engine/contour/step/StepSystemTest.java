package org.micropotts.engine.contour.step;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.engine.contour.force.LoopForces;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.model.TestModel;

class StepSystemTest {
    private static final double TIME_STEP = 0.7;

    private static LoopForces forces(boolean bending) {
        TestModel model = RoundCell.onDisc(10);
        if (bending) {
            model.with("bending", (ContourTerm) p -> 20 / 2.0 * p.curvature() * p.curvature());
        }
        return RoundCell.of(model, 4).forces();
    }

    private static int[] noneHeld(Loop loop) {
        return IntStream.generate(() -> 1).limit(loop.size()).toArray();
    }

    /** A wave of number q yields by p/(1/Δt + T·q² + B·q⁴ + 3·B·κ⁴/2). On a circle bending adds B·κ²/2 to T. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWaveOfPressureGivesAWaveOfMoves(boolean bending) {
        LoopForces forces = forces(bending);
        Loop loop = forces.loop;
        double[] wave = IntStream.range(0, loop.size())
                .mapToDouble(i -> Math.cos(3 * 2 * Math.PI * i / loop.size()))
                .toArray();
        double q = 2 * Math.sin(3 * Math.PI / loop.size()) / loop.edgeLength[0];
        double rigidity = bending ? 20 : 0;
        double resistance = 1 / TIME_STEP + (5 + rigidity / 2 / 16) * q * q + rigidity * (Math.pow(q, 4) + 1.5 / 256);
        StepSystem system = StepSystem.of(forces, noneHeld(loop), TIME_STEP);
        assertEquals(bending, system instanceof BandedSystem);
        assertArrayEquals(
                Arrays.stream(wave).map(pressure -> pressure / resistance).toArray(), system.solve(wave.clone()), 1e-5);
    }

    /** The first and the last vertex close the cycle, so each of them is held in one case and not in another. */
    @ParameterizedTest
    @CsvSource({"false, 0", "false, -1", "false, 5", "true, 0", "true, -1", "true, 5"})
    void heldVerticesMoveAsGivenAndTheOthersSatisfyTheirEquations(boolean bending, int held) {
        LoopForces forces = forces(bending);
        int[] side = noneHeld(forces.loop);
        side[Math.floorMod(held, side.length)] = 0;
        Arrays.fill(side, 30, 40, 0);
        double[] given = new SplittableRandom(1).doubles(side.length, -1, 1).toArray();
        StepSystem system = StepSystem.of(forces, side, TIME_STEP);
        double[] moves = system.solve(given.clone());
        for (int i = 0; i < side.length; i++) {
            assertEquals(given[i], side[i] == 0 ? moves[i] : system.pressureFor(moves, i), 1e-8, "vertex " + i);
        }
    }
}
