package org.micropotts.plugins.pattern.presets;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: dots, columns: 4, rows: 4, spacing: 8 um, diameter: 4 um}}. */
@Plugin(
        name = "dots",
        description = "A square array of round dots. A cell does not reach across gaps, so start it with cell.cover.")
public record Dots(
        @Param(defaultValue = "4", min = 1, max = 10000, description = "Dots along x")
        int columns,

        @Param(min = 1, max = 10000, description = "Dots along y; by default as many as along x") @Nullable
        Integer rows,

        @Param(unit = "um", defaultValue = "6", above = 0, description = "Distance between centres")
        double spacing,

        @Param(unit = "um", defaultValue = "4", above = 0, description = "Diameter of a dot")
        double diameter)
        implements Pattern {
    @Override
    public Region region(Notes notes) {
        return new Array(columns, Objects.requireNonNullElse(rows, columns), spacing, diameter / 2);
    }

    private record Array(int columns, int rows, double spacing, double radius) implements Region {
        @Override
        public boolean contains(double x, double y) {
            double dx = x - nearest(x, columns);
            double dy = y - nearest(y, rows);
            return Math.sqrt(dx * dx + dy * dy) <= radius + PolygonRegion.TOLERANCE;
        }

        private double nearest(double position, int count) {
            return spacing * Math.max(0, Math.min(count - 1, Math.rint(position / spacing)));
        }

        @Override
        public Optional<Bounds> bounds() {
            return Optional.of(new Bounds(0, 0, (columns - 1) * spacing, (rows - 1) * spacing).grown(radius));
        }
    }
}
