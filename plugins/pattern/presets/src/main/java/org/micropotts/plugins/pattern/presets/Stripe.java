package org.micropotts.plugins.pattern.presets;

import java.util.Optional;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: stripe, width: 12 um}}. */
@Plugin(name = "stripe", description = "A straight lane along x that has no end.")
public record Stripe(
        @Param(unit = "um", defaultValue = "12", above = 0, description = "Width of the lane")
        double width) implements Pattern {

    @Override
    public Region region(Notes notes) {
        return new Region() {
            @Override
            public boolean contains(double x, double y) {
                return Math.abs(y) <= width / 2 + PolygonRegion.TOLERANCE;
            }

            @Override
            public Optional<Bounds> bounds() {
                return Optional.empty();
            }
        };
    }
}
