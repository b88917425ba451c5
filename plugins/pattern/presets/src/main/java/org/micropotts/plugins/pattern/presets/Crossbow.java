package org.micropotts.plugins.pattern.presets;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: crossbow, width: 30 um}}. */
@Plugin(name = "crossbow", description = "A half ring on a stem, with flat ends.")
public record Crossbow(
        @Param(unit = "um", defaultValue = "30", above = 0, description = "Overall width")
        double width,

        @Param(unit = "um", above = 0, description = "Overall height; by default the width") @Nullable
        Double height,

        @Param(unit = "um", above = 0, description = "Width of the lines; by default 0.17 × width") @Nullable
        Double lineWidth)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        return new LetterT(width, height, lineWidth, 1).region(notes);
    }
}
