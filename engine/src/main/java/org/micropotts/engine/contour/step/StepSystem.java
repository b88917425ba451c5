package org.micropotts.engine.contour.step;

import org.micropotts.engine.contour.force.LoopForces;

/** The linear equations of an overdamped, implicit step of one loop. The moves of held vertices are given. */
interface StepSystem {
    /** The sides are those of {@link Obstacles}. */
    static StepSystem of(LoopForces forces, int[] side, double timeStep) {
        return forces.uneven == null
                ? new CyclicSystem(forces, side, timeStep)
                : new BandedSystem(forces, forces.uneven, side, timeStep);
    }

    /** The pressure that it takes to move a vertex as it does. */
    double pressureFor(double[] moves, int i);

    /** Turns a right-hand side into the moves, in place. */
    double[] solve(double[] moves);
}
