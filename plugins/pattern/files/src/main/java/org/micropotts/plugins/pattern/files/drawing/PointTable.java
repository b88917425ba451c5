package org.micropotts.plugins.pattern.files.drawing;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;

/** Reads the corners of an outline from a table: two bare columns, or the columns that a header calls x and y. */
final class PointTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern AXIS = Pattern.compile("([xy])(?:[ _/(\\[]+([^\\])]*)[\\])]?)?");
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=[^\"]*(?:\"[^\"]*\"[^\"]*)*$)");
    private static final int LONGEST_ROW = 1000;
    private static final Map<String, Double> MICROMETRES = Map.of(
            "um", 1.0, "µm", 1.0, "μm", 1.0, "micron", 1.0, "microns", 1.0, "nm", 1e-3, "mm", 1e3, "cm", 1e4, "m", 1e6);

    /** Columns whose value changes where a further outline, such as a hole, begins. */
    private static final Set<String> PART = Set.of("contour", "outline", "ring", "part");

    private final Map<String, List<Coordinate>> outlines = new LinkedHashMap<>();
    private int xColumn = 0;
    private int yColumn = 1;
    private int partColumn = -1;
    private int columns = 2;
    private OptionalDouble unit = OptionalDouble.empty();

    private PointTable() {}

    static Sheet read(InputFile file, Notes notes) {
        PointTable table = new PointTable();
        int number = 0;
        for (String line : file.text().lines().toList()) {
            table.take(line, ++number);
        }
        List<List<Coordinate>> outlines = List.copyOf(table.outlines.values());
        if (outlines.stream().noneMatch(outline -> outline.size() > 2)) {
            throw new Reading.Fault("expected an ImageJ .roi file, or at least three rows of x and y");
        }
        Geometry inside = Areas.filled(Areas.path(outlines, Path2D.WIND_EVEN_ODD), new Budget());
        if (outlines.size() == 1 && inside.getNumGeometries() > 1) {
            notes.warn("The outline in " + file.name() + " crosses itself. Its rows must follow the outline in order.");
        }
        return new Sheet(inside, table.unit);
    }

    private void take(String line, int number) {
        if (line.length() > LONGEST_ROW) {
            throw new Reading.Fault("line " + number + " is too long; expected one point in each row");
        }
        boolean comment = line.stripLeading().startsWith("#");
        List<String> cells = cells(line.replaceFirst("^\\s*#", "").replace('−', '-'));
        if (cells.isEmpty() || (comment && !outlines.isEmpty())) {
            return;
        }
        boolean numeric = !comment
                && NUMBER.matcher(cell(cells, xColumn)).matches()
                && NUMBER.matcher(cell(cells, yColumn)).matches();
        boolean damaged = !comment
                && cells.size() == columns
                && cells.stream().anyMatch(cell -> NUMBER.matcher(cell).matches())
                && cells.stream()
                        .allMatch(cell -> cell.matches("(?i)nan|n/?a|\\P{L}*")
                                || NUMBER.matcher(cell).matches());
        if (!numeric && !damaged && outlines.isEmpty()) {
            header(cells);
        } else if (!numeric) {
            throw new Reading.Fault("line " + number + " should hold numbers for x and y");
        } else if (cells.size() > columns) {
            throw new Reading.Fault(
                    "line " + number + " has " + cells.size() + " columns where " + columns
                            + " are expected; name the columns x and y in a header, and do not use the comma both between and within numbers");
        } else {
            outlines.computeIfAbsent(cell(cells, partColumn), part -> new ArrayList<>())
                    .add(Areas.point(value(cells.get(xColumn)), value(cells.get(yColumn))));
        }
    }

    /** A row above the numbers is a title unless it names both axes. */
    private void header(List<String> cells) {
        Map<String, Integer> axes = new HashMap<>();
        Set<String> units = new HashSet<>();
        int part = -1;
        for (int i = 0; i < cells.size(); i++) {
            String name = cells.get(i).toLowerCase(Locale.ROOT);
            Matcher axis = AXIS.matcher(name);
            if (axis.matches() && axes.putIfAbsent(axis.group(1), i) == null) {
                units.add(Objects.requireNonNullElse(axis.group(2), ""));
            }
            part = PART.contains(name) ? i : part;
        }
        Integer x = axes.get("x");
        Integer y = axes.get("y");
        if (x != null && y != null) {
            if (units.size() > 1 && units.stream().anyMatch(MICROMETRES::containsKey)) {
                throw new Reading.Fault("its x and y have different units");
            }
            xColumn = x;
            yColumn = y;
            partColumn = part;
            columns = cells.size();
            unit = units.stream()
                    .map(MICROMETRES::get)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .findFirst();
        }
    }

    private static List<String> cells(String line) {
        String row = line.strip();
        String[] cells;
        if (line.contains(";") || line.contains("\t")) {
            cells = line.split(line.contains(";") ? ";" : "\t", -1);
        } else if (row.contains(",") && !row.matches("[-+\\d,eE ]*\\d +[-+\\d][-+\\d,eE ]*")) {
            cells = COMMA_OUTSIDE_QUOTES.split(row, -1);
        } else {
            // A space before a bracket belongs to a name such as "x (um)".
            cells = row.split(" +(?![ (\\[])", -1);
        }
        List<String> stripped = Arrays.stream(cells)
                .map(cell -> cell.replace("\"", "").strip())
                .collect(Collectors.toCollection(ArrayList::new));
        while (!stripped.isEmpty() && stripped.get(stripped.size() - 1).isEmpty()) {
            stripped.remove(stripped.size() - 1);
        }
        return stripped;
    }

    private static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    private static double value(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }
}
