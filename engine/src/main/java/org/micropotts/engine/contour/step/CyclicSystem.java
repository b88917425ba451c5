package org.micropotts.engine.contour.step;

import org.micropotts.engine.contour.force.LoopForces;
import org.micropotts.engine.contour.polygon.Loop;

/**
 * The equations u/Δt + k·u − T·u″ = p for the moves u of a loop's vertices: an overdamped step in which the tension T and
 * the fields' slope k are implicit. The matrix is cyclic tridiagonal, and solving costs O(n).
 */
final class CyclicSystem implements StepSystem {
    private final LoopForces forces;
    private final double timeStep;

    private final double[] lower;
    private final double[] upper;
    private final double[] inversePivot;

    /** The moves of the other vertices that a unit move of the last one causes. This closes the cycle. */
    private final double[] following;

    private final int last;

    CyclicSystem(LoopForces forces, int[] side, double timeStep) {
        Loop loop = forces.loop;
        this.forces = forces;
        this.timeStep = timeStep;

        last = loop.size() - 1;
        lower = new double[loop.size()];
        upper = new double[loop.size()];
        inversePivot = new double[loop.size()];
        double pivot = 1;
        for (int i = 0; i <= last; i++) {
            pivot = 1;
            if (side[i] != 0) {
                double tension = forces.stiffness[i] / loop.share(i);
                lower[i] = tension / loop.edgeLength[loop.previous(i)];
                upper[i] = tension / loop.edgeLength[i];
                pivot = 1 / timeStep + forces.fieldSlope[i] + lower[i] + upper[i];
                pivot -= i == 0 || i == last ? 0 : lower[i] * upper[i - 1] * inversePivot[i - 1];
            }
            inversePivot[i] = 1 / pivot;
        }
        following = new double[loop.size()];
        following[0] = lower[0];
        following[last - 1] += upper[last - 1];
        solveOpen(following);
        inversePivot[last] = 1 / (pivot - pullOnLast(following));
    }

    @Override
    public double pressureFor(double[] moves, int i) {
        Loop loop = forces.loop;
        int before = loop.previous(i);
        double bend = (moves[i] - moves[before]) / loop.edgeLength[before]
                + (moves[i] - moves[loop.next(i)]) / loop.edgeLength[i];
        return moves[i] == 0 && bend == 0 ? 0 : moves[i] / timeStep + forces.stiffness[i] * bend / loop.share(i);
    }

    @Override
    public double[] solve(double[] moves) {
        solveOpen(moves);
        moves[last] = (moves[last] + pullOnLast(moves)) * inversePivot[last];
        for (int i = 0; i < last; i++) {
            moves[i] += following[i] * moves[last];
        }
        return moves;
    }

    private double pullOnLast(double[] moves) {
        return lower[last] * moves[last - 1] + upper[last] * moves[0];
    }

    /** Thomas's algorithm, in place, with the last vertex at rest. */
    private void solveOpen(double[] values) {
        values[0] *= inversePivot[0];
        for (int i = 1; i < last; i++) {
            values[i] = (values[i] + lower[i] * values[i - 1]) * inversePivot[i];
        }
        for (int i = last - 2; i >= 0; i--) {
            values[i] += upper[i] * inversePivot[i] * values[i + 1];
        }
    }
}
