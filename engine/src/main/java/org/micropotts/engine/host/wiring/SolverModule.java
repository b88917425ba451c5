package org.micropotts.engine.host.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.contour.ContourLimit;
import org.micropotts.engine.contour.ContourSolver;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.result.ContinuumLimit;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.potts.PottsSolver;

/** Binds the sections {@code solver} and {@code update}. The contour solver also serves the lattice as its check. */
public record SolverModule(SolverSettings settings, UpdateRule rule) implements Module {
    Capabilities capabilities() {
        return KnownSolvers.capabilitiesOf(settings.type());
    }

    @Override
    public void configure(Binder binder) {
        binder.bind(SolverSettings.class).toInstance(settings);
        binder.bind(Capabilities.class).toProvider(this::capabilities);
        if (settings.type() == SolverSettings.Type.POTTS) {
            binder.bind(Solver.class).to(PottsSolver.class);
            binder.bind(UpdateRule.class).toInstance(rule);
            binder.bind(ContinuumLimit.class).to(ContourLimit.class);
        } else {
            binder.bind(Solver.class).to(ContourSolver.class);
        }
    }
}
