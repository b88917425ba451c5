package org.micropotts.plugins.pattern.files.drawing;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.Table;
import org.micropotts.api.Table.Column;

/** Reads the corners of an outline from a table: two bare columns, or the columns that a header calls x and y. */
final class PointTable {
    /** The column whose value changes where a further outline, such as a hole, begins. */
    private static final String PART = "contour|outline|ring|part";

    private PointTable() {}

    static Sheet read(Table table, InputFile file, Notes notes) {
        Optional<Column> namedX = table.find("x( .*)?");
        Optional<Column> namedY = table.find("y( .*)?");
        boolean named = namedX.isPresent() && namedY.isPresent();
        if (!named && table.width() != 2) {
            throw new ContentFault(
                    "it has " + table.width()
                            + " columns where 2 are expected; name the columns x and y in a header, and do not use the comma both between and within numbers");
        }
        Column x = named ? namedX.get() : new Column(0, "x", "");
        Column y = named ? namedY.get() : new Column(1, "y", "");
        if (!x.micrometres().equals(y.micrometres())) {
            throw new ContentFault("its x and y have different units");
        }
        List<List<Coordinate>> outlines = outlines(table, x, y, table.find(PART));
        if (outlines.stream().noneMatch(outline -> outline.size() > 2)) {
            throw new ContentFault("expected an ImageJ .roi file, or at least three rows of x and y");
        }
        notes.inform(table.where(0) + " holds the first of " + table.rows() + " points.");
        if (!named && table.text(0, 0).equals("0") && table.text(0, 1).equals("1")) {
            notes.warn(
                    table.where(0)
                            + " is read as the point (0, 1). If it is the header that pandas writes, name the columns x and y.");
        }
        Geometry inside = Areas.filled(Areas.path(outlines, Path2D.WIND_EVEN_ODD), new Budget());
        if (outlines.size() == 1 && inside.getNumGeometries() > 1) {
            notes.warn("The outline in " + file.name() + " crosses itself. Its rows must follow the outline in order.");
        }
        return new Sheet(inside, x.micrometres());
    }

    private static List<List<Coordinate>> outlines(Table table, Column x, Column y, Optional<Column> part) {
        List<Coordinate> points = points(table, x, y);
        Map<String, List<Coordinate>> outlines = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            String name = part.isPresent() ? table.text(row, part.get().index()) : "";
            outlines.computeIfAbsent(name, key -> new ArrayList<>()).add(points.get(row));
        }
        return List.copyOf(outlines.values());
    }

    /** Returns the point of each row. */
    static List<Coordinate> points(Table table, Column x, Column y) {
        double[] xs = table.column(x.index());
        double[] ys = table.column(y.index());
        List<Coordinate> points = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            if (Double.isNaN(xs[row] + ys[row])) {
                throw new InputException(table.where(row) + " should hold numbers for x and y");
            }
            points.add(Areas.point(xs[row], ys[row]));
        }
        return points;
    }
}
