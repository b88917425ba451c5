package org.micropotts.engine.host.wiring;

import java.util.Arrays;
import org.micropotts.engine.contour.ContourSolver;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Solvers;
import org.micropotts.engine.potts.PottsSolver;

/** The solvers that a scenario can name. This needs no Guice, which the tests of a plugin's project lack. */
public final class KnownSolvers {
    public static final Solvers ALL = new Solvers(Arrays.stream(SolverSettings.Type.values())
            .map(KnownSolvers::capabilitiesOf)
            .toList());

    private KnownSolvers() {}

    static Capabilities capabilitiesOf(SolverSettings.Type type) {
        return switch (type) {
            case POTTS -> PottsSolver.CAPABILITIES;
            case CONTOUR -> ContourSolver.CAPABILITIES;
        };
    }
}
