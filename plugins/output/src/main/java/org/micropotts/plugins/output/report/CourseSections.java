package org.micropotts.plugins.output.report;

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

    static void addForce(CellResult cell, Page page) {
        Optional<Plot> total = SpreadingPlots.quantity(cell, "traction_total_nN", "Total force (nN)");
        if (total.isEmpty()) {
            return;
        }
        Gallery gallery = page.section("Force over time").gallery();
        TractionMovie.of(cell)
                .ifPresent(movie -> gallery.add(movie, "The traction of each moment, on one colour scale."));
        gallery.add(total.get().fromZero(), "The integral of the traction's magnitude.");
        gallery.add(SpreadingPlots.moment(cell), "The moment is negative for contraction.");
        SpreadingPlots.quantity(cell, "strain_energy_fJ", "Strain energy (fJ)")
                .ifPresent(
                        plot -> gallery.add(plot.fromZero(), "The energy in an endless layer of the gel's material."));
    }

    static void addMeasures(CellResult cell, Page page) {
        Map<String, Estimate> measures = cell.measures();
        if (measures.isEmpty()) {
            return;
        }
        page.section("Measures")
                .table(measures.entrySet())
                .text("Measure", Map.Entry::getKey)
                .estimate("Value", Map.Entry::getValue);
        Gallery gallery = page.gallery();
        for (String key : measures.keySet()) {
            if (!BUILT_IN.contains(key)) {
                SpreadingPlots.quantity(cell, key, key)
                        .ifPresent(plot -> gallery.add(plot, "The measure " + key + "."));
            }
        }
        String caption =
                "Of the ellipse with the cell's second moments. Its orientation says little while this is near 1.";
        SpreadingPlots.quantity(cell, "aspect_ratio", "Aspect ratio").ifPresent(plot -> gallery.add(plot, caption));
    }
}
