package org.micropotts.app.serve.bench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.Estimate;

/**
 * A cell at one moment, or its mean once the run is over.
 *
 * @param retuned whether parameters changed on the way, so that a fresh run would differ
 * @param area in µm²
 */
public record Snapshot(
        long sweep,
        String stage,
        boolean retuned,
        double area,
        List<Contour> contours,
        List<Arc> arcs,
        @Nullable Outcome outcome) {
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
