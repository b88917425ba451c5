package org.micropotts.engine.contour.step;

import java.util.Arrays;
import org.micropotts.engine.contour.force.LoopForces;
import org.micropotts.engine.contour.force.UnevenForces;
import org.micropotts.engine.contour.polygon.Loop;

/**
 * The equations u/Δt + k·u − (T·u′)′ + c·u′ + (B·u″)″ = p, which add {@link UnevenForces} to those of
 * {@link CyclicSystem}. Each vertex is coupled to two neighbours on either side. Numbering the vertices from both ends
 * in turn (0, n − 1, 1, n − 2, …) turns the cyclic matrix into a banded one, and solving costs O(n).
 */
final class BandedSystem implements StepSystem {
    private static final int NEIGHBOURS = 2;
    private static final int BAND = 2 * NEIGHBOURS;

    private final int count;

    /** By vertex: the coefficients of the moves from two vertices before it to two after it. */
    private final double[][] rows;

    /** The LU factors in the order of {@link #bandIndex}, with the diagonal at {@link #BAND}. */
    private final double[][] factors;

    BandedSystem(LoopForces forces, UnevenForces uneven, int[] side, double timeStep) {
        Loop loop = forces.loop;
        count = loop.size();
        rows = new double[count][2 * NEIGHBOURS + 1];
        for (int i = 0; i < count; i++) {
            double before = 1 / loop.edgeLength[loop.previous(i)];
            double after = 1 / loop.edgeLength[i];
            double share = loop.share(i);
            // A negative stiffness is reported elsewhere. This lower bound only keeps the step stable.
            double floor = forces.stiffness[i] / 20;
            double lower = Math.max(floor, forces.stiffness[i] + uneven.stiffness(loop.previous(i))) * before / share;
            double upper = Math.max(floor, forces.stiffness[i] + uneven.stiffness(i)) * after / share;
            double drift = uneven.byAngle(i) / (2 * share);
            rows[i][NEIGHBOURS - 1] -= lower + drift;
            rows[i][NEIGHBOURS] += 1 / timeStep + uneven.restoring(i) + lower + upper;
            rows[i][NEIGHBOURS + 1] -= upper - drift;
            double[] turn = {before, -before - after, after};
            for (int a = 0; a < 3; a++) {
                int row = Math.floorMod(i + a - 1, count);
                for (int b = 0; b < 3; b++) {
                    rows[row][NEIGHBOURS + b - a] += uneven.rigidity(i) * turn[a] * turn[b] / (share * loop.share(row));
                }
            }
        }
        factors = new double[count][2 * BAND + 1];
        for (int i = 0; i < count; i++) {
            factors[bandIndex(i)][BAND] = side[i] == 0 ? 1 : forces.fieldSlope[i];
            for (int k = -NEIGHBOURS; k <= NEIGHBOURS && side[i] != 0; k++) {
                factors[bandIndex(i)][BAND + bandIndex(Math.floorMod(i + k, count)) - bandIndex(i)] +=
                        rows[i][NEIGHBOURS + k];
            }
        }
        eliminate();
    }

    private int bandIndex(int i) {
        return 2 * i < count ? 2 * i : 2 * (count - i) - 1;
    }

    private void eliminate() {
        for (int pivot = 0; pivot < count; pivot++) {
            for (int below = 1; below <= BAND && pivot + below < count; below++) {
                double[] row = factors[pivot + below];
                row[BAND - below] /= factors[pivot][BAND];
                for (int k = 1; k <= BAND; k++) {
                    row[BAND - below + k] -= row[BAND - below] * factors[pivot][BAND + k];
                }
            }
        }
    }

    @Override
    public double pressureFor(double[] moves, int i) {
        double pressure = 0;
        for (int k = -NEIGHBOURS; k <= NEIGHBOURS; k++) {
            pressure += rows[i][NEIGHBOURS + k] * moves[Math.floorMod(i + k, count)];
        }
        return pressure;
    }

    @Override
    public double[] solve(double[] moves) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[bandIndex(i)] = moves[i];
        }
        for (int row = 0; row < count; row++) {
            for (int k = 1; k <= Math.min(BAND, row); k++) {
                values[row] -= factors[row][BAND - k] * values[row - k];
            }
        }
        for (int row = count - 1; row >= 0; row--) {
            for (int k = 1; k <= BAND && row + k < count; k++) {
                values[row] -= factors[row][BAND + k] * values[row + k];
            }
            values[row] /= factors[row][BAND];
        }
        Arrays.setAll(moves, i -> values[bandIndex(i)]);
        return moves;
    }
}
