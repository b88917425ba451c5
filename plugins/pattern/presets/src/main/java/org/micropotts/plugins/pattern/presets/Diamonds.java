package org.micropotts.plugins.pattern.presets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Point;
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
        return new Combination(scaled(1), List.of());
    }

    /** The radius of the circle within one diamond. */
    double inradius() {
        return width / 2 * halfHeight() / new Point(width / 2, halfHeight()).length();
    }

    /** The diamonds, each scaled about its own centre. */
    List<Region> scaled(double scale) {
        List<Region> diamonds = new ArrayList<>();
        double pitch = 2 * halfHeight() * (1 - overlap());
        double w = scale * width / 2;
        double h = scale * halfHeight();
        for (int i = 0; i < count; i++) {
            double y = i * pitch;
            diamonds.add(PolygonRegion.of(0, y - h, w, y, 0, y + h, -w, y));
        }
        return diamonds;
    }

    private double halfHeight() {
        return height / 2 / (count - (count - 1) * overlap());
    }

    /** The part of its height that a diamond shares with the next. */
    private double overlap() {
        double overlap = neck == null ? LineWidth.USUAL : neck / width;
        if (overlap >= 1) {
            throw new ParameterException("neck", "expected less than the width");
        }
        return overlap;
    }
}
