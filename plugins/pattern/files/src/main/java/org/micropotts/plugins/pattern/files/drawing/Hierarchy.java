package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.micropotts.api.ParameterException;
import org.micropotts.plugins.pattern.files.Scale;

/** Cells that place other cells, as GDSII and DXF have them. It counts what they expand to before it expands them. */
final class Hierarchy {
    /** The layer of what takes the layer of the reference that places it. */
    static final String INHERITED = "0";

    private static final int DEEPEST = 64;

    /** An area on a layer. A mere outline is a hole if it lies within another. */
    record Figure(String layer, Geometry area, boolean outline) {}

    /** An array of copies of a cell; the steps are in the coordinates of the cell that holds it. */
    record Reference(
            String cell,
            String layer,
            AffineTransformation first,
            int columns,
            int rows,
            Coordinate columnStep,
            Coordinate rowStep) {}

    /** Something that could not be read; the user hears of it if it would have been part of the pattern. */
    record Omission(String layer, String what) {}

    record Cell(List<Figure> figures, List<Reference> references, Set<Omission> omissions) {}

    private record Use(String cell, String layer) {}

    private record Size(double corners, int depth) {}

    private final Map<String, Cell> cells = new TreeMap<>();
    private final Map<Use, Size> sizes = new HashMap<>();
    private final Set<String> layers = new TreeSet<>();
    private final Set<String> omitted = new TreeSet<>();
    private final Selection selection;
    private final Budget budget;

    Hierarchy(Selection selection, Budget budget) {
        this.selection = selection;
        this.budget = budget;
    }

    Cell define(String name) {
        Cell cell = new Cell(new ArrayList<>(), new ArrayList<>(), new HashSet<>());
        if (cells.put(name, cell) != null) {
            throw new Reading.Fault("it defines " + name + " twice");
        }
        return cell;
    }

    Set<String> unreferenced() {
        Set<String> names = new TreeSet<>(cells.keySet());
        cells.values().forEach(cell -> cell.references().forEach(reference -> names.remove(reference.cell())));
        return names;
    }

    /** Returns the cell that the user chose, if any. */
    Optional<String> chosen() {
        String wanted = selection.cell();
        if (wanted == null || cells.containsKey(wanted)) {
            return Optional.ofNullable(wanted);
        }
        return Optional.of(cells.keySet().stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        "cell", selection.file() + " has no cell " + wanted + "; it has " + names())));
    }

    private String names() {
        return Selection.listed(
                cells.keySet().stream().filter(name -> !name.startsWith("*")).toList());
    }

    List<Figure> expand(String top, String remedyForOmissions) {
        double corners = size(new Use(top, INHERITED), 0).corners();
        selection.checkLayers(layers);
        selection.skipped(omitted, remedyForOmissions);
        if (corners > Budget.MOST_CORNERS) {
            throw new ParameterException(
                    "cell",
                    selection.file() + " expands to " + Scale.brief(corners) + " corners, and the limit is "
                            + Budget.MOST_CORNERS + ". Choose a layer, or one of its cells: " + names());
        }
        List<Figure> figures = new ArrayList<>();
        place(new Use(top, INHERITED), new AffineTransformation(), figures);
        return figures;
    }

    private Size size(Use use, int level) {
        Size known = sizes.get(use);
        if (level + (known == null ? 0 : known.depth()) > DEEPEST) {
            throw new Reading.Fault(
                    use.cell() + " places itself, or references are nested more than " + DEEPEST + " deep");
        } else if (known != null) {
            return known;
        }
        Cell cell = cell(use);
        budget.steps(200L * (1 + cell.figures().size() + cell.references().size()));
        double corners = 0;
        int depth = 0;
        cell.omissions().stream()
                .filter(omission -> selection.takes(layer(omission.layer(), use)))
                .forEach(omission -> omitted.add(omission.what()));
        for (Figure figure : cell.figures()) {
            String layer = layer(figure.layer(), use);
            layers.add(layer);
            corners += selection.takes(layer) ? figure.area().getNumPoints() : 0;
        }
        for (Reference reference : cell.references()) {
            Size each = size(use(reference, use), level + 1);
            corners += each.corners() == 0 ? 0 : (1 + each.corners()) * reference.columns() * reference.rows();
            depth = Math.max(depth, each.depth() + 1);
        }
        Size size = new Size(corners, depth);
        sizes.put(use, size);
        return size;
    }

    private void place(Use use, AffineTransformation to, List<Figure> figures) {
        Cell cell = cell(use);
        budget.steps(10L * (cell.figures().size() + cell.references().size()));
        for (Figure figure : cell.figures()) {
            String layer = layer(figure.layer(), use);
            if (selection.takes(layer)) {
                Geometry placed = to.transform(figure.area());
                Arrays.stream(placed.getCoordinates()).forEach(corner -> Areas.point(corner.x, corner.y));
                figures.add(new Figure(layer, placed, figure.outline()));
            }
        }
        for (Reference array : cell.references()) {
            Use inner = use(array, use);
            int copies = size(inner, 0).corners() == 0 ? 0 : array.columns() * array.rows();
            for (int i = 0; i < copies; i++) {
                int column = i % array.columns();
                int row = i / array.columns();
                AffineTransformation copy = new AffineTransformation(array.first())
                        .translate(
                                column * array.columnStep().x + row * array.rowStep().x,
                                column * array.columnStep().y + row * array.rowStep().y)
                        .compose(to);
                place(inner, copy, figures);
            }
        }
    }

    private Cell cell(Use use) {
        Cell cell = cells.get(use.cell());
        if (cell == null) {
            throw new Reading.Fault(
                    "it places " + use.cell() + ", which it does not define; other files are never loaded");
        }
        return cell;
    }

    private static Use use(Reference reference, Use parent) {
        return new Use(reference.cell(), layer(reference.layer(), parent));
    }

    private static String layer(String own, Use parent) {
        return own.equals(INHERITED) ? parent.layer() : own;
    }
}
