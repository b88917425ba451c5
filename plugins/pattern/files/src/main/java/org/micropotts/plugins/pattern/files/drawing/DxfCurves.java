package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/** The points along DXF's curved entities. The numbers are DXF's group codes. */
final class DxfCurves {
    private DxfCurves() {}

    /** A circle is an arc without angles. The angles of a clockwise arc in a hatch are measured clockwise. */
    static List<Coordinate> arc(DxfEntity entity, boolean anticlockwise) {
        double start = Math.toRadians(entity.number(50, 0));
        double sweep = Curves.sweep(start, Math.toRadians(entity.number(51, 360)));
        return Curves.arc(
                entity.point(10), new Coordinate(entity.number(40, 0), 0), anticlockwise ? 1 : -1, start, sweep);
    }

    static List<Coordinate> ellipse(DxfEntity entity, int direction) {
        double start = entity.number(41, 0);
        return Curves.arc(
                entity.point(10),
                entity.point(11),
                direction * entity.number(40, 1),
                start,
                Curves.sweep(start, entity.number(42, 0)));
    }

    /** A spline has control points, or else only the fit points that it passes through. */
    static List<Coordinate> spline(DxfEntity entity, int degreeCode, int weightCode, boolean closed, Budget budget) {
        List<Coordinate> controls = entity.points(10);
        List<Coordinate> fits = entity.points(11);
        budget.corners((long) Splines.PIECES_PER_SPAN * (controls.isEmpty() ? fits : controls).size() / 2);
        return controls.isEmpty()
                ? Splines.through(fits, entity.point(12), entity.point(13), closed)
                : Splines.ofControls(
                        (int) entity.number(degreeCode, 3), entity.numbers(40), controls, entity.numbers(weightCode));
    }

    static List<Coordinate> polyline(List<DxfEntity> vertices, boolean closed, Budget budget) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
            DxfEntity from = vertices.get(i);
            List<Coordinate> piece = Curves.bulged(
                    from.point(10), vertices.get((i + 1) % vertices.size()).point(10), from.number(42, 0));
            budget.corners(piece.size() - 2);
            points.addAll(piece.subList(i == 0 ? 0 : 1, piece.size()));
        }
        return points;
    }

    /** Returns the closed paths that bound a hatch. */
    static List<List<Coordinate>> hatch(DxfEntity entity, Budget budget) {
        List<List<Coordinate>> paths = new ArrayList<>();
        for (DxfEntity path : entity.before(75).split(92)) {
            if (path.flag(92, 2)) {
                paths.add(polyline(path.split(10), true, budget));
                continue;
            }
            List<Coordinate> points = new ArrayList<>();
            for (DxfEntity edge : path.split(72)) {
                List<Coordinate> piece =
                        switch ((int) edge.number(72, 0)) {
                            case 1 -> List.of(edge.point(10), edge.point(11));
                            case 2 -> arc(edge, edge.number(73, 1) != 0);
                            case 3 -> ellipticEdge(edge);
                            default -> spline(edge, 94, 42, edge.flag(74, 1), budget);
                        };
                budget.corners(piece.size());
                points.addAll(piece);
            }
            paths.add(points);
        }
        return paths;
    }

    /** Unlike an ELLIPSE, the edge of a hatch gives true angles, in degrees. */
    private static List<Coordinate> ellipticEdge(DxfEntity edge) {
        double ratio = edge.number(40, 1);
        DoubleUnaryOperator parameter = degrees -> StrictMath.atan2(
                StrictMath.sin(Math.toRadians(degrees)), ratio * StrictMath.cos(Math.toRadians(degrees)));
        double start = parameter.applyAsDouble(edge.number(50, 0));
        double sweep = Curves.sweep(start, parameter.applyAsDouble(edge.number(51, 360)));
        return Curves.arc(edge.point(10), edge.point(11), edge.number(73, 1) != 0 ? ratio : -ratio, start, sweep);
    }
}
