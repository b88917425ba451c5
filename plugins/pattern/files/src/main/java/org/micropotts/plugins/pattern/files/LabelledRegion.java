package org.micropotts.plugins.pattern.files;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Region;

/** A region of several cells. Their own regions are built only if they are asked for. */
public record LabelledRegion(Region whole, Map<Integer, Supplier<Region>> cells) implements Region {
    @Override
    public boolean contains(double x, double y) {
        return whole.contains(x, y);
    }

    @Override
    public Optional<Bounds> bounds() {
        return whole.bounds();
    }

    @Override
    public Map<Integer, Region> labels() {
        Map<Integer, Region> regions = new TreeMap<>();
        cells.forEach((label, cell) -> regions.put(label, cell.get()));
        return Collections.unmodifiableMap(regions);
    }
}
