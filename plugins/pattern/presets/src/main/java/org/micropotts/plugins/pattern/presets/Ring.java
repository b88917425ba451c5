package org.micropotts.plugins.pattern.presets;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: ring, diameter: 30 um}}. */
@Plugin(name = "ring", description = "A circular line.")
public record Ring(
        @Param(unit = "um", defaultValue = "30", above = 0, description = "Outer diameter")
        double diameter,

        @Param(unit = "um", above = 0, description = "Width of the lines; by default 0.17 × diameter") @Nullable
        Double lineWidth)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        double line = LineWidth.of(lineWidth, diameter, diameter / 2, notes);
        return Combination.of(Circle.about(0, 0, diameter / 2)).without(Circle.about(0, 0, diameter / 2 - line));
    }
}
