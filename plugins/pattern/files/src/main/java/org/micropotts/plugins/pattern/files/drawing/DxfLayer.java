package org.micropotts.plugins.pattern.files.drawing;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.micropotts.plugins.pattern.files.drawing.Hierarchy.Role;

/** Turns the entities that a DXF block has on one layer into areas. The numbers are DXF's group codes. */
final class DxfLayer {
    private final String name;
    private final Coordinate base;
    private final Budget budget;
    private final Hierarchy.Content content = new Hierarchy.Content(new ArrayList<>(), new TreeSet<>());
    private final List<List<Coordinate>> openLines = new ArrayList<>();

    private DxfLayer(String name, Coordinate base, Budget budget) {
        this.name = name;
        this.base = base;
        this.budget = budget;
    }

    /** Each entity comes with the VERTEX entities that follow it. */
    static Hierarchy.Content read(String name, List<List<DxfEntity>> entities, Coordinate base, Budget budget) {
        DxfLayer layer = new DxfLayer(name, base, budget);
        entities.forEach(entity -> layer.add(entity.get(0), entity.subList(1, entity.size())));
        if (!layer.openLines.isEmpty()) {
            Chains chains = Chains.join(layer.openLines);
            chains.loops().forEach(loop -> layer.keep(Areas.filled(loop, budget), Role.OUTLINE));
            if (chains.leftOpen()) {
                layer.skip("lines on layer " + name + " that enclose nothing");
            }
        }
        return layer.content;
    }

    private void add(DxfEntity entity, List<DxfEntity> vertices) {
        switch (entity.type()) {
            case "LINE" -> line(entity, List.of(entity.point(10), entity.point(11)), false);
            case "CIRCLE", "ARC" -> line(entity, DxfCurves.arc(entity, true), true);
            case "ELLIPSE" -> line(entity, DxfCurves.ellipse(entity, entity.isMirrored() ? -1 : 1), false);
            case "SPLINE" -> line(entity, DxfCurves.spline(entity, 71, 41, entity.flag(70, 1 | 2), budget), false);
            case "LWPOLYLINE" -> polyline(entity, entity.split(10), entity.number(43, 0), entity.number(43, 0));
            case "POLYLINE" -> {
                if (entity.flag(70, 16 | 64)) {
                    skip("meshes");
                } else {
                    // Flag 16 marks the control points of a spline-fitted polyline, which are not on the curve.
                    List<DxfEntity> onCurve = vertices.stream()
                            .filter(vertex -> !vertex.flag(70, 16))
                            .toList();
                    polyline(entity, onCurve, entity.number(40, 0), entity.number(41, 0));
                }
            }
            case "HATCH" -> hatch(entity);
            case "SOLID", "TRACE" -> {
                Coordinate last = entity.point(entity.numbers(13).length > 0 ? 13 : 12);
                area(
                        entity,
                        Areas.filled(List.of(entity.point(10), entity.point(11), last, entity.point(12)), budget),
                        Role.FILLED);
            }
            case "BLOCK" -> skip("the external reference " + DxfBlock.name(entity));
            default -> skip(entity.type());
        }
    }

    /** Fill and gap alternate from the outermost boundary inwards; style 1 stops at the first gap, and style 2 has none. */
    private void hatch(DxfEntity entity) {
        List<List<Coordinate>> paths = DxfCurves.hatch(entity, budget);
        List<Geometry> insides =
                paths.stream().map(path -> Areas.filled(path, budget)).toList();
        int style = (int) entity.number(75, 0);
        List<List<Coordinate>> counted = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            Geometry inside = insides.get(i);
            if (style == 0
                    || insides.stream()
                                    .filter(other -> Nesting.encloses(other, inside, budget))
                                    .count()
                            < (style == 1 ? 2 : 1)) {
                counted.add(paths.get(i));
            }
            area(entity, inside, Role.HATCH_BOUNDARY);
        }
        area(entity, Areas.filled(Areas.path(counted, Path2D.WIND_EVEN_ODD), budget), Role.FILLED);
    }

    private void polyline(DxfEntity entity, List<DxfEntity> vertices, double startWidth, double endWidth) {
        List<Coordinate> points = DxfCurves.polyline(vertices, entity.flag(70, 1), budget);
        double[] widths = vertices.stream()
                .limit(Math.max(0, vertices.size() - (entity.flag(70, 1) ? 0 : 1)))
                .flatMapToDouble(vertex -> DoubleStream.of(vertex.number(40, 0), vertex.number(41, 0)))
                .distinct()
                .toArray();
        if (widths.length == 0 || (widths.length == 1 && widths[0] == 0)) {
            widths = DoubleStream.of(startWidth, endWidth).distinct().toArray();
        }
        if (widths.length > 1) {
            skip("polylines of varying width");
        } else if (widths[0] > 0) {
            area(entity, Areas.thickened(points, widths[0], BufferParameters.CAP_FLAT, budget), Role.FILLED);
        } else {
            line(entity, points, true);
        }
    }

    /** Adds a line, which may be in the coordinates of the entity's own plane. */
    private void line(DxfEntity entity, List<Coordinate> points, boolean ownPlane) {
        budget.corners(points.size());
        double sign = ownPlane && entity.isMirrored() ? -1 : 1;
        List<Coordinate> line = points.stream()
                .map(point -> new Coordinate(sign * point.x, point.y))
                .toList();
        if (line.size() > 2 && line.get(0).equals2D(line.get(line.size() - 1))) {
            keep(Areas.filled(line, budget), Role.OUTLINE);
        } else if (line.size() > 1) {
            openLines.add(line);
        }
    }

    private void area(DxfEntity entity, Geometry area, Role role) {
        keep(entity.ownPlane().transform(area), role);
    }

    private void keep(Geometry area, Role role) {
        Geometry placed =
                AffineTransformation.translationInstance(-base.x, -base.y).transform(area);
        content.areas().add(new Hierarchy.LayerArea(name, placed, role));
    }

    private void skip(String what) {
        content.leftOut().add(what);
    }
}
