package org.micropotts.plugins.output.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        for (List<String> line : List.of(
                timed
                        ? List.of("Speed", "speed_um_per_s", " µm/s")
                        : List.of("Speed", "speed_um_per_sweep", " µm/sweep"),
                timed
                        ? List.of("Persistence time", "persistence_s", " s")
                        : List.of("Persistence time", "persistence_sweeps", " sweeps"),
                List.of("Hops", "hops", ""),
                timed ? List.of("Mean stay", "stay_s", " s") : List.of("Mean stay", "stay_sweeps", " sweeps"))) {
            Estimate value = numbers.get(line.get(1));
            if (value != null && Double.isFinite(value.mean())) {
                shown.put(line.get(0), Numbers.readable(value) + line.get(2));
            }
        }
        return shown;
    }

    static void addTo(Page page, CellResult cell, Motion motion) {
        List<Figure> figures = new ArrayList<>();
        TrackFigure.of(cell).ifPresent(track -> {
            figures.add(Figure.of(track.picture(), "The track of the centroid, with the cell at its end."));
            figures.add(Figure.of(
                    MotionPlots.kymograph(cell, track).picture(),
                    "Kymograph: the cell from rear to front, and its centroid."));
        });
        figures.add(Figure.of(
                MotionPlots.meanSquaredDisplacement(motion).picture(),
                "The centroid's mean squared displacement."
                        + (motion.patternBounds().isPresent() ? " The pattern bounds it." : "")));
        if (motion.stays().rows() > 0) {
            figures.add(Figure.of(
                    MotionPlots.stays(motion).picture(), "Stays, from the arrival on one island to that on another."));
        }
        page.section("Motion").figures(figures);
    }

    /** Sets the conditions of a study side by side, if cells move under any of them. */
    static void addTo(Page page, List<Ensemble> ensembles, List<Compared> cells) {
        List<Map<String, String>> numbers =
                ensembles.stream().map(one -> headlines(one.means())).toList();
        List<String> names = numbers.stream()
                .flatMap(one -> one.keySet().stream())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return;
        }
        List<Figure> figures = new ArrayList<>();
        cells.forEach(one -> one.cell()
                .motion()
                .ifPresent(motion -> figures.add(Figure.of(
                        MotionPlots.meanSquaredDisplacement(motion).picture(),
                        one.label().isEmpty() ? "The centroids' mean squared displacement." : one.label()))));
        page.section("Motion")
                .figures(figures)
                .table(
                        Stream.concat(Stream.of("Condition"), names.stream()).toList(),
                        IntStream.range(0, ensembles.size())
                                .mapToObj(i -> {
                                    String label = ensembles.get(i).condition().label();
                                    return Stream.concat(
                                                    Stream.of(label.isEmpty() ? "all" : label),
                                                    names.stream()
                                                            .map(name -> numbers.get(i)
                                                                    .getOrDefault(name, "")))
                                            .toList();
                                })
                                .toList());
    }
}
