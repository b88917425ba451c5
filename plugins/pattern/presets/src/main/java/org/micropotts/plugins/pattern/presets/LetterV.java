package org.micropotts.plugins.pattern.presets;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** After Fig. 3a in Albert and Schwarz (2014): the defaults leave a span of 33 µm. Example: {@code pattern: {type: V}}. */
@Plugin(name = "v", description = "Two sides of an equilateral triangle, open at the top.")
public record LetterV(
        @Param(unit = "um", defaultValue = "46", above = 0, description = "Side of the triangle")
        double width,

        @Param(
                unit = "um",
                above = 0,
                description =
                        "Width of the arms, taken inwards; by default 5.63 µm for a side of 46 µm, and in proportion")
        @Nullable
        Double lineWidth)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        double tall = width * Math.sqrt(3) / 2;
        double line = LineWidth.of(lineWidth, 5.63 / 46, width, tall / 2, notes);
        double gap = width - 4 * line / Math.sqrt(3);
        notes.derived("gap", gap, "um");
        return PolygonRegion.of(-width / 2, 0, -gap / 2, 0, 0, tall - 2 * line, gap / 2, 0, width / 2, 0, 0, tall);
    }
}
