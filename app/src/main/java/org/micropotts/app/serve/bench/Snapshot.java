package org.micropotts.app.serve.bench;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.Estimate;

/**
 * A cell at one moment, or its mean once the run is over.
 *
 * @param retuned whether parameters changed on the way, so that a fresh run would differ
 * @param area in µm²
 * @param numbers the row that the series would have now, by column
 * @param measures the keys of the scenario's own among them
 * @param gelChanged whether the series was recorded for another gel, or for none
 * @param crawling of a cell that moves, whose last state is then shown in place of its mean
 */
public record Snapshot(
        long sweep,
        String stage,
        boolean retuned,
        double area,
        List<Contour> contours,
        List<Arc> arcs,
        @Nullable Outcome outcome,
        Map<String, Double> numbers,
        List<String> measures,
        boolean dependsOnTime,
        boolean gelChanged,
        @Nullable Crawling crawling) {
    /**
     * The means of a run that is over.
     *
     * @param radius of the widest arc
     * @param force the total
     */
    public record Outcome(
            String status,
            Estimate area,
            @Nullable Estimate radius,
            @Nullable Estimate force,
            List<String> warnings) {}
}
