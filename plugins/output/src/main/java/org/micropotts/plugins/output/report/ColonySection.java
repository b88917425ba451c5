package org.micropotts.plugins.output.report;

import java.util.List;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Junction;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.format.Numbers;

/** The cells of a colony and their junctions, in a run's report. */
final class ColonySection {
    /** A longer table would bury the rest; summary.json has all. */
    private static final int MOST_ROWS = 20;

    private ColonySection() {}

    static void addTo(Page page, CellResult colony) {
        List<CellResult> cells = colony.cells();
        if (cells.isEmpty()) {
            return;
        }
        page.section("Cells and junctions")
                .paragraph("The rest of this page is of all " + cells.size()
                        + " cells as one. A cell's net traction equals the force that its neighbours exert on it."
                        + (Math.max(cells.size(), colony.junctions().size()) > MOST_ROWS
                                ? " These are the first " + MOST_ROWS + "; summary.json has all."
                                : ""));
        page.table(cells.stream().limit(MOST_ROWS).toList())
                .count("Cell", 0)
                .text("Type", CellResult::type)
                .estimate("Area (µm²)", CellResult::area)
                .estimate("Perimeter (µm)", CellResult::perimeter)
                .text(
                        "Total force (nN)",
                        cell -> cell.traction()
                                .map(Traction::total)
                                .map(Numbers::readable)
                                .orElse("gone"))
                .text(
                        "Net traction (nN)",
                        cell -> cell.traction()
                                .map(force -> Numbers.readable(force.net().length()))
                                .orElse(""));
        if (!colony.junctions().isEmpty()) {
            page.table(colony.junctions().stream().limit(MOST_ROWS).toList())
                    .text("Junction", junction -> junction.first() + " and " + junction.second())
                    .estimate("Length (µm)", Junction::length)
                    .estimate("Tension γ (nN)", Junction::tension)
                    .estimate("Force across it (nN)", Junction::force)
                    .number("x (µm)", junction -> junction.position().x())
                    .number("y (µm)", junction -> junction.position().y());
        }
    }
}
