package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.output.CellResult;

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
        page.table(
                List.of("Cell", "Type", "Area (µm²)", "Perimeter (µm)", "Total force (nN)", "Net traction (nN)"),
                IntStream.range(0, Math.min(MOST_ROWS, cells.size()))
                        .mapToObj(i -> List.of(
                                Integer.toString(i),
                                cells.get(i).type(),
                                readable(cells.get(i).area()),
                                readable(cells.get(i).perimeter()),
                                cells.get(i)
                                        .traction()
                                        .map(traction -> readable(traction.total()))
                                        .orElse("gone"),
                                cells.get(i)
                                        .traction()
                                        .map(traction -> readable(traction.net().length()))
                                        .orElse("")))
                        .toList());
        if (!colony.junctions().isEmpty()) {
            page.table(
                    List.of("Junction", "Length (µm)", "Tension γ (nN)", "Force across it (nN)", "x (µm)", "y (µm)"),
                    colony.junctions().stream()
                            .limit(MOST_ROWS)
                            .map(junction -> List.of(
                                    junction.first() + " and " + junction.second(),
                                    readable(junction.length()),
                                    readable(junction.tension()),
                                    readable(junction.force()),
                                    readable(junction.position().x()),
                                    readable(junction.position().y())))
                            .toList());
        }
    }
}
