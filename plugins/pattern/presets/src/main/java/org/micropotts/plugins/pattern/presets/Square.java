package org.micropotts.plugins.pattern.presets;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: square, width: 30 um}}. */
@Plugin(name = "square", description = "A filled square, or a rectangle if a height is given.")
public record Square(
        @Param(unit = "um", defaultValue = "30", above = 0, description = "Overall width")
        double width,

        @Param(unit = "um", above = 0, description = "Overall height; by default the width") @Nullable
        Double height)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        return PolygonRegion.box(0, 0, width, Objects.requireNonNullElse(height, width));
    }
}
