package org.micropotts.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.solver.Feature;

/** Finds what a scenario needs of a solver. This takes no pattern and no solver, so that one can be chosen by it. */
public final class UsedFeatures {
    private UsedFeatures() {}

    /** The scenario's own terms come before those of single entries of {@code cells}, which inherit them. */
    public static List<Feature.Use> of(Population cells, RunSettings run) {
        List<Feature.Use> uses = new ArrayList<>();
        if (cells.isColony()) {
            uses.add(new Feature.Use(Feature.SEVERAL_CELLS, "cells"));
        }
        uses.addAll(ofTerms(cells.sharedTerms().newEnergy(), "energy"));
        for (int i = 0; i < cells.kinds().size(); i++) {
            Population.Kind kind = cells.kinds().get(i);
            if (kind.cells().divide() != null) {
                uses.add(new Feature.Use(Feature.DIVISION, "cells." + i + ".divide"));
            }
            if (kind.cells().energy() != null) {
                uses.addAll(ofTerms(kind.terms().newEnergy(), "cells." + i + ".energy"));
            }
        }
        if (run.sweeps() != null) {
            uses.add(new Feature.Use(Feature.TIME, "run.sweeps"));
        }
        // A single cell has no junctions, so its contact terms are never asked.
        uses.removeIf(use -> !cells.isColony() && use.feature() == Feature.CONTACT_TERMS);
        return uses;
    }

    /** The path is that of the energy's section, such as {@code cells.0.energy}. */
    public static List<Feature.Use> ofTerms(Energy energy, String path) {
        List<Feature.Use> uses = new ArrayList<>();
        for (Feature feature : Feature.values()) {
            List<String> keys = feature == Feature.CURVATURE
                    ? energy.contourTerms().readerOfCurvature().stream().toList()
                    : feature.kindOfTerm().map(energy::keysOf).orElse(List.of());
            keys.forEach(key -> uses.add(new Feature.Use(feature, path + "." + key)));
        }
        return uses;
    }
}
