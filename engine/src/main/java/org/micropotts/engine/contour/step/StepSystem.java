package org.micropotts.engine.contour.step;

import org.micropotts.engine.contour.force.LoopForces;

/** The linear equations of an overdamped, implicit step of one loop. The moves of held vertices are given. */
interface StepSystem {
    /** The system for a loop. A vertex is held where {@link Obstacles#side} is 0. */
    static StepSystem of(LoopForces forces, int[] side, double timeStep) {
        return forces.uneven == null
                ? new CyclicSystem(forces, side, timeStep)
                : new BandedSystem(forces, forces.uneven, side, timeStep);
    }

    /** The pressure that vertex i would need for these moves, which tells whether a held vertex can stay held. */
    double pressureFor(double[] moves, int i);

    /** Solves in place. The array holds the pressure on each vertex, or its move if it is held, and then all moves. */
    double[] solve(double[] moves);
}
