package org.micropotts.engine.model.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A solver's declaration of what it can do. It must be able to combine any of its features.
 *
 * @param solver its name in scenarios
 * @param reasons why it lacks a feature, where there is more to say than that it does; refusals quote these
 */
public record Capabilities(String solver, Set<Feature> features, Map<Feature, String> reasons) {
    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** The first of a scenario's features that this solver lacks; nothing if it takes the scenario. */
    public Optional<Feature.Use> firstMissing(List<Feature.Use> uses) {
        return uses.stream().filter(use -> !has(use.feature())).findFirst();
    }

    /** Says that the solver lacks a feature, and why. */
    public String refusal(Feature feature) {
        String reason = reasons.get(feature);
        return "the " + solver + " solver does not take " + feature.description()
                + (reason == null ? "" : ", as " + reason);
    }
}
