package org.micropotts.engine.model;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;

/** Chooses the grid: large enough for pattern and cell, with sites at (i + ½)·a so that symmetry is kept. */
public record GridExtent(
        LatticeSettings lattice, PlacedPattern placed, CellSettings cell, Terms terms, Colony colony, SiteLimit limit) {
    /** In µm; the estimate of a cell's size gives up here. */
    private static final double LARGEST_RADIUS = 100;

    @Inject
    public GridExtent {}

    static Bounds around(Point centre, double halfWidth, double halfHeight) {
        return new Bounds(
                centre.x() - halfWidth, centre.y() - halfHeight, centre.x() + halfWidth, centre.y() + halfHeight);
    }

    public Grid grid() {
        Energy energy = terms.newEnergy();
        BitMask saved = cell.saved().orElse(null);
        double spacing = lattice.spacing();
        Bounds pattern = placed.bounds().orElse(null);
        Point start = cell.position() instanceof Position.At at ? at.point() : new Point(0, 0);
        if (pattern == null
                && saved != null
                && saved.bounds().centre().minus(start).length() > LARGEST_RADIUS) {
            // The lattice had followed that cell, and need not reach back to where it came from.
            start = saved.bounds().centre();
        }
        List<Double> size = lattice.size();
        if (size != null) {
            double width = size.get(0);
            double height = size.get(size.size() - 1);
            boolean fits = pattern != null && pattern.width() <= width && pattern.height() <= height;
            Point centre =
                    pattern != null && (fits || !(cell.position() instanceof Position.At)) ? pattern.centre() : start;
            return covering(around(centre, width / 2, height / 2), spacing, "lattice.size");
        }
        double radius = cell.diameter() / 2;
        double clearance = 2 + 8 * spacing;
        if (!colony.isEmpty()) {
            return covering(roomOfColony(pattern).grown(clearance), spacing, "lattice.spacing");
        }
        // Fields, general and active terms can spread a cell in ways that the estimate of its size does not see.
        boolean foreseeable = !energy.hasFields() && energy.generalTerms().isEmpty() && !terms.drive();
        if (pattern == null) {
            double half =
                    Math.max(1.6 * restingRadius(energy, radius, true), foreseeable ? radius : 45) + 4 * clearance;
            return covering(holding(saved, clearance, around(start, half, half)), spacing, "lattice.spacing");
        }
        double overhang = Math.max(2 * restingRadius(energy, radius, false), foreseeable ? 0 : 15);
        Bounds room = pattern.grown(Math.max(radius, overhang) + clearance);
        return covering(holding(saved, clearance, room), spacing, "lattice.spacing");
    }

    /** The lattice does not follow a colony, so on an endless pattern that gets room to wander too. */
    private Bounds roomOfColony(@Nullable Bounds pattern) {
        Bounds room = pattern == null ? new Bounds(0, 0, 0, 0) : pattern;
        double squared = 0;
        boolean foreseeable = true;
        for (Colony.Kind kind : colony.kinds()) {
            Energy energy = kind.terms().newEnergy();
            double radius = restingRadius(energy, kind.cells().diameter() / 2, pattern == null);
            squared += kind.cells().finalCount()
                    * Math.pow(pattern == null ? Math.max(radius, kind.cells().diameter() / 2) : radius, 2);
            foreseeable &= !energy.hasFields()
                    && energy.generalTerms().isEmpty()
                    && !kind.terms().drive();
            room = pattern == null && kind.cells().position() instanceof Position.At at
                    ? room.union(around(at.point(), 0, 0))
                    : room;
        }
        double reach = pattern == null
                ? 1.3 * Math.sqrt(squared) + (foreseeable ? 15 : 45)
                : Math.max(
                        1.5 * Math.sqrt(squared) - Math.min(pattern.width(), pattern.height()) / 2,
                        foreseeable ? 0 : 15);
        return room.grown(Math.max(cell.diameter() / 2, reach));
    }

    private static Bounds holding(@Nullable BitMask saved, double clearance, Bounds room) {
        return saved == null ? room : room.union(saved.bounds().grown(clearance));
    }

    /** The radius at which a round cell comes to rest, wholly on the pattern or wholly off it. */
    static double restingRadius(Energy energy, double start, boolean adhering) {
        DoubleUnaryOperator energyAt = radius -> {
            double area = Math.PI * radius * radius;
            try {
                return energy.ofCell(area, 2 * Math.PI * radius, adhering ? area : 0);
            } catch (PluginFailure e) {
                return Double.POSITIVE_INFINITY;
            }
        };
        double factor = energyAt.applyAsDouble(start * 1.05) < energyAt.applyAsDouble(start) ? 1.05 : 1 / 1.05;
        double radius = start;
        while (radius > 0.1
                && radius < LARGEST_RADIUS
                && energyAt.applyAsDouble(radius * factor) < energyAt.applyAsDouble(radius)) {
            radius *= factor;
        }
        return radius;
    }

    private Grid covering(Bounds bounds, double spacing, String key) {
        double left = Math.floor(bounds.minX() / spacing + 1e-6);
        double top = Math.floor(bounds.minY() / spacing + 1e-6);
        double columns = Math.ceil(bounds.maxX() / spacing - 1e-6) - left;
        double rows = Math.ceil(bounds.maxY() / spacing - 1e-6) - top;
        if (!limit.admits(columns, rows)) {
            throw new ParameterException(
                    key,
                    String.format(
                            Locale.ROOT,
                            "%.4g × %.4g um at a spacing of %.4g um is %.0f × %.0f sites; %s limit is %d × %d."
                                    + " Use a larger lattice.spacing, or a smaller pattern or lattice.size",
                            bounds.width(),
                            bounds.height(),
                            spacing,
                            columns,
                            rows,
                            limit.owner(),
                            limit.side(),
                            limit.side()));
        }
        return new Grid((left + 0.5) * spacing, (top + 0.5) * spacing, spacing, (int) Math.max(1, columns), (int)
                Math.max(1, rows));
    }
}
