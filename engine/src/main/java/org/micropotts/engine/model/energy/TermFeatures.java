package org.micropotts.engine.model.energy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.solver.Feature;

/** Finds what the terms of an energy need of a solver. */
public final class TermFeatures {
    /** In 1/µm: tighter than any curve of a cell. */
    private static final double TIGHT_CURVE = 2;

    private TermFeatures() {}

    /** The path is that of the energy's section, such as {@code cells.0.energy}. */
    public static List<Feature.Use> of(Energy energy, String path) {
        List<Feature.Use> uses = new ArrayList<>();
        BiConsumer<Feature, Collection<String>> add =
                (feature, names) -> names.forEach(name -> uses.add(new Feature.Use(feature, path + "." + name)));
        add.accept(Feature.ACTIVE_TERMS, energy.activeTerms().keySet());
        add.accept(Feature.GENERAL_TERMS, energy.generalTerms().names());
        add.accept(Feature.CONTACT_TERMS, energy.contactNames());
        add.accept(
                Feature.FIELD_TERMS,
                energy.names().stream().filter(energy::isField).toList());
        add.accept(Feature.CONTOUR_TERMS, energy.contourTerms().names());
        if (energy.contourTerms().readCurvature()) {
            uses.add(new Feature.Use(
                    Feature.CURVATURE,
                    readerOfCurvature(energy.contourTerms())
                            .map(name -> path + "." + name)
                            .orElse(path)));
        }
        if (energy.hasArcTerms()) {
            uses.add(new Feature.Use(Feature.ARC_TERMS, path));
        }
        if (!energy.fibreStress().equals(FibreStress.NONE)) {
            uses.add(new Feature.Use(Feature.STRESS_TERMS, path));
        }
        return uses;
    }

    /** The only term, or else the first whose energy differs between a straight contour and a curved one. */
    private static Optional<String> readerOfCurvature(ContourTerms terms) {
        Point at = new Point(5, 0);
        return terms.names().stream()
                .filter(name -> terms.names().size() == 1
                        || terms.excessOf(name, 1, 0, at, true) != terms.excessOf(name, 1, TIGHT_CURVE, at, true))
                .findFirst();
    }
}
