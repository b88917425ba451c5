package org.micropotts.engine.model.solver;

/** Something that a solver may or may not be able to do. Every solver takes one cell under whole-cell terms. */
public enum Feature {
    SEVERAL_CELLS("several cells"),
    DIVISION("cells that divide"),
    ARC_TERMS("per-arc terms"),
    FIELD_TERMS("field terms"),
    CONTOUR_TERMS("terms per length of the contour"),
    CURVATURE("terms that read the curvature"),
    STRESS_TERMS("directed stresses"),
    CONTACT_TERMS("contact terms between cells"),
    GENERAL_TERMS("general terms"),
    ACTIVE_TERMS("active terms"),
    TIME("a course in time, of a given number of sweeps"),
    /** The seed matters, and results are means with errors. No scenario needs this: without it, the update rule is not used. */
    NOISE("thermal noise, by an update rule");

    private final String description;

    Feature(String description) {
        this.description = description;
    }

    /** A scenario's use of a feature, with the path of the key that asks for it, such as {@code energy.drug}. */
    public record Use(Feature feature, String path) {}

    /** The words for it in messages and in the manual. */
    public String description() {
        return description;
    }
}
