package org.micropotts.engine.work.fit.simulation;

import java.util.List;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.work.fit.measurement.FieldTarget;
import org.micropotts.engine.work.fit.measurement.Target;
import org.micropotts.engine.work.search.Unknown;

/**
 * The fit of one variant.
 *
 * @param name empty if the scenario has no variants
 * @param asListed the targets in the scenario's order, whereas {@link #targets()} goes by experiment
 * @param replicates the runs of each experiment that are averaged
 */
public record Problem(
        String name,
        List<Unknown> unknowns,
        List<Experiment> experiments,
        List<Target> asListed,
        int replicates,
        long seed) {
    public ScenarioChecker checker() {
        return experiments.get(0).checker();
    }

    public List<Target> targets() {
        return experiments.stream()
                .flatMap(experiment -> experiment.targets().stream())
                .toList();
    }

    public boolean needsRuns() {
        return experiments.stream().anyMatch(Experiment::needsRun);
    }

    /** Whether runs with other seeds give other predictions. */
    public boolean isNoisy() {
        return experiments.stream()
                .anyMatch(experiment ->
                        experiment.needsRun() && experiment.start().model().isRandom());
    }

    /** Whether it needs runs, and these have no noise to hide small errors. */
    public boolean isExact() {
        return needsRuns() && !isNoisy();
    }

    public boolean hasFields() {
        return targets().stream().anyMatch(FieldTarget.class::isInstance);
    }

    /** The factor of a target's squared residuals. With weights of 1, the targets of a kind sum to their joint L2. */
    public double factor(Target target) {
        return target.weight()
                / targets().stream()
                        .filter(other -> other.getClass() == target.getClass())
                        .mapToDouble(Target::norm)
                        .sum();
    }

    public double[] start() {
        return unknowns.stream()
                .mapToDouble(unknown -> unknown.z(unknown.start()))
                .toArray();
    }
}
