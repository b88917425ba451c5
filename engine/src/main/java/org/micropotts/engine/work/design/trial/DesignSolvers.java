package org.micropotts.engine.work.design.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.model.solver.Solvers;

/**
 * Chooses the solvers of a design by their declarations: one without noise for a quick search, and one with noise to
 * check the result.
 *
 * @param uses the features of all variants
 */
public record DesignSolvers(Solvers known, List<Feature.Use> uses) {
    /** The first solver with or without noise that takes all variants. */
    public Optional<Capabilities> taking(boolean noisy) {
        return known.taking(uses).stream()
                .filter(solver -> solver.has(Feature.NOISE) == noisy)
                .findFirst();
    }

    /** Says what the solvers with or without noise lack. */
    public String refusals(boolean noisy) {
        return known.all().stream()
                .filter(solver -> solver.has(Feature.NOISE) == noisy)
                .flatMap(solver -> solver.firstMissing(uses).map(use -> solver.refusal(use.feature())).stream())
                .collect(Collectors.joining("; "));
    }
}
