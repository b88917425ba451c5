package org.micropotts.engine.model.settings;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;

/** The {@code solver} section of a scenario. */
public record SolverSettings(
        @Param(
                defaultValue = "potts",
                description = "potts for the lattice, or contour for its limit without spacing and temperature")
        Type type,

        @Param(
                unit = "um",
                min = 0.01,
                max = 5,
                description = "Length of the contour solver's edges; by default 0.25 um")
        @Nullable
        Double resolution) {
    /** Those of a scenario without the section. */
    public static final SolverSettings DEFAULT = new SolverSettings(Type.POTTS, null);

    /** The solvers. */
    public enum Type {
        POTTS,
        CONTOUR
    }

    public SolverSettings {
        if (type == Type.POTTS && resolution != null) {
            throw new ParameterException(
                    "resolution", "this belongs to type: contour; the resolution of potts is lattice.spacing");
        }
    }

    /** The resolution in µm. */
    public double edgeLength() {
        return resolution == null ? 0.25 : resolution;
    }
}
