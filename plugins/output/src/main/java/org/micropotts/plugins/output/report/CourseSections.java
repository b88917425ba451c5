package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.plugins.output.figure.Plot;
import org.micropotts.plugins.output.figure.SpreadingPlots;
import org.micropotts.plugins.output.figure.TractionMovie;

/** The sections of a run's report on its force over time and on its measures. */
final class CourseSections {
    private static final List<String> BUILT_IN =
            List.of("centroid_x_um", "centroid_y_um", "aspect_ratio", "orientation_deg");

    private CourseSections() {}

    /** The scenario's own measures among the keys of {@link CellResult#measures()}. */
    static List<String> own(Collection<String> measures) {
        return measures.stream().filter(key -> !BUILT_IN.contains(key)).toList();
    }

    static void addForce(CellResult cell, Page page) {
        Optional<Plot> total = SpreadingPlots.quantity(cell, "traction_total_nN", "Total force (nN)");
        if (total.isEmpty()) {
            return;
        }
        List<Figure> figures = new ArrayList<>();
        TractionMovie.of(cell)
                .ifPresent(movie -> figures.add(Figure.movie(
                        movie.around(canvas -> {}),
                        movie.drawings(),
                        "The traction of each moment, on one colour scale.")));
        figures.add(Figure.of(total.get().fromZero().picture(), "The integral of the traction's magnitude."));
        figures.add(Figure.of(SpreadingPlots.moment(cell).picture(), "The moment is negative for contraction."));
        SpreadingPlots.quantity(cell, "strain_energy_fJ", "Strain energy (fJ)")
                .ifPresent(plot -> figures.add(
                        Figure.of(plot.fromZero().picture(), "The energy in an endless layer of the gel's material.")));
        page.section("Force over time").figures(figures);
    }

    static void addMeasures(CellResult cell, Page page) {
        Map<String, Estimate> measures = cell.measures();
        if (measures.isEmpty()) {
            return;
        }
        Map<String, String> values = new LinkedHashMap<>();
        measures.forEach((key, value) -> values.put(key, readable(value)));
        List<Figure> figures = new ArrayList<>();
        for (String key : own(measures.keySet())) {
            SpreadingPlots.quantity(cell, key, key)
                    .ifPresent(plot -> figures.add(Figure.of(plot.picture(), "The measure " + key + ".")));
        }
        SpreadingPlots.quantity(cell, "aspect_ratio", "Aspect ratio")
                .ifPresent(
                        plot -> figures.add(
                                Figure.of(
                                        plot.picture(),
                                        "Of the ellipse with the cell's second moments. Its orientation says little while this is near 1.")));
        page.section("Measures").table("Measure", values).figures(figures);
    }
}
