package org.micropotts.plugins.pattern.presets;

import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: dumbbell, island: 38 um, bridge-length: 35 um, bridge-width: 7 um}}. */
@Plugin(name = "dumbbell", description = "Two square islands along x, joined by a bridge.")
public record Dumbbell(
        @Param(unit = "um", defaultValue = "38", above = 0, description = "Side of each island")
        double island,

        @Param(unit = "um", defaultValue = "35", above = 0, description = "Gap between the islands")
        double bridgeLength,

        @Param(
                unit = "um",
                defaultValue = "7",
                min = 0,
                description = "Width of the bridge; 0 leaves the islands apart")
        double bridgeWidth)
        implements Pattern {

    public Dumbbell {
        if (bridgeWidth > island) {
            throw new ParameterException(
                    "bridge-width", "the bridge is wider than the islands; expected at most the value of island");
        }
    }

    @Override
    public Region region(Notes notes) {
        double right = island + bridgeLength;
        Region first = PolygonRegion.box(0, 0, island, island);
        Region second = PolygonRegion.box(right, 0, right + island, island);
        return bridgeWidth == 0
                ? Combination.of(first, second)
                : Combination.of(
                        first,
                        second,
                        PolygonRegion.box(island, (island - bridgeWidth) / 2, right, (island + bridgeWidth) / 2));
    }
}
