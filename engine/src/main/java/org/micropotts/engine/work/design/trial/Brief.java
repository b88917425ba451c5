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
import org.micropotts.engine.work.design.goal.Goal;
import org.micropotts.engine.work.design.space.Space;
import org.micropotts.engine.work.study.Variant;

/**
 * All that a design's search needs to know.
 *
 * @param document the scenario with its solver and variants, and without the design
 * @param references the variants that have a pattern of their own
 * @param onLattice whether cells are simulated on the lattice, and so have noise
 * @param starts the number of places from which a cell has to spread; on the lattice, each is a replicate
 * @param trials the number of designs that may be tried
 * @param coarsest in µm, the resolution that the thinnest line and the starting cell need
 */
public record Brief(
        ScenarioDocument document,
        ScenarioChecker checker,
        Space space,
        List<Goal> goals,
        Set<String> references,
        boolean onLattice,
        int starts,
        int trials,
        double coarsest,
        long seed) {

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
