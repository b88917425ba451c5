package org.micropotts.engine.model.cells;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.pattern.PlacedPattern;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.SiteLimit;

/** Chooses the grid: large enough for pattern and cell, with sites at (i + ½)·a so that symmetry is kept. */
public record GridExtent(LatticeSettings lattice, PlacedPattern placed, Population population, SiteLimit limit) {
    /** In µm; the estimate of a cell's size gives up here. */
    private static final double LARGEST_RADIUS = 100;

    public Grid grid() {
        Optional<CellSettings> cell = population.roster().single();
        BitMask saved = cell.flatMap(CellSettings::saved).orElse(null);
        Position position = cell.map(CellSettings::position).orElse(Position.Chosen.AUTO);
        double spacing = lattice.spacing();
        Bounds pattern = placed.bounds().orElse(null);
        Point start = position instanceof Position.At at ? at.point() : new Point(0, 0);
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
            Point centre = pattern != null && (fits || !(position instanceof Position.At)) ? pattern.centre() : start;
            return covering(Boxes.around(centre, width / 2, height / 2), spacing, "lattice.size");
        }
        double radius = population.roster().diameter() / 2;
        double clearance = 2 + 8 * spacing;
        if (population.isColony()) {
            return covering(roomOfColony(pattern).grown(clearance), spacing, "lattice.spacing");
        }
        Energy energy = population.sharedTerms().newEnergy();
        boolean foreseeable = isForeseeable(energy);
        if (pattern == null) {
            double half =
                    Math.max(1.6 * restingRadius(energy, radius, true), foreseeable ? radius : 45) + 4 * clearance;
            return covering(holding(saved, clearance, Boxes.around(start, half, half)), spacing, "lattice.spacing");
        }
        double overhang = Math.max(2 * restingRadius(energy, radius, false), foreseeable ? 0 : 15);
        Bounds room = pattern.grown(Math.max(radius, overhang) + clearance);
        return covering(holding(saved, clearance, room), spacing, "lattice.spacing");
    }

    /** Fields, general and active terms can spread a cell in ways that the estimate of its size does not see. */
    private static boolean isForeseeable(Energy energy) {
        return !energy.hasFields()
                && energy.generalTerms().isEmpty()
                && energy.activeTerms().isEmpty();
    }

    /** On an endless pattern a colony gets some room to wander too, before the lattice has to follow it. */
    private Bounds roomOfColony(@Nullable Bounds pattern) {
        Bounds room = pattern == null ? new Bounds(0, 0, 0, 0) : pattern;
        double squared = 0;
        boolean foreseeable = true;
        for (Population.Kind kind : population.kinds()) {
            Energy energy = kind.terms().newEnergy();
            double radius = restingRadius(energy, kind.cells().diameter() / 2, pattern == null);
            squared += kind.cells().finalCount()
                    * Math.pow(pattern == null ? Math.max(radius, kind.cells().diameter() / 2) : radius, 2);
            foreseeable &= isForeseeable(energy);
            room = pattern == null && kind.cells().position() instanceof Position.At at
                    ? room.union(Boxes.around(at.point(), 0, 0))
                    : room;
        }
        double reach = pattern == null
                ? 1.3 * Math.sqrt(squared) + (foreseeable ? 15 : 45)
                : Math.max(
                        1.5 * Math.sqrt(squared) - Math.min(pattern.width(), pattern.height()) / 2,
                        foreseeable ? 0 : 15);
        return room.grown(Math.max(population.roster().diameter() / 2, reach));
    }

    private static Bounds holding(@Nullable BitMask saved, double clearance, Bounds room) {
        return saved == null ? room : room.union(saved.bounds().grown(clearance));
    }

    /** The radius at which a round cell comes to rest, wholly on the pattern or wholly off it. */
    public static double restingRadius(Energy energy, double start, boolean adhering) {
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
