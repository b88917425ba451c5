package org.micropotts.plugins.pattern.files.drawing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.InputFile;

/** Reads the model space or a block of a text DXF file. */
final class DxfReader {
    private static final String MODEL = "*the drawing";

    /** µm per unit, by the value of $INSUNITS. */
    private static final Map<Integer, Double> UNITS =
            Map.of(1, 25_400.0, 2, 304_800.0, 4, 1e3, 5, 1e4, 6, 1e6, 8, 0.0254, 9, 25.4, 11, 1e-4, 12, 1e-3, 13, 1.0);

    private DxfReader() {}

    static Sheet read(InputFile file, LayerChoice choice) {
        Budget budget = new Budget();
        Hierarchy hierarchy = new Hierarchy(choice, budget);

        DxfBlock model = new DxfBlock(hierarchy.define(MODEL), new DxfEntity("BLOCK", List.of()), budget);
        DxfBlock block = null;
        OptionalDouble unit = OptionalDouble.empty();
        for (DxfEntity entity : DxfEntity.parse(file.text())) {
            switch (entity.type()) {
                case "SECTION" -> {
                    block = entity.text(2, "").equals("ENTITIES") ? model : null;
                    unit = unit.isPresent() ? unit : unit(entity);
                }
                case "BLOCK" -> block = new DxfBlock(hierarchy.define(DxfBlock.name(entity)), entity, budget);
                case "ENDBLK", "ENDSEC" -> block = null;
                case "LAYER" -> {
                    boolean frozen = entity.flag(70, 1);
                    boolean off = entity.number(62, 0) < 0;
                    boolean neverPlotted = entity.number(290, 1) == 0;
                    if (frozen || off || neverPlotted) {
                        hierarchy.hide(entity.text(2, ""), frozen);
                    }
                }
                default -> {
                    if (block != null) {
                        block.add(entity);
                    }
                }
            }
        }
        List<Hierarchy.LayerArea> figures = hierarchy.expand(
                hierarchy.chosen().orElse(MODEL),
                "What belongs to the pattern must be closed outlines, or polylines with a width.");
        Geometry drawn = Areas.union(Nesting.resolve(figures, choice, budget), budget);
        return new Sheet(Areas.flipped(drawn), unit);
    }

    private static OptionalDouble unit(DxfEntity header) {
        return header.split(9).stream()
                .filter(variable -> variable.text(9, "").equals("$INSUNITS"))
                .map(variable -> UNITS.get((int) variable.number(70, 0)))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }
}
