package org.micropotts.engine.model.cells;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.geometry.BitMask;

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
        InputFile from,

        @Param(
                description =
                        "Whether to start as the pattern's convex hull, across its gaps, in place of the round cell")
        @Nullable
        Boolean cover) {
    public CellSettings {
        if (from != null && Boolean.TRUE.equals(cover)) {
            throw new ParameterException("cover", "give either cover or from");
        }
    }

    /** Those of a round cell. */
    public CellSettings(double diameter, Position position) {
        this(diameter, position, null, null);
    }

    /** Reads the cell of {@code from}. */
    Optional<BitMask> saved() {
        return Optional.ofNullable(from).map(SavedCell::read);
    }
}
