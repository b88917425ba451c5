package org.micropotts.plugins.pattern.files.drawing;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.micropotts.api.Table;
import org.micropotts.api.Table.Column;

/** Reads the CSV file of a napari layer. Its columns axis-0, axis-1, … follow the image array, so the last two are y and x. */
final class NapariShapes {
    private static final int MOST_AXES = 10;
    /** A path counts as closed if its ends are nearer than this part of its length. */
    private static final double OPENING = 0.05;

    private NapariShapes() {}

    /** Empty if the table has other columns. */
    static Optional<OutlineSet> read(Table table) {
        List<Column> axes = IntStream.range(0, MOST_AXES)
                .mapToObj(i -> table.find("axis ?" + i))
                .flatMap(Optional::stream)
                .toList();
        if (axes.size() < 2) {
            return Optional.empty();
        }
        List<Coordinate> points = PointTable.points(table, axes.get(axes.size() - 1), axes.get(axes.size() - 2));
        Budget budget = new Budget();
        SortedMap<Integer, Supplier<Geometry>> readers = new TreeMap<>();
        Optional<Column> type = table.find("shape ?type");
        if (type.isEmpty()) {
            // A layer of points, clicked along one outline.
            readers.put(1, () -> inside("polygon", points, budget));
            return Optional.of(new OutlineSet(readers));
        }
        double[] shapes = numbers(table, "index");
        double[] vertices = numbers(table, "vertex index");
        IntStream.range(0, table.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> vertices[row]))
                .collect(Collectors.groupingBy(row -> (int) shapes[row]))
                // napari's own conversion to labels adds 1 too.
                .forEach((index, rows) -> readers.put(
                        index + 1,
                        () -> inside(
                                table.text(rows.get(0), type.get().index()),
                                rows.stream().map(points::get).toList(),
                                budget)));
        return Optional.of(new OutlineSet(readers));
    }

    private static double[] numbers(Table table, String name) {
        return table.find(name.replace(" ", " ?"))
                .map(column -> table.column(column.index()))
                .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN))
                .orElseThrow(() -> new ContentFault("it has napari's shapes, but not each row has its " + name));
    }

    private static Geometry inside(String type, List<Coordinate> points, Budget budget) {
        List<Coordinate> outline =
                switch (type.toLowerCase(Locale.ROOT)) {
                    case "polygon", "rectangle" -> points;
                    case "ellipse" -> ellipse(points);
                    case "path", "line" -> isClosed(points) ? points : List.of();
                    default ->
                        throw new ContentFault("it has a shape that is no polygon, rectangle, ellipse, path or line");
                };
        return Areas.filled(Areas.path(List.of(outline), Path2D.WIND_EVEN_ODD), budget);
    }

    /** An ellipse is stored as the four corners of its box, which may be turned. */
    private static List<Coordinate> ellipse(List<Coordinate> box) {
        if (box.size() != 4) {
            throw new ContentFault("it has an ellipse without the four corners of its box");
        }
        Coordinate corner = box.get(0);
        AffineTransformation fromUnitSquare = new AffineTransformation(
                box.get(1).x - corner.x,
                box.get(3).x - corner.x,
                corner.x,
                box.get(1).y - corner.y,
                box.get(3).y - corner.y,
                corner.y);
        return Curves.arc(new Coordinate(0.5, 0.5), new Coordinate(0.5, 0), 1, 0, 2 * Math.PI).stream()
                .map(point -> fromUnitSquare.transform(point, new Coordinate()))
                .toList();
    }

    private static boolean isClosed(List<Coordinate> path) {
        return path.get(0).distance(path.get(path.size() - 1)) < OPENING * Areas.length(path);
    }
}
