package org.micropotts.engine.work.fit.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.work.fit.measurement.FieldTarget;
import org.micropotts.engine.work.fit.measurement.Target;
import org.micropotts.engine.work.fit.simulation.Experiment;
import org.micropotts.engine.work.fit.simulation.Observation;
import org.micropotts.engine.work.fit.simulation.Observer;
import org.micropotts.engine.work.fit.simulation.Problem;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.Unknown;

/**
 * The outcome of one search.
 *
 * @param runs the number of simulations that the search took
 */
public record FittedVariant(
        String name,
        double l2,
        List<FitResult.Value> parameters,
        List<FitResult.Value> ratios,
        List<String> warnings,
        List<FitResult.Comparison> comparisons,
        String scenario,
        boolean converged,
        int runs)
        implements FitResult.Variant {
    /** Above this, the model explains less than half of the displacement. */
    private static final double POOR = 0.5;

    /** The fit's own grids leave up to about half of this. */
    private static final double NEGLIGIBLE = 0.002;

    public static FittedVariant of(Problem problem, Observer runs, WorkerPool pool) throws IOException {
        Search search = new Search(problem, runs);
        Search.End end = search.run();
        List<Unknown> unknowns = problem.unknowns();
        // The last step was never run, and may cross into parameters that the model refuses.
        double[] z = problem.experiments().get(0).validAt(unknowns, end.z).isPresent()
                ? end.z
                : end.step.misfit.local.centre;
        Uncertainty uncertainty = new Uncertainty(end.step, z);
        List<FitResult.Value> parameters = IntStream.range(0, z.length)
                .<FitResult.Value>mapToObj(j -> FittedValue.of(unknowns, j, z, uncertainty))
                .toList();
        boolean scaleIsFree = end.step.freeScale.isPresent();
        LocalModel local = end.step.misfit.local;
        List<FitResult.Comparison> comparisons = comparisons(local, z);
        double l2 = jointL2(problem, comparisons);
        List<String> warnings = new ArrayList<>();
        if (!search.converged()) {
            warnings.add("The fit did not converge; start it again from the fitted values."
                    + search.obstacle()
                            .map(cause -> " It met parameters without a cell: " + cause)
                            .orElse(""));
        }
        if (scaleIsFree) {
            warnings.add(
                    "Shapes stay the same when all forces grow alike, so they fix only ratios such as λs/σ and EA/σ. Add a displacement field, or hold one tension fixed.");
        }
        IntStream.range(0, z.length)
                .forEach(j -> caveat(unknowns.get(j), parameters.get(j), z[j], scaleIsFree)
                        .ifPresent(warnings::add));
        if (problem.isNoisy() && end.step.hasValley) {
            warnings.add(
                    "Some parameters nearly make up for each other. On the lattice they then stay too near their start, and any intervals may be too narrow. Add a target on another pattern, such as a disc, or try solver: contour.");
        }
        if (local.replicates.stream()
                .flatMap(answer -> answer.byExperiment().stream())
                .anyMatch(observation -> !observation.settled())) {
            warnings.add("Some runs at the fitted values had not settled.");
        }
        for (Experiment experiment : problem.experiments()) {
            experiment.warningsAt(unknowns, z, problem.seed(), pool).stream()
                    .filter(warning -> !warnings.contains(warning))
                    .forEach(warnings::add);
        }
        if (problem.hasFields() && l2 > POOR) {
            warnings.add(
                    "The model explains less than half of the displacement. Check the pattern, the units and the direction of y, and look at the residual maps.");
        } else if (problem.hasFields() && l2 > NEGLIGIBLE && uncertainty.residualIsSystematic()) {
            warnings.add(
                    "The residual is systematic, so the true values may lie far outside the intervals, which take the model and its fixed parameters as right. Try fitting the adhesion too, which rounds the cell's corners, and check the pattern's size.");
        }
        return new FittedVariant(
                problem.name(),
                l2,
                parameters,
                scaleIsFree ? FittedValue.ratios(unknowns, z, uncertainty) : List.of(),
                warnings,
                problem.asListed().stream()
                        .map(target -> comparisons.get(problem.targets().indexOf(target)))
                        .toList(),
                scenarioAt(problem, z, parameters),
                search.converged(),
                runs.count());
    }

    private static Optional<String> caveat(Unknown unknown, FitResult.Value value, double z, boolean scaleIsFree) {
        boolean low = z - unknown.z(unknown.lower()) < 0.02;
        Optional<String> bound = low || unknown.z(unknown.upper()) - z < 0.02
                ? Optional.of(
                        " ended at its " + (low ? "lower" : "upper") + " bound; the best value may lie beyond it.")
                : Optional.empty();
        if (value.determined()) {
            return bound.map(text -> unknown.path() + text);
        }
        if (scaleIsFree && unknown.isForce()) {
            return Optional.empty();
        }
        return Optional.of(unknown.path() + " is not determined by these measurements, within its bounds."
                + bound.map(text -> " It" + text).orElse(""));
    }

    private static List<FitResult.Comparison> comparisons(LocalModel local, double[] z) {
        List<FitResult.Comparison> comparisons = new ArrayList<>();
        for (int e = 0; e < local.problem.experiments().size(); e++) {
            Observation first = local.replicates.get(0).byExperiment().get(e);
            for (Target target : local.problem.experiments().get(e).targets()) {
                comparisons.add(
                        target.compare(local.prediction(comparisons.size(), z), first.outline(), first.pattern()));
            }
        }
        return comparisons;
    }

    private static double jointL2(Problem problem, List<FitResult.Comparison> comparisons) {
        List<Target> targets = problem.targets();
        int[] counted = IntStream.range(0, targets.size())
                .filter(t -> !problem.hasFields() || targets.get(t) instanceof FieldTarget)
                .toArray();
        IntToDoubleFunction share = t -> problem.hasFields() ? targets.get(t).norm() : 1;
        return Arrays.stream(counted)
                        .mapToDouble(
                                t -> share.applyAsDouble(t) * comparisons.get(t).l2())
                        .sum()
                / Arrays.stream(counted).mapToDouble(share).sum();
    }

    private static String scenarioAt(Problem problem, double[] z, List<FitResult.Value> parameters) {

        String open = parameters.stream()
                .filter(value -> !value.determined())
                .map(value ->
                        "# " + value.name().replaceAll("\\R", " ") + " is not determined: other values fit as well.\n")
                .collect(Collectors.joining());
        return "# The fitted cell. To predict another pattern, extend this file and give that pattern.\n" + open
                + problem.experiments().get(0).at(problem.unknowns(), z).yaml(problem.seed());
    }
}
