package org.micropotts.plugins.pattern.presets;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: triangle, width: 40 um}}. */
@Plugin(name = "triangle", description = "A filled triangle that points upwards.")
public record Triangle(
        @Param(unit = "um", defaultValue = "40", above = 0, description = "Length of the base")
        double width,

        @Param(unit = "um", above = 0, description = "Height; by default that of an equilateral triangle") @Nullable
        Double height)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        return PolygonRegion.of(
                0, 0, width / 2, -Objects.requireNonNullElse(height, width * Math.sqrt(3) / 2), width, 0);
    }
}
