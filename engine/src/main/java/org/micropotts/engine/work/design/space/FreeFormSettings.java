package org.micropotts.engine.work.design.space;

import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;

/** The parts of a free form, and its symmetry. */
public record FreeFormSettings(
        @Param(
                defaultValue = "0",
                min = 0,
                max = 12,
                description = "Straight lines with round ends, before symmetry copies them")
        int bars,

        @Param(defaultValue = "0", min = 0, max = 12, description = "Discs, before symmetry copies them")
        int dots,

        @Param(defaultValue = "false", description = "Whether left and right are mirror images")
        boolean mirror,

        @Param(
                defaultValue = "1",
                min = 1,
                max = 12,
                description = "Order of the rotational symmetry, such as 3 for a Y")
        int rotations) {
    public FreeFormSettings {
        if (bars + dots == 0) {
            throw new ParameterException("", "expected at least one of bars and dots, such as {bars: 3}");
        }
    }
}
