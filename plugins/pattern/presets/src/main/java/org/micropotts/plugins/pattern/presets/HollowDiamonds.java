package org.micropotts.plugins.pattern.presets;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** After Fig. 3d in Albert and Schwarz (2014), who give the overall size only. Example: {@code pattern: {type: hollow-diamonds}}. */
@Plugin(
        name = "hollow-diamonds",
        description = "A column of diamonds with the outline of the filled ones, and a hole in each.")
public record HollowDiamonds(
        @Param(unit = "um", defaultValue = "40", above = 0, description = "Overall width")
        double width,

        @Param(unit = "um", defaultValue = "96", above = 0, description = "Overall height")
        double height,

        @Param(defaultValue = "2", min = 1, max = 100, description = "Number of diamonds, one above the other")
        int count,

        @Param(unit = "um", above = 0, description = "Width where two diamonds join; by default 0.17 × width") @Nullable
        Double neck,

        @Param(unit = "um", above = 0, description = "Width of the lines; by default 0.1 × width") @Nullable
        Double lineWidth)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        Diamonds filled = new Diamonds(width, height, count, neck);
        double line = LineWidth.of(lineWidth, 0.1, width, filled.inradius(), notes);
        return new Combination(filled.scaled(1), filled.scaled(1 - line / filled.inradius()));
    }
}
