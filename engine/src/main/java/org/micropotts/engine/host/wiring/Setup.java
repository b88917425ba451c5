package org.micropotts.engine.host.wiring;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.output.Output;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.solver.Capabilities;

/**
 * The root of the object graph: all that a run of a scenario needs but its seed.
 *
 * @param capabilities those of the solver
 * @param outputs by key, in order
 */
public record Setup(
        Model model, Solver solver, Capabilities capabilities, Optional<Gel> gel, Map<String, Output> outputs) {
    @Inject
    public Setup {}
}
