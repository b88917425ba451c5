package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.pattern.Region;
import org.micropotts.plugins.pattern.files.Island;
import org.micropotts.plugins.pattern.files.LabelChoice;
import org.micropotts.plugins.pattern.files.LabelledRegion;
import org.micropotts.plugins.pattern.files.Scale;
import org.micropotts.plugins.pattern.files.drawing.VectorRegion.Part;

/**
 * The outlines of several cells, in pixels. They may touch or overlap.
 *
 * @param readers by label, counted from 1 in the file's order. One gives an empty area for a line or a point.
 */
record OutlineSet(SortedMap<Integer, Supplier<Geometry>> readers) {
    Region region(LabelChoice choice, UnaryOperator<Geometry> toYDown, Scale scale, InputFile file, Notes notes) {
        if (readers.isEmpty()) {
            throw new ContentFault("it holds no outline");
        } else if (choice.namesOne()) {
            int label = choice.number(readers, file, notes);
            Geometry inside =
                    toYDown.apply(Objects.requireNonNull(readers.get(label)).get());
            Region cell = VectorRegion.of(inside, false, choice.island(), scale, OptionalDouble.empty(), file, notes);
            return new LabelledRegion(cell, Map.of(label, () -> cell));
        }
        SortedMap<Integer, Part> cells = cells(toYDown, file, notes);
        List<Part> chosen = choice.among(cells, file, notes);
        double unit = scale.resolve(file, OptionalDouble::empty, Island.extent(chosen), notes);
        Map<Integer, Supplier<Region>> regions = new HashMap<>();
        cells.forEach((label, cell) -> {
            if (chosen.size() == cells.size() || chosen.contains(cell)) {
                regions.put(label, () -> new VectorRegion(cell.geometry(), unit));
            }
        });
        Geometry whole = Areas.union(chosen.stream().map(Part::geometry).toList(), new Budget());
        return new LabelledRegion(new VectorRegion(whole, unit), regions);
    }

    private SortedMap<Integer, Part> cells(UnaryOperator<Geometry> toYDown, InputFile file, Notes notes) {
        SortedMap<Integer, Part> cells = new TreeMap<>();
        List<String> open = new ArrayList<>();
        readers.forEach((label, reader) -> {
            Geometry inside = toYDown.apply(reader.get());
            if (inside.getArea() > 0) {
                cells.put(label, Part.of(inside));
            } else {
                open.add(label.toString());
            }
        });
        if (cells.isEmpty()) {
            throw new ContentFault("it holds only lines, points or texts, which have no inside");
        } else if (!open.isEmpty()) {
            notes.warn(file.name() + ": left out the lines, points or texts with the labels " + LayerChoice.listed(open)
                    + ", which have no inside.");
        }
        return cells;
    }
}
