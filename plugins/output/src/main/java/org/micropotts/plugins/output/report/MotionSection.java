package org.micropotts.plugins.output.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Ensemble;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Motion;
import org.micropotts.plugins.output.figure.ComparisonPlots.Compared;
import org.micropotts.plugins.output.figure.MotionPlots;
import org.micropotts.plugins.output.figure.TrackFigure;
import org.micropotts.plugins.output.format.Numbers;

/** What a report says of a cell that moves. */
final class MotionSection {
    private MotionSection() {}

    /** {@return the headline numbers that have a value, in seconds if sweeps have a duration} */
    static Map<String, String> headlines(Map<String, Estimate> numbers) {
        boolean timed = numbers.containsKey("speed_um_per_s")
                && Double.isFinite(numbers.get("speed_um_per_s").mean());
        Map<String, String> shown = new LinkedHashMap<>();
        put(
                shown,
                "Speed",
                numbers.get(timed ? "speed_um_per_s" : "speed_um_per_sweep"),
                timed ? " µm/s" : " µm/sweep");
        String time = timed ? "s" : "sweeps";
        put(shown, "Persistence time", numbers.get("persistence_" + time), " " + time);
        put(shown, "Hops", numbers.get("hops"), "");
        put(shown, "Mean stay", numbers.get("stay_" + time), " " + time);
        return shown;
    }

    private static void put(Map<String, String> shown, String name, @Nullable Estimate value, String unit) {
        if (value != null && Double.isFinite(value.mean())) {
            shown.put(name, Numbers.readable(value) + unit);
        }
    }

    static void addTo(Page page, CellResult cell, Motion motion) {
        Gallery gallery = page.section("Motion").gallery();
        TrackFigure.of(cell).ifPresent(track -> {
            gallery.add(track.picture(), "The track of the centroid, with the cell at its end.");
            gallery.add(
                    MotionPlots.kymograph(cell, track), "Kymograph: the cell from rear to front, and its centroid.");
        });
        String bounded = motion.patternBounds().isPresent() ? " The pattern bounds it." : "";
        gallery.add(MotionPlots.meanSquaredDisplacement(motion), "The centroid's mean squared displacement." + bounded);
        if (motion.stays().rows() > 0) {
            gallery.add(MotionPlots.stays(motion), "Stays, from the arrival on one island to that on another.");
        }
    }

    /** Sets the conditions of a study side by side, if cells move under any of them. */
    static void addTo(Page page, List<Ensemble> ensembles, List<Compared> cells) {
        Set<String> names = new LinkedHashSet<>();
        ensembles.forEach(one -> names.addAll(headlines(one.means()).keySet()));
        if (names.isEmpty()) {
            return;
        }
        Gallery gallery = page.section("Motion").gallery();
        for (Compared one : cells) {
            String caption = one.label().isEmpty() ? "The centroids' mean squared displacement." : one.label();
            one.cell().motion().ifPresent(motion -> gallery.add(MotionPlots.meanSquaredDisplacement(motion), caption));
        }
        Table<Ensemble> table = StudyReport.conditions(page, ensembles);
        names.forEach(name -> table.text(name, one -> headlines(one.means()).getOrDefault(name, "")));
    }
}
