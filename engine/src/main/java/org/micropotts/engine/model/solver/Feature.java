package org.micropotts.engine.model.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.StressTerm;

/** Something that a solver may or may not be able to do. Every solver takes one cell under whole-cell terms. */
public enum Feature {
    SEVERAL_CELLS("several cells"),
    DIVISION("cells that divide"),
    ARC_TERMS("per-arc terms", ArcTerm.class),
    FIELD_TERMS("field terms", FieldTerm.class),
    CONTOUR_TERMS("terms per length of the contour", ContourTerm.class),
    CURVATURE("terms that read the curvature"),
    STRESS_TERMS("directed stresses", StressTerm.class),
    CONTACT_TERMS("contact terms between cells", ContactTerm.class),
    GENERAL_TERMS("general terms", GeneralTerm.class),
    ACTIVE_TERMS("active terms", ActiveTerm.class),
    TIME("a course in time, of a given number of sweeps"),
    /** The seed matters, and results are means with errors. No scenario needs this: without it, the update rule is not used. */
    NOISE("thermal noise, by an update rule");

    private final String description;

    private final @Nullable Class<? extends EnergyTerm> kindOfTerm;

    Feature(String description) {
        this(description, null);
    }

    Feature(String description, @Nullable Class<? extends EnergyTerm> kindOfTerm) {
        this.description = description;
        this.kindOfTerm = kindOfTerm;
    }

    /** The kind of energy term that needs it, if that is what it is. */
    public Optional<Class<? extends EnergyTerm>> kindOfTerm() {
        return Optional.ofNullable(kindOfTerm);
    }

    /** A scenario's use of a feature, with the path of the key that asks for it, such as {@code energy.drug}. */
    public record Use(Feature feature, String path) {}

    /** The words for it in messages and in the manual. */
    public String description() {
        return description;
    }
}
