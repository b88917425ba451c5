package org.micropotts.plugins.pattern.presets;

import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: pacman, diameter: 36 um, opening: 90}}. */
@Plugin(name = "pacman", description = "A disc that lacks a wedge at the top.")
public record Pacman(
        @Param(unit = "um", defaultValue = "30", above = 0, description = "Diameter")
        double diameter,

        @Param(unit = "deg", defaultValue = "90", above = 0, max = 180, description = "Angle of the missing wedge")
        double opening)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        return new Sector(0, diameter / 2, Math.PI - Math.toRadians(opening) / 2, true);
    }
}
