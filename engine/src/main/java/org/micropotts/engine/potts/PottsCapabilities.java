package org.micropotts.engine.potts;

import java.util.EnumSet;
import java.util.Map;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;

/** What the lattice solver can do. */
public final class PottsCapabilities {
    public static final Capabilities DECLARED = new Capabilities(
            "potts",
            EnumSet.of(
                    Feature.SEVERAL_CELLS,
                    Feature.DIVISION,
                    Feature.ARC_TERMS,
                    Feature.FIELD_TERMS,
                    Feature.CONTOUR_TERMS,
                    Feature.STRESS_TERMS,
                    Feature.CONTACT_TERMS,
                    Feature.GENERAL_TERMS,
                    Feature.ACTIVE_TERMS,
                    Feature.TIME,
                    Feature.NOISE),
            Map.of(Feature.CURVATURE, "the curvature of a lattice's contour is mostly noise"));

    private PottsCapabilities() {}
}
