package org.micropotts.engine.model;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Param;

/** The {@code cell} section of a scenario. */
public record CellSettings(
        @Param(unit = "um", defaultValue = "10", above = 0, description = "Diameter of the round cell at the start")
        double diameter,

        @Param(
                unit = "um",
                defaultValue = "auto",
                description = "Its centre: [x, y], random, or auto for a good spot on the pattern")
        Position position,

        @Param(description = "The results of an earlier run, whose last cell is the start in place of the round one")
        @Nullable
        InputFile from) {

    /** Those of a round cell. */
    public CellSettings(double diameter, Position position) {
        this(diameter, position, null);
    }
}
