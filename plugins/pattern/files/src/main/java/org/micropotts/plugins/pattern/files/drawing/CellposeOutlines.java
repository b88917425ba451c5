package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.InputFile;

/** Reads Cellpose's {@code _cp_outlines.txt}: a line {@code x,y,x,y,…} of pixels for each cell, and no header. */
final class CellposeOutlines {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");
    /** Shorter lines are more likely the rows of a table. */
    private static final int FEWEST_NUMBERS = 8;

    private CellposeOutlines() {}

    /** Empty unless the first long line holds mostly numbers, which a table's header does not. */
    static Optional<OutlineSet> read(InputFile file) {
        List<String> lines = file.text().lines().toList();
        List<String> first = lines.stream()
                .map(CellposeOutlines::cells)
                .filter(cells -> cells.size() >= FEWEST_NUMBERS)
                .findFirst()
                .orElse(List.of());
        if (2 * first.stream().filter(NUMBER.asMatchPredicate()).count() <= first.size()) {
            return Optional.empty();
        }
        Budget budget = new Budget();
        SortedMap<Integer, Supplier<Geometry>> readers = new TreeMap<>();
        int label = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            int number = i + 1;
            List<String> cells = cells(line);
            if (cells.stream().filter(NUMBER.asMatchPredicate()).limit(2).count() == 2) {
                readers.put(++label, () -> Areas.filled(points(cells(line), number), budget));
            } else if (cells.isEmpty()) {
                // Cellpose leaves the line of a tiny cell empty.
                label++;
            } else if (readers.isEmpty()) {
                // Count from below a title.
                label = 0;
            }
        }
        return Optional.of(new OutlineSet(readers));
    }

    /** A spreadsheet may have changed the commas, and added quotes and empty cells. */
    private static List<String> cells(String line) {
        String commas = line.contains(";") || line.contains("\t")
                ? line.replace(',', '.').replaceAll("[;\t]", ",")
                : line;
        return Stream.of(commas.replace("\"", "").split(",", 4 * Budget.MOST_CORNERS))
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static List<Coordinate> points(List<String> numbers, int line) {
        if (numbers.size() % 2 != 0 || !numbers.stream().allMatch(NUMBER.asMatchPredicate())) {
            throw new ContentFault("line " + line + " should hold pairs of numbers x,y, as Cellpose writes them");
        }
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i += 2) {
            points.add(Areas.point(Double.parseDouble(numbers.get(i)), Double.parseDouble(numbers.get(i + 1))));
        }
        return points;
    }
}
