package org.micropotts.engine.work.design;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.output.DesignResult;
import org.micropotts.api.output.Json;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.design.trial.Assessment;
import org.micropotts.engine.work.design.trial.DesignProblem;
import org.micropotts.engine.work.design.trial.DesignSearch;
import org.micropotts.engine.work.design.trial.Scorer;
import org.micropotts.engine.work.mask.MaskArray;
import org.micropotts.engine.work.mask.MaskFormat;
import org.micropotts.engine.work.mask.Photomask;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.SearchFolder;

/** Carries out a design in its folder: checkpoints, {@code design.json}, the designed scenario, the masks and the outputs. */
public final class DesignJob {
    private static final int FORMAT = 1;
    private static final int CHECKPOINT_FORMAT = 1;

    private DesignJob() {}

    private record Result(
            String title,
            List<String> warnings,
            List<String> notes,
            List<DesignResult.Goal> goals,
            List<Candidate> ranking,
            Optional<Candidate> lattice,
            List<Candidate> sensitivity,
            String scenario)
            implements DesignResult {}

    /**
     * Designs, or goes on with what the folder holds. There is no result if the folder's design is complete already.
     *
     * @param furtherOutputs the names of outputs to write beside the scenario's own
     */
    public static Optional<DesignResult> run(
            DesignPlan plan, List<String> furtherOutputs, ResultFolder folder, int threads, Progress progress)
            throws IOException {
        SearchFolder store = new SearchFolder("design", CHECKPOINT_FORMAT, folder, plan.document(), plan.plugins());
        if (!store.begin()) {
            return Optional.empty();
        }
        DesignProblem problem = plan.problem();
        DesignSearch.Result found;
        Assessment assessment;
        try (WorkerPool pool = new WorkerPool(threads, plan.plugins())) {
            Scorer scorer = new Scorer(problem, store, pool);
            found = new DesignSearch(problem, scorer, store, pool, progress).run();
            progress.report("checking the best", 1);
            assessment = new Assessment(problem, scorer, found, pool);
        }
        ScenarioDocument designed = problem.space()
                .apply(problem.document(), assessment.ranking().get(0).score().point());
        Map<String, Scenario> variants = new LinkedHashMap<>();
        DesignProblem.variants(designed)
                .forEach((name, own) -> variants.put(name, problem.checker().check(own)));
        List<String> warnings = new ArrayList<>(assessment.warnings());
        writeMasks(
                Objects.requireNonNull(variants.get(plan.designedVariant())).model(), plan.array(), folder, warnings);
        DesignResult result = new Result(
                plan.title(),
                warnings,
                plan.notes(),
                assessment.goals(),
                List.copyOf(assessment.ranking()),
                assessment.lattice().map(DesignResult.Candidate.class::cast),
                List.copyOf(assessment.sensitivity()),
                text(designed, variants.values()));
        folder.writeText("designed.yaml", result.scenario());
        store.complete(
                describe(result, assessment, problem, found.trials()),
                plan.outputs(furtherOutputs),
                threads,
                (output, files) -> output.writeDesign(result, files));
        return Optional.of(result);
    }

    private static void writeMasks(Model model, MaskArray array, ResultFolder folder, List<String> warnings)
            throws IOException {
        Photomask mask;
        try {
            mask = new Photomask(model, array, warnings::add);
        } catch (InputException crowded) {
            warnings.add("The mask files hold a single pattern, since " + crowded.getMessage() + ".");
            mask = new Photomask(model, MaskArray.SINGLE, warning -> {});
        }
        for (MaskFormat format : MaskFormat.values()) {
            byte[] content = format.encode(mask, warnings::add);
            folder.write(format.fileName(), out -> out.write(content));
        }
    }

    /** The text of {@code designed.yaml}. It omits keys inherited from a pattern of another type, which would be refused. */
    private static String text(ScenarioDocument designed, Collection<Scenario> variants) {
        Node sections = Trees.withoutLeftovers(
                designed.root(),
                path -> path.matches("outputs\\.[^.]+|variants\\..*")
                        || variants.stream()
                                .anyMatch(scenario ->
                                        Trees.find(scenario.written(), path).isPresent()));
        return "# The designed pattern, with the cell that it was designed for.\n"
                + designed.yaml((Node.Mapping) sections);
    }

    private static Json describe(DesignResult result, Assessment assessment, DesignProblem problem, int trials) {
        Json goals = new Json();
        result.goals().forEach(goal -> goals.put(goal.name(), describe(goal)));
        List<Json> runnersUp = assessment.ranking().stream()
                .skip(1)
                .map(other -> new Json().put("parameters", parameters(other)).put("goals", results(other, result)))
                .toList();
        Optional<Json> onLattice = result.lattice().map(checked -> results(checked, result));
        Json sensitivity = new Json();
        result.sensitivity().forEach(changed -> sensitivity.put(changed.name(), results(changed, result)));
        return new Json()
                .put("format", FORMAT)
                .put("met", assessment.isMet())
                .put("solver", problem.solver().solver())
                .put("trials", trials)
                .put("parameters", parameters(assessment.ranking().get(0)))
                .put("goals", goals)
                .put("runners_up", runnersUp)
                .put("lattice", onLattice.orElse(null))
                .put("sensitivity", sensitivity)
                .put("warnings", result.warnings())
                .put("notes", result.notes());
    }

    private static Json describe(DesignResult.Goal goal) {
        return new Json()
                .put("wanted", goal.wanted())
                .put("reached", goal.reached())
                .put("range", List.of(goal.lowest(), goal.highest()))
                .put("met", goal.met());
    }

    private static Json parameters(Assessment.Finalist finalist) {
        Json parameters = new Json();
        finalist.values()
                .forEach((path, number) -> parameters.put(
                        path, new Json().put("value", number.value()).put("unit", number.unit())));
        return parameters;
    }

    private static Json results(DesignResult.Candidate candidate, DesignResult design) {
        Json results = new Json();
        for (int i = 0; i < design.goals().size(); i++) {
            results.put(design.goals().get(i).name(), candidate.results().get(i));
        }
        return results;
    }
}
