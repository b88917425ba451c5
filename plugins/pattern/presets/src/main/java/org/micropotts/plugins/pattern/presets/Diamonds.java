package org.micropotts.plugins.pattern.presets;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** After Fig. 3c in Albert and Schwarz (2014), who give the overall size only. Example: {@code pattern: {type: diamonds}}. */
@Plugin(name = "diamonds", description = "A column of filled diamonds whose tips overlap.")
public record Diamonds(
        @Param(unit = "um", defaultValue = "40", above = 0, description = "Overall width")
        double width,

        @Param(unit = "um", defaultValue = "96", above = 0, description = "Overall height")
        double height,

        @Param(defaultValue = "2", min = 1, max = 100, description = "Number of diamonds, one above the other")
        int count,

        @Param(unit = "um", above = 0, description = "Width where two diamonds join; by default 0.17 × width") @Nullable
        Double neck)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        return new DiamondColumn(width, height, count, neck).filled();
    }
}
