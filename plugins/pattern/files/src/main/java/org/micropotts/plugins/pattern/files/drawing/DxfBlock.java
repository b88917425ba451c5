package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Turns the entities of one DXF block into figures. The numbers are DXF's group codes. */
final class DxfBlock {
    private static final Set<String> ANNOTATIONS = Set.of(
            "TEXT",
            "MTEXT",
            "ATTRIB",
            "ATTDEF",
            "DIMENSION",
            "LEADER",
            "MULTILEADER",
            "POINT",
            "VIEWPORT",
            "XLINE",
            "RAY");

    private final Hierarchy.Cell cell;
    private final Coordinate base;

    private final Budget budget;
    private final Map<String, List<List<Coordinate>>> openLines = new TreeMap<>();

    /** A POLYLINE and the VERTEX entities that have followed it so far. */
    private final List<DxfEntity> polyline = new ArrayList<>();

    DxfBlock(Hierarchy.Cell cell, DxfEntity header, Budget budget) {
        this.cell = cell;
        this.base = header.point(10);

        this.budget = budget;
        if (header.flag(70, 4)) {
            skip(Hierarchy.INHERITED, "the external reference " + name(header));
        }
    }

    /** Names of blocks ignore case. */
    static String name(DxfEntity entity) {
        return entity.text(2, "").toUpperCase(Locale.ROOT);
    }

    void add(DxfEntity entity) {
        if (entity.type().equals("VERTEX")) {
            // The frame of a fitted spline is not drawn.
            if (!polyline.isEmpty() && !entity.flag(70, 16)) {
                polyline.add(entity);
            }
            return;
        }
        endPolyline();
        boolean onPaperOrHidden = entity.flag(67, 1) || entity.flag(60, 1);
        if (onPaperOrHidden || ANNOTATIONS.contains(entity.type())) {
            return;
        }
        switch (entity.type()) {
            case "LINE" -> line(entity, List.of(entity.point(10), entity.point(11)), false);
            case "CIRCLE", "ARC" -> line(entity, DxfCurves.arc(entity, true), true);
            case "ELLIPSE" -> line(entity, DxfCurves.ellipse(entity, mirrored(entity) ? -1 : 1), false);
            case "SPLINE" -> line(entity, DxfCurves.spline(entity, 71, 41), false);
            case "LWPOLYLINE" -> polyline(entity, entity.split(10), entity.number(43, 0), entity.number(43, 0));
            case "POLYLINE" -> polyline.add(entity);
            case "HATCH" -> DxfCurves.hatch(entity).forEach(path -> area(entity, Areas.filled(path, budget), true));
            case "SOLID", "TRACE" -> {
                Coordinate last = entity.point(entity.numbers(13).length > 0 ? 13 : 12);
                area(
                        entity,
                        Areas.filled(List.of(entity.point(10), entity.point(11), last, entity.point(12)), budget),
                        false);
            }
            case "INSERT" -> insert(entity);
            case "SEQEND" -> {}
            default -> skip(layer(entity), entity.type());
        }
    }

    void finish() {
        endPolyline();
        openLines.forEach((layer, lines) -> {
            Chains chains = Chains.join(lines);
            chains.loops().forEach(loop -> figure(layer, Areas.filled(loop, budget), true));
            if (chains.leftOpen()) {
                skip(layer, "lines on layer " + layer + " that enclose nothing");
            }
        });
    }

    private void endPolyline() {
        if (!polyline.isEmpty()) {
            DxfEntity head = polyline.get(0);
            if (head.flag(70, 16 | 64)) {
                skip(layer(head), "meshes");
            } else {
                polyline(head, polyline.subList(1, polyline.size()), head.number(40, 0), head.number(41, 0));
            }
            polyline.clear();
        }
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
            skip(layer(entity), "polylines of varying width");
        } else if (widths[0] > 0) {
            area(entity, Areas.thickened(points, widths[0], BufferParameters.CAP_FLAT, budget), false);
        } else {
            line(entity, points, true);
        }
    }

    /** Adds a line, which may be in the coordinates of the entity's own plane. */
    private void line(DxfEntity entity, List<Coordinate> points, boolean ownPlane) {
        budget.corners(points.size());
        double sign = ownPlane && mirrored(entity) ? -1 : 1;
        List<Coordinate> line = points.stream()
                .map(point -> new Coordinate(sign * point.x, point.y))
                .toList();
        if (line.size() > 2 && line.get(0).equals2D(line.get(line.size() - 1))) {
            figure(layer(entity), Areas.filled(line, budget), true);
        } else if (line.size() > 1) {
            openLines.computeIfAbsent(layer(entity), layer -> new ArrayList<>()).add(line);
        }
    }

    private void area(DxfEntity entity, Geometry area, boolean outline) {
        figure(layer(entity), ownPlane(entity).transform(area), outline);
    }

    private void figure(String layer, Geometry area, boolean outline) {
        Geometry fromBase =
                AffineTransformation.translationInstance(-base.x, -base.y).transform(area);
        cell.figures().add(new Hierarchy.Figure(layer, fromBase, outline));
    }

    private void insert(DxfEntity entity) {
        AffineTransformation turn = Curves.rotation(entity.number(50, 0)).compose(ownPlane(entity));
        Coordinate at = ownPlane(entity).transform(entity.point(10), new Coordinate());
        cell.references()
                .add(new Hierarchy.Reference(
                        name(entity),
                        layer(entity),
                        AffineTransformation.scaleInstance(entity.number(41, 1), entity.number(42, 1))
                                .compose(turn)
                                .translate(at.x - base.x, at.y - base.y),
                        Math.max(1, (int) entity.number(70, 1)),
                        Math.max(1, (int) entity.number(71, 1)),
                        turn.transform(new Coordinate(entity.number(44, 0), 0), new Coordinate()),
                        turn.transform(new Coordinate(0, entity.number(45, 0)), new Coordinate())));
    }

    private void skip(String layer, String what) {
        cell.omissions().add(new Hierarchy.Omission(layer, what));
    }

    private static String layer(DxfEntity entity) {
        return entity.text(8, Hierarchy.INHERITED);
    }

    private static AffineTransformation ownPlane(DxfEntity entity) {
        return AffineTransformation.scaleInstance(mirrored(entity) ? -1 : 1, 1);
    }

    /** CAD programs mirror an entity by turning its plane over, which reverses its x. */
    private static boolean mirrored(DxfEntity entity) {
        if (Math.abs(entity.number(210, 0)) + Math.abs(entity.number(220, 0)) > 1e-6) {
            throw new Reading.Fault(
                    "it has a " + entity.type() + " that is tilted out of the plane; flatten the drawing");
        }
        return entity.number(230, 1) < 0;
    }
}
