package org.micropotts.engine.work.fit.misfit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.micropotts.engine.work.fit.observation.Experiment;
import org.micropotts.engine.work.fit.observation.FreeScale;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.fit.observation.Target;
import org.micropotts.engine.work.search.Unknown;

/**
 * What is fitted to what.
 *
 * @param targets in the order of a {@link Prediction}
 * @param scaleIsFree whether all forces can grow by one factor without changing any prediction
 */
public record Problem(List<Unknown> unknowns, List<Target> targets, PredictionKind kind, boolean scaleIsFree) {
    /** The problem of experiments that share their unknowns. */
    public static Problem of(List<Experiment> experiments) {
        List<Target> targets = experiments.stream()
                .flatMap(experiment -> experiment.targets().stream())
                .toList();
        return new Problem(
                experiments.get(0).unknowns(),
                targets,
                PredictionKind.of(experiments),
                targets.stream().noneMatch(Target::measuresForce) && FreeScale.isPossible(experiments.get(0)));
    }

    public boolean measuresForce() {
        return targets.stream().anyMatch(Target::measuresForce);
    }

    /** The factor of a target's squared residuals. With weights of 1, the targets of a kind sum to their joint L2. */
    double factor(Target target) {
        return target.weight()
                / targets.stream()
                        .filter(other -> other.getClass() == target.getClass())
                        .mapToDouble(Target::norm)
                        .sum();
    }

    /** The L2 that is reported, from that of each target: over all displacements together, or else the mean of the shapes'. */
    public double jointL2(IntToDoubleFunction l2) {
        double[] shares = targets.stream()
                .mapToDouble(target -> !measuresForce() ? 1 : target.measuresForce() ? target.norm() : 0)
                .toArray();
        return IntStream.range(0, shares.length)
                        .mapToDouble(t -> shares[t] * l2.applyAsDouble(t))
                        .sum()
                / Arrays.stream(shares).sum();
    }

    /** The nearest z within the bounds. */
    public double[] clamp(double[] z) {
        return IntStream.range(0, z.length)
                .mapToDouble(j -> unknowns.get(j).clamp(z[j]))
                .toArray();
    }

    /** The z at which the search starts. */
    public double[] start() {
        return unknowns.stream()
                .mapToDouble(unknown -> unknown.z(unknown.start()))
                .toArray();
    }
}
