package org.micropotts.plugins.pattern.presets;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: H, width: 30 um}}. */
@Plugin(name = "h", description = "Two upright bars, joined in the middle.")
public record LetterH(
        @Param(unit = "um", defaultValue = "30", above = 0, description = "Overall width")
        double width,

        @Param(unit = "um", above = 0, description = "Overall height; by default the width") @Nullable
        Double height,

        @Param(unit = "um", above = 0, description = "Width of the lines; by default 0.17 × width") @Nullable
        Double lineWidth)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        double tall = Objects.requireNonNullElse(height, width);
        double line = LineWidth.of(lineWidth, width, Math.min(width / 2, tall), notes);
        return Combination.of(
                PolygonRegion.box(0, 0, line, tall),
                PolygonRegion.box(width - line, 0, width, tall),
                PolygonRegion.box(0, (tall - line) / 2, width, (tall + line) / 2));
    }
}
