package org.micropotts.engine.work.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.fit.observation.Experiment;
import org.micropotts.engine.work.fit.observation.Observation;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.fit.observation.SimulatedModel;
import org.micropotts.engine.work.fit.observation.Target;
import org.micropotts.engine.work.fit.observation.UnusableRun;
import org.micropotts.engine.work.fit.search.Search;
import org.micropotts.engine.work.fit.search.Step;
import org.micropotts.engine.work.fit.uncertainty.Estimates;
import org.micropotts.engine.work.fit.uncertainty.Uncertainty;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.SearchFolder;

/**
 * The outcome of one variant's fit.
 *
 * @param runs the number of simulations that the search took
 */
record FittedVariant(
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
    /** Above this L2, the model explains less than half of the displacement. */
    private static final double POOR = 0.5;

    /** An L2 that is not worth a warning. The fit's own grids leave up to about half of it. */
    private static final double NEGLIGIBLE = 0.002;

    static FittedVariant fit(VariantPlan plan, SearchFolder folder, WorkerPool pool, Progress progress)
            throws IOException {
        Problem problem = Problem.of(plan.experiments());
        SimulatedModel model = new SimulatedModel(plan.name(), plan.experiments(), plan.seed(), folder, pool, progress);
        Search.Result result;
        try {
            result = Search.run(problem, model, plan.replicates());
        } catch (UnusableRun start) {
            throw new InputException(
                    "the fit cannot start from the scenario's values"
                            + (plan.name().isEmpty() ? "" : " in " + plan.name()) + ": " + start.getMessage(),
                    start);
        }
        Step last = result.last();
        // The last step was never run, and may cross into parameters that the model refuses.
        boolean valid = plan.experiments().stream()
                .allMatch(experiment -> reported(experiment, last.end()).isPresent());
        double[] z = valid ? last.end() : last.local().centre();
        Estimates estimates = new Estimates(problem, z, new Uncertainty(last.misfit(), z));
        List<FitResult.Comparison> comparisons = comparisons(plan, last.local(), z);
        double l2 = problem.jointL2(t -> comparisons.get(t).l2());

        Set<String> warnings = new LinkedHashSet<>(warningsOfSearch(result));
        warnings.addAll(estimates.warnings());
        for (Experiment experiment : plan.experiments()) {
            experiment
                    .warningsOf(reported(experiment, z).orElseThrow(), plan.seed(), pool)
                    .forEach(warning -> warnings.add("A run at the fitted values warns: " + warning));
        }
        if (problem.measuresForce()) {
            warningOfResidual(l2, estimates.uncertainty()).ifPresent(warnings::add);
        }
        return new FittedVariant(
                plan.name(),
                l2,
                estimates.parameters(),
                estimates.ratios(),
                List.copyOf(warnings),
                plan.targets().stream()
                        .map(target -> comparisons.get(problem.targets().indexOf(target)))
                        .toList(),
                heading(estimates)
                        + reported(plan.experiments().get(0), z).orElseThrow().yaml(plan.seed()),
                result.converged(),
                model.runs());
    }

    /** The scenario with the values as they are reported. */
    private static Optional<Scenario> reported(Experiment experiment, double[] z) {
        return experiment.at(j -> experiment.unknowns().get(j).rounded(z[j]));
    }

    /** Each target beside its prediction, in the order of the experiments. */
    private static List<FitResult.Comparison> comparisons(VariantPlan plan, LocalModel local, double[] z) {
        Prediction prediction = local.at(z);
        List<FitResult.Comparison> comparisons = new ArrayList<>();
        for (int e = 0; e < plan.experiments().size(); e++) {
            Observation.Shape shape = local.replicates().get(0).shapes().get(e);
            for (Target target : plan.experiments().get(e).targets()) {
                comparisons.add(target.compare(prediction.of(comparisons.size()), shape));
            }
        }
        return comparisons;
    }

    private static List<String> warningsOfSearch(Search.Result result) {
        LocalModel local = result.last().local();
        List<String> warnings = new ArrayList<>();
        if (!result.converged()) {
            warnings.add("The fit did not converge; start it again from the fitted values."
                    + result.obstacle()
                            .map(cause -> " It met parameters without a cell: " + cause)
                            .orElse(""));
        }
        if (local.problem().kind().isNoisy() && result.last().identifiability().hasValley()) {
            warnings.add(
                    "Some parameters nearly make up for each other. With noisy runs they then stay too near their start, and any intervals may be too narrow. Add a target on another pattern, such as a disc, or fit without noise, as solver: contour does.");
        }
        if (!local.replicates().stream().allMatch(Observation::settled)) {
            warnings.add("Some runs at the fitted values had not settled.");
        }
        return warnings;
    }

    private static Optional<String> warningOfResidual(double l2, Uncertainty uncertainty) {
        if (l2 > POOR) {
            return Optional.of(
                    "The model explains less than half of the displacement. Check the pattern, the units and the direction of y, and look at the residual maps.");
        }
        return l2 > NEGLIGIBLE && uncertainty.residualIsSystematic()
                ? Optional.of(
                        "The residual is systematic, so the true values may lie far outside the intervals, which take the model and its fixed parameters as right. Try fitting the adhesion too, which rounds the cell's corners, and check the pattern's size.")
                : Optional.empty();
    }

    /** The comment at the top of the fitted scenario. */
    private static String heading(Estimates estimates) {
        return "# The fitted cell. To predict another pattern, extend this file and give that pattern.\n"
                + estimates.parameters().stream()
                        .filter(value -> !value.determined())
                        .map(value -> "# " + value.name().replaceAll("\\R", " ")
                                + " is not determined: other values fit as well.\n")
                        .collect(Collectors.joining());
    }
}
