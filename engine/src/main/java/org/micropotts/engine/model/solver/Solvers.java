package org.micropotts.engine.model.solver;

import java.util.List;
import java.util.StringJoiner;
import org.micropotts.api.ParameterException;

/** The declarations of all solvers. */
public record Solvers(List<Capabilities> all) {
    /** Those that have all of a scenario's features. */
    public List<Capabilities> taking(List<Feature.Use> uses) {
        return all.stream()
                .filter(solver -> solver.firstMissing(uses).isEmpty())
                .toList();
    }

    /**
     * Refuses a scenario that needs more than its solver can do.
     *
     * @throws ParameterException at the first such feature, naming a solver that takes the whole scenario, or else what
     *     each of the others lacks
     */
    public void require(Capabilities chosen, List<Feature.Use> uses) {
        chosen.firstMissing(uses).ifPresent(missing -> {
            throw new ParameterException(
                    missing.path(), chosen.refusal(missing.feature()) + "; " + remedy(chosen, uses));
        });
    }

    private String remedy(Capabilities chosen, List<Feature.Use> uses) {
        List<Capabilities> able = taking(uses);
        if (!able.isEmpty()) {
            return "use solver: " + able.get(0).solver();
        }
        StringJoiner remedy = new StringJoiner(", and ", "no solver takes this scenario: ", "");
        for (Capabilities other : all) {
            if (!other.solver().equals(chosen.solver())) {
                Feature.Use missing = other.firstMissing(uses).orElseThrow();
                remedy.add(other.solver() + " does not take "
                        + missing.feature().description() + " (" + missing.path() + ")");
            }
        }
        return remedy.toString();
    }
}
