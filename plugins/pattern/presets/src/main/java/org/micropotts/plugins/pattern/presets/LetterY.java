package org.micropotts.plugins.pattern.presets;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: Y, width: 30 um}}. */
@Plugin(name = "y", description = "Three equal arms at 120°, one of which points down.")
public record LetterY(
        @Param(unit = "um", defaultValue = "30", above = 0, description = "Overall width")
        double width,

        @Param(unit = "um", above = 0, description = "Width of the lines; by default 0.17 × width") @Nullable
        Double lineWidth)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        double line = LineWidth.of(lineWidth, width, width / 2, notes);
        Point arm = new Point(0, (width - line / 2) / Math.sqrt(3));
        Point centre = new Point(0, 0);
        return Combination.of(
                PolygonRegion.bar(centre, arm, line),
                PolygonRegion.bar(centre, arm.rotated(2 * Math.PI / 3), line),
                PolygonRegion.bar(centre, arm.rotated(-2 * Math.PI / 3), line));
    }
}
