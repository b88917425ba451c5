package org.micropotts.engine.work.design.trial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.work.design.goal.Goal;
import org.micropotts.engine.work.design.space.DesignSpace;
import org.micropotts.engine.work.study.Variant;

/**
 * What a design searches for, and with which means.
 *
 * @param document the scenario with its solver and variants, and without the section {@code design}
 * @param references the variants that keep a pattern of their own, for comparison
 * @param solver the one that the search uses
 * @param solvers those that could run the scenario
 * @param starts the number of places from which a cell has to spread; with noise, each is a replicate
 * @param trials the number of designs that may be tried
 * @param coarsestResolution in µm, the coarsest that still resolves the thinnest line and the starting cell
 */
public record DesignProblem(
        ScenarioDocument document,
        ScenarioChecker checker,
        DesignSpace space,
        List<Goal> goals,
        Set<String> references,
        Capabilities solver,
        DesignSolvers solvers,
        int starts,
        int trials,
        double coarsestResolution,
        long seed) {

    /** Whether cells are simulated with noise, as on the lattice. */
    public boolean noisy() {
        return solver.has(Feature.NOISE);
    }

    /** The scenario of each variant, by its name. */
    public static Map<String, ScenarioDocument> variants(ScenarioDocument document) {
        Faults faults = new Faults();
        Map<String, ScenarioDocument> variants = new LinkedHashMap<>();
        Variant.read(document, document.without("variants"), faults)
                .forEach(variant -> variants.put(variant.name(), variant.document()));
        faults.throwIfAny();
        return variants;
    }

    /** The scenario of each variant under a design, without the gel unless a goal needs it, since solving that is slow. */
    Map<String, ScenarioDocument> variants(List<Double> point) {
        boolean needsGel =
                goals.stream().anyMatch(goal -> Names.folded(goal.name()).contains(Names.folded(Gauge.STRAIN_ENERGY)));
        Map<String, ScenarioDocument> variants = variants(space.apply(document, point));
        variants.replaceAll((name, own) -> needsGel ? own.without("outputs") : own.without("outputs", "gel"));
        return variants;
    }
}
