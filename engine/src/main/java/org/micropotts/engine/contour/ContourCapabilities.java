package org.micropotts.engine.contour;

import java.util.EnumSet;
import java.util.Map;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;

/** What the contour solver can do. */
public final class ContourCapabilities {
    public static final Capabilities DECLARED = new Capabilities(
            "contour",
            EnumSet.of(
                    Feature.ARC_TERMS,
                    Feature.FIELD_TERMS,
                    Feature.CONTOUR_TERMS,
                    Feature.CURVATURE,
                    Feature.STRESS_TERMS,
                    Feature.TIME),
            Map.of(
                    Feature.GENERAL_TERMS,
                            "they are written for the sites of a lattice, unlike whole-cell, per-arc and field terms",
                    Feature.ACTIVE_TERMS, "they bias the flips of a lattice, and it finds resting cells only"));

    private ContourCapabilities() {}
}
