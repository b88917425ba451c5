package org.micropotts.plugins.pattern.presets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

/** Equal diamonds, one above the other, that overlap so far that they join in a neck. */
final class DiamondColumn {
    private final double halfWidth;
    private final double halfHeight;
    private final double pitch;
    private final int count;

    DiamondColumn(double width, double height, int count, @Nullable Double neck) {
        double overlap = neck == null ? LineWidth.USUAL : neck / width;
        if (overlap >= 1) {
            throw new ParameterException("neck", "expected less than the width");
        }
        this.count = count;
        halfWidth = width / 2;
        halfHeight = height / 2 / (count - (count - 1) * overlap);
        pitch = 2 * halfHeight * (1 - overlap);
    }

    double inradius() {
        return halfWidth * halfHeight / new Point(halfWidth, halfHeight).length();
    }

    Region filled() {
        return new Combination(scaled(1), List.of());
    }

    Region hollow(double lineWidth) {
        return new Combination(scaled(1), scaled(1 - lineWidth / inradius()));
    }

    private List<Region> scaled(double scale) {
        List<Region> diamonds = new ArrayList<>();
        double w = scale * halfWidth;
        double h = scale * halfHeight;
        for (int i = 0; i < count; i++) {
            double y = i * pitch;
            diamonds.add(PolygonRegion.of(0, y - h, w, y, 0, y + h, -w, y));
        }
        return diamonds;
    }
}
