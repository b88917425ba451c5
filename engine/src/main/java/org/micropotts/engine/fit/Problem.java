package org.micropotts.engine.fit;

import java.util.List;
import org.micropotts.engine.scenario.ScenarioChecker;

/**
 * The fit of one variant.
 *
 * @param name empty if the scenario has no variants
 * @param asListed the targets in the scenario's order, whereas {@link #targets()} goes by experiment
 * @param replicates the runs of each experiment that are averaged
 */
record Problem(
        String name,
        List<Unknown> unknowns,
        List<Experiment> experiments,
        List<Target> asListed,
        int replicates,
        long seed) {
    ScenarioChecker checker() {
        return experiments.get(0).checker();
    }

    List<Target> targets() {
        return experiments.stream()
                .flatMap(experiment -> experiment.targets().stream())
                .toList();
    }

    boolean needsRuns() {
        return experiments.stream().anyMatch(Experiment::needsRun);
    }

    boolean hasFields() {
        return targets().stream().anyMatch(FieldTarget.class::isInstance);
    }

    /** The factor of a target's squared residuals. With weights of 1, the targets of a kind sum to their joint L2. */
    double factor(Target target) {
        return target.weight()
                / targets().stream()
                        .filter(other -> other.getClass() == target.getClass())
                        .mapToDouble(Target::norm)
                        .sum();
    }

    double[] start() {
        return unknowns.stream()
                .mapToDouble(unknown -> unknown.z(unknown.start()))
                .toArray();
    }
}
