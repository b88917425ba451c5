package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.micropotts.api.ParameterException;
import org.micropotts.plugins.pattern.files.Scale;

/**
 * Cells that place other cells, as GDSII and DXF have them. Only what the user asks for is read, so nothing else can
 * fail. The expanded size is checked before anything is expanded.
 */
final class Hierarchy {
    /** What is drawn on this layer takes the layer of the reference that places its cell, as in DXF. */
    static final String INHERITED = "0";

    private static final int DEEPEST = 64;

    enum Role {
        FILLED,
        /** A closed line, which is a hole if it lies within another. */
        OUTLINE,
        /** One boundary of a hatch. It adds no area, and marks the outlines that merely trace the hatch. */
        HATCH_BOUNDARY
    }

    record LayerArea(String layer, Geometry area, Role role) {}

    /** What a cell has on one layer, and the kinds of things there that give no area. */
    record Content(List<LayerArea> areas, Set<String> leftOut) {}

    /** An array of copies; the steps are in the coordinates of the cell that holds it. */
    record Placement(AffineTransformation first, int columns, int rows, Coordinate columnStep, Coordinate rowStep) {}

    record Reference(String cell, String layer, Supplier<Placement> placement) {}

    /** The readers of a cell's layers, by name, and the cells that it places. */
    record Cell(Map<String, Supplier<Content>> layers, List<Reference> references) {}

    private record Use(String cell, String layer) {}

    private record Size(double corners, int depth) {}

    private final Map<String, Cell> cells = new TreeMap<>();
    private final Set<String> definedTwice = new HashSet<>();
    private final Map<Use, Content> contents = new HashMap<>();
    private final Map<Use, Size> sizes = new HashMap<>();
    private final Set<String> layers = new TreeSet<>();
    private final Set<String> omitted = new TreeSet<>();
    private final Set<String> missing = new TreeSet<>();
    private final Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> frozen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> hiddenInUse = new TreeSet<>();
    private final LayerChoice choice;
    private final Budget budget;

    Hierarchy(LayerChoice choice, Budget budget) {
        this.choice = choice;
        this.budget = budget;
    }

    Cell define(String name) {
        Cell cell = new Cell(new TreeMap<>(), new ArrayList<>());
        if (cells.put(name, cell) != null) {
            definedTwice.add(name);
        }
        return cell;
    }

    /** Leaves a layer out unless the user names it. A frozen one also hides all that its references place. */
    void hide(String layer, boolean isFrozen) {
        if (!choice.names(layer)) {
            hidden.add(layer);
            if (isFrozen) {
                frozen.add(layer);
            }
        }
    }

    Set<String> unreferenced() {
        Set<String> names = new TreeSet<>(cells.keySet());
        cells.values().forEach(cell -> cell.references().forEach(reference -> names.remove(reference.cell())));
        return names;
    }

    /** Returns the cell that the user chose, if any. */
    Optional<String> chosen() {
        String wanted = choice.cell();
        if (wanted == null || cells.containsKey(wanted)) {
            return Optional.ofNullable(wanted);
        }
        return Optional.of(cells.keySet().stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        "cell", choice.file() + " has no cell " + wanted + "; it has " + names())));
    }

    private String names() {
        return LayerChoice.listed(
                cells.keySet().stream().filter(name -> !name.startsWith("*")).toList());
    }

    List<LayerArea> expand(String top, String remedyForOmissions) {
        double corners = size(new Use(top, INHERITED), 0).corners();
        choice.hidden(hiddenInUse, corners == 0);
        choice.checkLayers(layers);
        choice.skipped(missing, "The file places these cells without defining them; other files are never loaded.");
        choice.skipped(omitted, remedyForOmissions);
        if (corners > Budget.MOST_CORNERS) {
            throw new ParameterException(
                    "cell",
                    choice.file() + " expands to " + Scale.brief(corners) + " corners, and the limit is "
                            + Budget.MOST_CORNERS + ". Choose a layer, or one of its cells: " + names());
        }
        List<LayerArea> areas = new ArrayList<>();
        place(new Use(top, INHERITED), new AffineTransformation(), areas);
        return areas;
    }

    private Size size(Use use, int level) {
        Size known = sizes.get(use);
        if (level + (known == null ? 0 : known.depth()) > DEEPEST) {
            throw new ContentFault(
                    use.cell() + " places itself, or references are nested more than " + DEEPEST + " deep");
        } else if (known != null) {
            return known;
        }
        Cell cell = cell(use);
        budget.steps(200L * (1 + cell.layers().size() + cell.references().size()));
        double corners = 0;
        int depth = 0;
        for (String own : cell.layers().keySet()) {
            String layer = layer(own, use);
            if (isTaken(layer)) {
                Content content = content(use, own);
                budget.steps(200L * content.areas().size());
                omitted.addAll(content.leftOut());
                corners += content.areas().stream()
                        .mapToLong(area -> area.area().getNumPoints())
                        .sum();
                if (!content.areas().isEmpty() || choice.names(layer)) {
                    layers.add(layer);
                }
            } else if (hidden.contains(layer) && choice.layers().isEmpty()) {
                hiddenInUse.add(layer);
            } else {
                layers.add(layer);
            }
        }
        for (Reference reference : cell.references()) {
            Use inner = use(reference, use);
            if (frozen.contains(inner.layer())) {
                hiddenInUse.add(inner.layer());
            } else if (!cells.containsKey(inner.cell()) && !isTaken(inner.layer())) {
                missing.add(inner.cell());
            } else {
                Size each = size(inner, level + 1);
                if (each.corners() > 0) {
                    Placement array = reference.placement().get();
                    corners += (1 + each.corners()) * array.columns() * array.rows();
                }
                depth = Math.max(depth, each.depth() + 1);
            }
        }
        Size size = new Size(corners, depth);
        sizes.put(use, size);
        return size;
    }

    private void place(Use use, AffineTransformation to, List<LayerArea> areas) {
        Cell cell = cell(use);
        budget.steps(10L * (cell.layers().size() + cell.references().size()));
        for (String own : cell.layers().keySet()) {
            String layer = layer(own, use);
            for (LayerArea each : isTaken(layer) ? content(use, own).areas() : List.<LayerArea>of()) {
                Geometry placed = to.transform(each.area());
                Arrays.stream(placed.getCoordinates()).forEach(corner -> Areas.point(corner.x, corner.y));
                areas.add(new LayerArea(layer, placed, each.role()));
            }
        }
        for (Reference reference : cell.references()) {
            Use inner = use(reference, use);
            Size size = sizes.get(inner);
            if (size == null || size.corners() == 0 || frozen.contains(inner.layer())) {
                continue;
            }
            Placement array = reference.placement().get();
            for (int i = 0; i < array.columns() * array.rows(); i++) {
                int column = i % array.columns();
                int row = i / array.columns();
                AffineTransformation copy = new AffineTransformation(array.first())
                        .translate(
                                column * array.columnStep().x + row * array.rowStep().x,
                                column * array.columnStep().y + row * array.rowStep().y)
                        .compose(to);
                place(inner, copy, areas);
            }
        }
    }

    private boolean isTaken(String layer) {
        return choice.takes(layer) && !hidden.contains(layer);
    }

    private Content content(Use use, String ownLayer) {
        return contents.computeIfAbsent(
                new Use(use.cell(), ownLayer),
                key -> Objects.requireNonNull(cell(use).layers().get(ownLayer)).get());
    }

    private Cell cell(Use use) {
        Cell cell = cells.get(use.cell());
        if (cell == null) {
            throw new ContentFault(
                    "it places " + use.cell() + ", which it does not define; other files are never loaded");
        } else if (definedTwice.contains(use.cell())) {
            throw new ContentFault("it defines " + use.cell() + " twice");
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
