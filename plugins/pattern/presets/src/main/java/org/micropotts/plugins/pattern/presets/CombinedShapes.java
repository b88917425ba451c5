package org.micropotts.plugins.pattern.presets;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/**
 * Example: {@code pattern: {type: shapes, add: [{circle: {radius: 15}}], subtract: [{polygon: [[0, 0], [20, -9], [20, 9]]}]}}.
 */
@Plugin(name = "shapes", description = "Polygons, circles, rectangles and thick lines, which keep their coordinates.")
public record CombinedShapes(
        @Param(description = "The adhesive shapes") List<ShapeEntry> add,

        @Param(defaultValue = "[]", description = "Shapes that are cut out of them")
        List<ShapeEntry> subtract)
        implements Pattern {

    public CombinedShapes {
        if (add.isEmpty()) {
            throw new ParameterException("add", "expected at least one shape, such as {circle: {radius: 15}}");
        }
        if (subtract.stream().anyMatch(entry -> entry.ligand() != null)) {
            throw new ParameterException("subtract", "a shape that is cut out has no ligand; put it under add");
        }
    }

    @Override
    public Region region(Notes notes) {
        List<Region> added = add.stream().map(ShapeEntry::region).toList();
        List<Region> removed = subtract.stream().map(ShapeEntry::region).toList();
        for (int i = 0; i < removed.size(); i++) {
            Bounds cut = removed.get(i).bounds().orElseThrow();
            if (added.stream().noneMatch(shape -> overlap(shape.bounds().orElseThrow(), cut))) {
                notes.warn("subtract." + i + " lies outside all added shapes, so it has no effect.");
            }
        }
        return new Coated(
                new Combination(added, removed),
                add.stream()
                        .map(entry -> Objects.requireNonNullElse(entry.ligand(), 1.0))
                        .toList());
    }

    /** Where shapes overlap, the later one's ligand counts. */
    private record Coated(Combination shapes, List<Double> ligands) implements Region {
        @Override
        public boolean contains(double x, double y) {
            return shapes.contains(x, y);
        }

        @Override
        public Optional<Bounds> bounds() {
            return shapes.bounds();
        }

        @Override
        public double ligand(double x, double y) {
            int shape = ligands.size() - 1;
            while (shape > 0 && !shapes.added().get(shape).contains(x, y)) {
                shape--;
            }
            return ligands.get(shape);
        }
    }

    private static boolean overlap(Bounds one, Bounds other) {
        return one.minX() < other.maxX()
                && other.minX() < one.maxX()
                && one.minY() < other.maxY()
                && other.minY() < one.maxY();
    }

    @Override
    public boolean centred() {
        return false;
    }
}
