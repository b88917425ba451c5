package org.micropotts.plugins.pattern.presets;

import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Region;

/** What lies in one of the added regions and in none of the removed. Its bounds are those of the added ones. */
record Combination(List<Region> added, List<Region> removed) implements Region {
    static Combination of(Region... parts) {
        return new Combination(List.of(parts), List.of());
    }

    Combination without(Region hole) {
        return new Combination(List.of(this), List.of(hole));
    }

    @Override
    public boolean contains(double x, double y) {
        return anyContains(added, x, y) && !anyContains(removed, x, y);
    }

    private static boolean anyContains(List<Region> regions, double x, double y) {
        // An iterator for each site of the lattice would be felt at start-up.
        for (int i = 0; i < regions.size(); i++) {
            if (regions.get(i).contains(x, y)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Optional<Bounds> bounds() {
        Bounds all = added.get(0).bounds().orElseThrow();
        for (Region region : added) {
            all = all.union(region.bounds().orElseThrow());
        }
        return Optional.of(all);
    }
}
