package org.micropotts.plugins.pattern.presets;

import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: disc, diameter: 36 um}}. */
@Plugin(name = "disc", description = "A filled circle.")
public record Disc(
        @Param(unit = "um", defaultValue = "30", above = 0, description = "Diameter")
        double diameter) implements Pattern {
    @Override
    public Region region(Notes notes) {
        return Circle.about(0, 0, diameter / 2);
    }
}
