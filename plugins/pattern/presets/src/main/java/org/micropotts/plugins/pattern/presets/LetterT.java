package org.micropotts.plugins.pattern.presets;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** The series of Fig. 6 in Albert and Schwarz (2014). Example: {@code pattern: {type: T, width: 29.34 um, curvature: 0.5}}. */
@Plugin(name = "t", description = "A bar on a stem. The bar bends from a T into a crossbow.")
public record LetterT(
        @Param(unit = "um", defaultValue = "30", above = 0, description = "Overall width")
        double width,

        @Param(unit = "um", above = 0, description = "Overall height; by default the width") @Nullable
        Double height,

        @Param(unit = "um", above = 0, description = "Width of the lines; by default 0.17 × width") @Nullable
        Double lineWidth,

        @Param(
                defaultValue = "0",
                min = 0,
                max = 1,
                description = "Bend of the bar, in half turns: 0 is straight, 1 the half ring of a crossbow")
        double curvature)
        implements Pattern {
    private static final double STRAIGHT = 1e-4;

    @Override
    public Region region(Notes notes) {
        double tall = Objects.requireNonNullElse(height, width);
        double line = LineWidth.of(lineWidth, width, Math.min(width / 2, tall), notes);
        if (curvature < STRAIGHT) {
            return Combination.of(
                    PolygonRegion.box(-width / 2, 0, width / 2, line), PolygonRegion.box(-line / 2, 0, line / 2, tall));
        }
        double halfAngle = curvature * Math.PI / 2;
        double radius = width / 2 / StrictMath.sin(halfAngle);
        double depth = radius - (radius - line) * StrictMath.cos(halfAngle);
        if (tall < depth - PolygonRegion.TOLERANCE) {
            throw new ParameterException(
                    "height",
                    String.format(Locale.ROOT, "the bar alone is %.4g µm high: expected at least that", depth));
        }
        // The stem's corners end on the bar's outer edge.
        double stemTop = -Math.sqrt(radius * radius - line * line / 4);
        return Combination.of(
                new Sector(radius - line, radius, halfAngle, false),
                PolygonRegion.box(-line / 2, stemTop, line / 2, tall - radius));
    }
}
